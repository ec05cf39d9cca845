package org.dartconformance.internal.core.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.internal.core.Fixtures;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.input.Faults;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedFilesTest {
  private static final String HELPER = "int helper = 1;\n";
  private static final String CASES =
      """
      - id: a
        source: a
        files: {own.dart: mine}
        shared: {lib/h.dart: common/helper.dart}
        expect: {stdout: x}
        desugared: {source: t, files: {other.dart: twin}}
      - id: b
        source: b
        shared: {h.dart: ./common/helper.dart}
        expect: {diagnostics: {file: h.dart, at: helper}}
      - {id: c, source: c, files: {own.dart: mine}, expect: {stdout: x}}
      """;

  @TempDir Path root;
  private Fixtures fixtures;

  @BeforeEach
  void writeHelper() {
    fixtures = new Fixtures(root);
    fixtures.write("cases/demo/common/helper.dart", HELPER.replace("\n", "\r\n"));
  }

  private Path writeResults() {
    Judge judge = new Judge(Level.CHECK, Fixtures.KINDS);
    Observation silence = new Observation.Analysed(List.of());
    List<CaseResult> results =
        fixtures.suite(CASES).cases().stream()
            .map(
                each ->
                    judge
                        .judge(each, silence)
                        .withTwin(each.twin() == null ? null : judge.judge(each.twin(), silence)))
            .toList();
    Results.Tested tested = new Results.Tested("x", "1", Level.CHECK, List.of());
    return ResultsFile.write(new Results(1, tested, true, null, null, null, results), root);
  }

  @Test
  void aSharedFileIsPartOfEachProgramAndHeldOnce() {
    List<TestCase> cases = fixtures.suite(CASES).cases();
    assertThat(cases.get(0).program().files())
        .isEqualTo(Map.of("own.dart", "mine", "lib/h.dart", HELPER));
    assertThat(cases.get(0).twin().files())
        .isEqualTo(Map.of("other.dart", "twin", "lib/h.dart", HELPER));
    assertThat(cases.get(1).files().get("h.dart")).isSameAs(cases.get(0).files().get("lib/h.dart"));
  }

  @Test
  void theSuitesOwnCasesShareNothing() {
    fixtures.suite(CASES);
    Faults faults = new Faults();
    Suite.check(fixtures.home(), List.of(), faults);
    assertThatThrownBy(faults::throwIfAny).hasMessageContaining("'demo/b' has 'shared' files");
  }

  @Test
  void resultsStoreItOnceAndGiveItBack() throws IOException {
    Path file = writeResults();
    assertThat(Files.readString(file)).containsOnlyOnce("int helper");
    assertThat(Json.MAPPER.readTree(file.toFile()).at("/results/2/case").toString())
        .contains("\"files\":{\"own.dart\":\"mine\"}")
        .doesNotContain("shared");
    CaseResult read = ResultsFile.read(file).results().get(0);
    assertThat(read.testCase().files()).isEqualTo(Map.of("own.dart", "mine", "lib/h.dart", HELPER));
    assertThat(read.twin().testCase().files()).containsEntry("lib/h.dart", HELPER);
  }

  @ParameterizedTest
  @CsvSource({
    "sharedFiles, other, .sharedFiles lacks 'lib/h.dart'",
    "int helper, int other, was changed"
  })
  void damagedResultsAreRefused(String text, String replacement, String cause) throws IOException {
    Path file = writeResults();
    Files.writeString(file, Files.readString(file).replace(text, replacement));
    assertThatThrownBy(() -> ResultsFile.read(file)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "h.dart: absent.dart|does not exist",
        "h.dart: common|is not a regular file",
        "h.dart: ../diagnostics.yaml|must lie in the case file's folder",
        "h.dart: link.dart|must lie in the case file's folder",
        "own.dart: common/helper.dart|collides with 'own.dart'",
        "../h.dart: common/helper.dart|leaves the case's folder"
      })
  void refusesWhatCannotBeShared(String entry, String cause) throws IOException {
    Files.createSymbolicLink(
        root.resolve("cases/demo/link.dart"), fixtures.write("outside.dart", ""));
    String yaml =
        "- {id: a, source: a, files: {own.dart: x}, shared: {" + entry + "}, expect: {stdout: x}}";
    assertThatThrownBy(() -> fixtures.suite(yaml))
        .hasMessageContaining("topic.yaml:2: ")
        .hasMessageContaining(cause);
  }
}
