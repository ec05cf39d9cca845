package org.dartconformance.internal.core.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.internal.core.Fixtures;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.ScoreTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoresTest {
  private static final String CASES =
      """
      - {id: a-valid, source: a, expect: {stdout: x}}
      - {id: disputed, source: a, expect: {stdout: x}, disputed: {text: t, url: 'https://example.org'}}
      - {id: either, source: a, expect: {diagnostics: {line: 1, kind: [syntax, type-mismatch]}}}
      - {id: no-kind, source: a, expect: {diagnostics: {line: 1}}}
      - {id: proposed, needs: new, source: a, expect: {diagnostics: {line: 1, kind: syntax}}}
      - {id: semantic, source: a, expect: {diagnostics: {line: 1, kind: type-mismatch}}}
      - {id: syntax, source: a, expect: {diagnostics: {line: 1, kind: syntax}}}
      """;

  @TempDir Path root;

  /** The first cases, on an implementation that accepts everything and prints x. */
  private Results acceptAll(Level level, int cases) {
    Suite suite = new Fixtures(root).suite(CASES);
    Observation observation =
        level == Level.RUN
            ? new Observation.Ran(List.of(), "x", null)
            : new Observation.Analysed(List.of());
    Judge judge = new Judge(level, Fixtures.KINDS);
    return new Results(
        1,
        new Results.Tested("x", "1", level, List.of()),
        true,
        null,
        Results.SuiteInfo.of("r", List.of(), Fixtures.KINDS, suite.cases()),
        null,
        suite.cases().stream().limit(cases).map(each -> judge.judge(each, observation)).toList());
  }

  @Test
  void eachLevelHasItsOwnDemands() {
    assertThat(Scores.shipped(acceptAll(Level.PARSE, 7)))
        .hasToString("accepts valid 2/2, rejects invalid 0/1");
    assertThat(Scores.shipped(acceptAll(Level.CHECK, 7)))
        .hasToString("accepts valid 1/1, rejects invalid 0/4");
  }

  @Test
  void theFileHasZerosAndCountsWhatDidNotRun() throws IOException {
    Path file = ResultsFile.write(acceptAll(Level.PARSE, 1), root);
    assertThat(Json.MAPPER.readTree(file.toFile()).get("scores"))
        .hasToString("{\"accepts\":{\"pass\":1,\"total\":2},\"rejects\":{\"pass\":0,\"total\":1}}");
    assertThat(Scores.shipped(ResultsFile.read(file)))
        .hasToString("accepts valid 1/2, rejects invalid 0/1");
  }

  @Test
  void resultsWithoutACensusAreScoredOnTheirOwnCases() {
    Results run = acceptAll(Level.PARSE, 7);
    assertThat(
            Scores.shipped(
                new Results(1, run.implementation(), null, null, null, null, run.results())))
        .isEqualTo(Scores.shipped(run));
  }

  @Test
  void theTableShowsBothScoresBelowLevelRun() {
    assertThat(ScoreTable.of(acceptAll(Level.PARSE, 7)))
        .containsPattern("accepts +rejects\ndemo .* 2/2 +0/1\n")
        .contains("Proposed cases: accepts valid 0/0, rejects invalid 0/1");
  }

  @Test
  void aFeatureWithNothingToRejectGetsNoFullScore() {
    Results one = acceptAll(Level.PARSE, 1);
    Results.SuiteInfo suite =
        Results.SuiteInfo.of(
            "r", List.of(), Fixtures.KINDS, List.of(one.results().get(0).testCase()));
    assertThat(
            ScoreTable.of(
                new Results(1, one.implementation(), true, null, suite, null, one.results())))
        .containsPattern("demo .* 1 parsed +0/0\n");
  }

  @Test
  void aDisputedPassCountsInNoColumn() {
    assertThat(ScoreTable.of(acceptAll(Level.RUN, 7)))
        .containsPattern("demo +1 +5 +0 +0 +0 +- +1/5 +0/1\n")
        .contains("Disputed cases count in no score: 1, of which 0 failed");
  }

  @Test
  void whatAParserCannotBeJudgedOnSaysWhy() {
    assertThat(acceptAll(Level.PARSE, 7).results().get(3).observed().detail())
        .contains("not judged at level parse", "error at main.dart:1 has no kind");
  }
}
