package org.dartconformance.internal.core.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.Fixtures;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Fault;
import org.dartconformance.internal.input.Faults;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest {
  private static final String GOOD =
      "- {id: good, title: T, rules: [first-rule], source: p, expect: {stdout: x}}\n";

  @TempDir Path root;
  private Fixtures fixtures;

  @BeforeEach
  void createSuite() {
    fixtures = new Fixtures(root);
  }

  @Test
  void underEntriesAndTwinsBecomeCases() {
    List<TestCase> cases =
        fixtures
            .suite(
                """
                - id: a
                  title: Base
                  needs: [old]
                  source: base
                  files: {lib/x.dart: x}
                  expect: {stdout: 42}
                  under:
                    new:
                      title: Other
                      stdout: 3.10
                      desugared: twin
                """)
            .cases();

    assertThat(cases)
        .extracting(
            TestCase::id,
            TestCase::title,
            TestCase::needs,
            TestCase::proposal,
            TestCase::line,
            each -> each.expect().stdout())
        .containsExactly(
            tuple("demo/a", "Base", List.of("old"), false, 2, "42"),
            tuple("demo/a@new", "Other", List.of("new", "old"), true, 9, "3.10"));
    TestCase twin = cases.get(1).twin();
    assertThat(twin.id()).isEqualTo("demo/a@new#twin");
    assertThat(twin.program())
        .isEqualTo(new Program("twin", Map.of("lib/x.dart", "x"), Set.of("old")));
    assertThat(twin.expect().stdout()).isEqualTo("3.10");
  }

  @Test
  void atCoversTheLinesOfItsText() {
    Suite suite =
        fixtures.suite(
            "- {id: a, source: \"a\\nb\\nc\\nd\\n\", expect: {diagnostics: [{at: [\"b\\nc\\n\", a]}]}}");

    assertThat(suite.cases().get(0).expect().diagnostics().get(0).describe())
        .isEqualTo("error at main.dart:2-3 or 1");
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          source: p, expect: {stdot: x}                                  | unknown key 'stdot'; did you mean 'stdout'?
          source: p, needs: [rivel], expect: {stdout: x}                 | unknown flag 'rivel'; did you mean 'rival'?
          source: p, expect: {stdout: x}, under: {nwe: {stdout: y}}      | unknown flag 'nwe'; did you mean 'new'?
          source: p, rules: [frist-rule], expect: {stdout: x}            | unknown rule 'frist-rule'; did you mean 'first-rule'?
          source: p, expect: {diagnostics: [{at: p, kind: sintax}]}      | unknown kind 'sintax'; did you mean 'syntax'?
          source: p, needs: [new, rival], expect: {stdout: x}            | 'new' and 'rival' contradict each other
          source: p                                                      | 'expect' is missing
          expect: {stdout: x}                                            | 'source' is missing
          source: p, expect: {}                                          | nothing is expected
          source: p, expect: {diagnostics: []}                           | nothing is expected
          source: p, expect: {stdout: }                                  | 'stdout' has no value
          source: p, expect: {stdout: x, diagnostics: [{at: p}]}         | contradictory 'expect'
          source: p, expect: {throws: E, diagnostics: [{at: p}]}         | contradictory 'expect'
          source: p, expect: {diagnostics: [{at: p, optional: true}]}    | at least one must be required
          source: p, expect: {diagnostics: [{at: q}]}                    | 'q' never occurs in main.dart
          source: ppp, expect: {diagnostics: [{at: pp}]}                 | 'pp' occurs twice
          source: p, expect: {diagnostics: [{at: p, line: 1}]}           | either 'at' or 'line'
          source: p, expect: {diagnostics: [{kind: syntax}]}             | either 'at' or 'line'
          source: p, expect: {diagnostics: [{line: 2}]}                  | line 2 is not in main.dart
          source: p, expect: {diagnostics: [{at: p, file: x.dart}]}      | unknown file 'x.dart'
          source: p, files: {../x.dart: x}, expect: {stdout: x}          | leaves the case's folder
          source: p, files: {/x.dart: x}, expect: {stdout: x}            | leaves the case's folder
          source: p, files: {'a\\..\\..\\x': x}, expect: {stdout: x}     | leaves the case's folder
          source: p, files: {Main.dart: x}, expect: {stdout: x}          | collides with 'main.dart'
          source: p, files: {a: x, a/b.dart: y}, expect: {stdout: x}     | collides with 'a'
          source: p, desugared: q, expect: {diagnostics: [{at: p}]}      | 'desugared' is for a running case
          source: p, control: why, expect: {stdout: x}                   | this case needs no flag
          """)
  void aFaultNamesFileLineAndCause(String keys, String cause) {
    assertThatThrownBy(() -> fixtures.suite(GOOD + "- {id: a, " + keys + "}"))
        .hasMessageContainingAll("topic.yaml:3: ", cause);
  }

  @Test
  void faultsOfAllFilesComeAtOnce() {
    fixtures.write(
        "cases/demo/other.yml", "cases:\n" + GOOD + "- {id: ../x, source: p, expect: {stdout: x}}");
    fixtures.write("cases/demo/torn.yaml", "cases: [");
    fixtures.write("cases/stray/lost.yaml", "cases:\n" + GOOD);

    assertThat(catchThrowableOfType(BadInputException.class, () -> fixtures.suite(GOOD)).faults())
        .map(Fault::toString)
        .satisfiesExactly(
            fault -> assertThat(fault).contains("other.yml:3: the id '../x'"),
            fault ->
                assertThat(fault)
                    .contains(
                        "topic.yaml:2: duplicate id 'demo/good'; it is first at cases/demo/other.yml:2"),
            fault -> assertThat(fault).contains("torn.yaml:1: invalid YAML"),
            fault ->
                assertThat(fault)
                    .contains(
                        "lost.yaml:1: a case file in the suite must lie in a feature's folder"));
  }

  @Test
  void anOutsideFileNeedsNoTitleOrKindAndCountsAlone() {
    fixtures.suite(GOOD);
    Path file =
        fixtures.write(
            "mine/x.yaml",
            "cases: [{id: a, rules: [first-rule], source: p, expect: {diagnostics: [{line: 1}]}}]");
    Faults faults = new Faults();

    Suite suite = Suite.check(fixtures.home(), List.of(file, file.getParent()), faults);

    assertThat(faults.count()).isZero();
    assertThat(suite.cases())
        .extracting(TestCase::id, TestCase::rules)
        .containsExactly(tuple("mine/a", List.of("demo/first-rule")));
    assertThat(suite.whole()).isFalse();
  }

  @Test
  void aPartOfTheSuiteIsCountedAgainstAllOfIt() {
    fixtures.suite(GOOD);
    Path part =
        fixtures.write("cases/demo/part.yaml", "cases: [{id: b, source: q, expect: {stdout: x}}]");

    Suite suite = Suite.load(fixtures.home(), List.of(part));

    assertThat(suite.named()).extracting(TestCase::id).containsExactly("demo/b");
    assertThat(suite.cases()).hasSize(2);
    assertThat(suite.whole()).isFalse();
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rules: [first-rule], source: q, expect: {stdout: x}                         | has no title
          title: T, source: q, expect: {stdout: x}                                    | names no rule
          title: T, rules: [first-rule], source: q, expect: {diagnostics: [{at: q}]}  | with no kind
          title: T, rules: [first-rule], needs: [new], source: q, expect: {stdout: x} | has no twin
          title: T, rules: [first-rule], source: q, expect: {completes: true}         | accepts any output
          title: T, rules: [first-rule], source: ' p', expect: {stdout: y}            | same program and flags as 'demo/good'
          """)
  void checkHoldsTheSuiteToItsStandards(String keys, String cause) {
    fixtures.suite(GOOD + "- {id: more, " + keys + "}");

    assertThatThrownBy(this::check)
        .hasMessageContainingAll("topic.yaml:3: the case 'demo/more'", cause)
        .hasMessageNotContaining("\n");
  }

  @Test
  void checkFindsARuleWithNoCase() {
    fixtures.suite(GOOD);
    check();
    fixtures.write(
        "cases/bare/feature.yaml", "title: T\nsummary: S\nrules:\n- {id: lonely, text: X}");

    assertThatThrownBy(this::check)
        .hasMessageEndingWith("feature.yaml:4: the rule 'bare/lonely' has no case");
  }

  private void check() {
    Faults faults = new Faults();
    Suite.check(fixtures.home(), List.of(), faults);
    faults.throwIfAny();
  }
}
