package org.dartconformance.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormsMeasureTest {
  /** Leaves one form on each axis, but for two contexts. */
  private static final String NARROW =
      """
      uses: {shipped: shorthand}
      impossible:
        - {declaration: {not: enum}, reason: r}
        - {member: {not: enum-value}, reason: r}
        - {access: {not: read}, reason: r}
        - {mode: {not: simple}, reason: r}
        - {generic: generic, reason: r}
        - {naming: {not: shorthand}, reason: r}
        - {context: {not: [assigned, returned]}, reason: r}
      """;

  @TempDir Path home;
  private final Faults faults = new Faults();

  private List<PairCoverage> measure(String forms) throws IOException {
    Path feature = Files.createDirectories(home.resolve("cases/f"));
    Files.writeString(home.resolve("cases/diagnostics.yaml"), "kinds: []");
    Files.writeString(
        feature.resolve("feature.yaml"), "{title: t, summary: s, rules: [{id: r, text: t}]}");
    Files.writeString(
        feature.resolve("topic.yaml"),
        "cases: [{id: a, source: 'enum E { a } void main() { E e = .a; print(e); }', expect: {stdout: E.a}}]");
    Files.writeString(feature.resolve(Home.FORMS_FILE), forms);
    return new FormsMeasure(Suite.load(Home.at(home), List.of()), faults).of("f");
  }

  @Test
  void countsThePairsAndListsTheGaps() throws IOException {
    PairCoverage coverage = measure(NARROW).get(0);

    assertThat(faults.list()).isEmpty();
    assertThat(coverage.reached()).as("the pairs of seven axes").isEqualTo(21);
    assertThat(coverage.possible()).as("with 6 for the other context and 9 rejected").isEqualTo(36);
    assertThat(coverage.percent()).isEqualTo(58);
    assertThat(coverage.gapLines())
        .containsExactly(
            "returned: enum, enum-value, read, simple, non-generic, shorthand",
            "rejected: enum, enum-value, read, simple, non-generic, shorthand, assigned, returned",
            "rejected in enum: enum-value");
  }

  @Test
  void aConsequenceOfTwoExclusionsIsImpossibleToo() throws IOException {
    PairCoverage coverage =
        measure(NARROW + "  - {mode: simple, context: returned, reason: r}").get(0);

    assertThat(coverage.gapLines()).noneMatch(line -> line.contains("returned"));
  }

  @Test
  void aFormThatIsNeverRejectedIsNotAskedFor() throws IOException {
    assertThat(
            measure(NARROW + "never-rejected: [{declaration: enum, reason: r}]").get(0).possible())
        .isEqualTo(34);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {context: assigned, reason: r}   | this can occur: f/a (main.dart:1)
          {declaration: mixin, member: method, reason: r} | the exclusion removes no pair
          {member: geter, reason: r}       | getter
          {member: read, reason: r}        | unknown member 'read'
          {member: [], reason: r}          | the list is empty
          {reason: r}                      | the exclusion names no form
          {context: returned}              | reason
          {context: returned, reason: ' '} | the reason is empty
          """)
  void aFaultyExclusionIsReportedAtItsLine(String entry, String cause) throws IOException {
    measure(NARROW + "  - " + entry);

    assertThat(faults.list())
        .anySatisfy(fault -> assertThat(fault.toString()).contains("forms.yaml:10:", cause));
  }

  @Test
  void everyFormFitsTheSearchsBitSet() {
    assertThat(Form.values()).hasSizeLessThanOrEqualTo(Long.SIZE);
  }
}
