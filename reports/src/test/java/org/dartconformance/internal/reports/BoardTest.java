package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.core.results.Outcome.CRASH;
import static org.dartconformance.internal.core.results.Outcome.FAIL;
import static org.dartconformance.internal.core.results.Outcome.PASS;
import static org.dartconformance.internal.core.results.Outcome.TIMEOUT;
import static org.dartconformance.internal.core.results.Outcome.UNSUPPORTED;
import static org.dartconformance.internal.reports.Fixtures.board;
import static org.dartconformance.internal.reports.Fixtures.result;
import static org.dartconformance.internal.reports.Fixtures.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.DatedRun;
import org.dartconformance.internal.reports.board.Evidence;
import org.dartconformance.internal.reports.board.Mark;
import org.dartconformance.internal.reports.board.Score;
import org.dartconformance.internal.reports.board.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoardTest {
  private static final String LATER = "2026-04-01T00:00:00Z";

  @Test
  void scoresShippedCasesApartAndOutOfTheSuite() {
    Results results =
        run(
                "x",
                result("f/a", PASS),
                result("f/a@wins", UNSUPPORTED),
                result("f/b", FAIL).withKnown("a reason"),
                result("f/c", CRASH),
                result("f/d", TIMEOUT))
            .size("f", 10, 3)
            .size("g", 5, 0)
            .build();

    Column column = board(results).columns().get(0);

    assertThat(column.score("f"))
        .isEqualTo(new Score(new Tally(1, 3, 0, 6), new Tally(0, 0, 1, 2)));
    assertThat(column.total().shipped()).isEqualTo(new Tally(1, 3, 0, 11));
  }

  @Test
  void aTwinCountsInNoScore() {
    CaseResult twinned = result("f/a@wins", UNSUPPORTED).withTwin(result("f/a#twin", PASS));

    assertThat(board(run("dart-3.7", twinned).build()).columns().get(0).total())
        .isEqualTo(new Score(Tally.NONE, new Tally(0, 0, 1, 0)));
  }

  @Test
  void onlyAllIsAHundredPercent() {
    assertThat(new Tally(999, 1, 0, 0).percent()).isEqualTo(99);
    assertThat(new Tally(7, 0, 0, 0).percent()).isEqualTo(100);
  }

  @Test
  void marksRunsThatAreNotComparable() {
    Board board =
        board(
            run("old", result("f/a", PASS)).revision("r0").build(),
            run("new", result("f/a", PASS)).started(LATER).build(),
            run("cut", result("f/a", PASS)).incomplete().build(),
            run("few", result("f/a", PASS)).filtered().forced().build());

    assertThat(board.columns())
        .map(column -> column.marks().stream().map(Mark::label).toList())
        .containsExactly(
            List.of("other revision"),
            List.of(),
            List.of("incomplete"),
            List.of("partial", "forced"));
  }

  @Test
  void twoRunsOfOneImplementationGetAColumnEach() {
    Results results = run("x", result("f/a", PASS)).build();

    assertThat(board(results, results).columns()).map(Column::label).containsExactly("x", "x (2)");
  }

  @ParameterizedTest
  @CsvSource({
    "dart-3.7,      RUN,   PASS,        ,     CONFIRMED",
    "dart-stable,   RUN,   PASS,        ,     CONFIRMED",
    "dart,          RUN,   PASS,        ,     CONFIRMED",
    "dart-3.7,      RUN,   UNSUPPORTED, PASS, TWIN_CONFIRMED",
    "dart-3.7,      RUN,   UNSUPPORTED, FAIL, UNCONFIRMED",
    "dart-3.7,      RUN,   FAIL,        ,     UNCONFIRMED",
    "reference,     RUN,   PASS,        PASS, REFERENCE_ONLY",
    "reference,     RUN,   FAIL,        PASS, UNCONFIRMED",
    "dart-mine,     RUN,   PASS,        ,     UNCONFIRMED",
    "dart,          PARSE, PASS,        PASS, UNCONFIRMED",
    "dart-analyzer, CHECK, PASS,        ,     UNCONFIRMED",
  })
  void evidenceForARunningCase(
      String name, Level level, Outcome outcome, Outcome twin, Evidence expected) {
    CaseResult result =
        result("f/a", outcome).withTwin(twin == null ? null : result("f/a#twin", twin));

    assertThat(board(run(name, result).level(level).build()).evidence()).containsExactly(expected);
  }

  @Test
  void anAnalyzerConfirmsANegativeCase() {
    TestCase negative = Fixtures.testCase("f/a", "", "1.x", Fixtures.rejects(1, "x"));
    Results results = run("dart-analyzer", result(negative, PASS, null)).level(Level.CHECK).build();

    assertThat(board(results).evidence()).containsExactly(Evidence.CONFIRMED);
  }

  @Test
  void aForcedOrFlakyPassConfirmsNothing() {
    CaseResult flaky = result("f/b", PASS).withFlaky(List.of(PASS, FAIL));

    assertThat(board(run("dart-3.7", result("f/a@wins", PASS), flaky).forced().build()).evidence())
        .containsExactly(Evidence.UNCONFIRMED, Evidence.UNCONFIRMED);
  }

  @Test
  void aPassOfAnEarlierVersionOfTheCaseConfirmsNothing() {
    TestCase edited = Fixtures.testCase("f/a", "", "void main() {}", Fixtures.prints(""));
    Board board =
        board(
            run("dart-3.7", result("f/a", PASS), result("f/b", PASS)).revision("r0").build(),
            run("reference", result(edited, PASS, null), result("f/b", PASS))
                .started(LATER)
                .build());

    assertThat(board.rows().get(0).testCase()).isEqualTo(edited);
    assertThat(board.evidence()).containsExactly(Evidence.REFERENCE_ONLY, Evidence.CONFIRMED);
  }

  @Test
  void aFileWithOnlyTheContractsKeysBorrowsTheSuiteOfTheOthers(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("bare.json");
    Files.writeString(
        file,
        """
        {"format": 1, "implementation": {"name": "bare", "version": "1", "level": "run"},
         "results": [{"id": "f/a", "feature": "f", "outcome": "pass"}]}
        """);
    DatedRun full = Fixtures.dated(run("x", result("f/a", PASS)).size("f", 4, 2).build()).get(0);

    Column bare = Board.of(List.of(DatedRun.read(file), full)).columns().get(0);

    assertThat(bare.total()).isEqualTo(new Score(new Tally(1, 0, 0, 3), new Tally(0, 0, 0, 2)));
    assertThat(bare.marks()).map(Mark::label).containsExactly("unknown revision");
  }

  @Test
  void keepsOnlyWebLinks() {
    assertThat(board(run("x", result("f/a", PASS)).build()).features().get(0).links())
        .map(Feature.Link::url)
        .containsExactly("https://example.org/thread");
  }
}
