package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.core.results.Outcome.CRASH;
import static org.dartconformance.internal.core.results.Outcome.FAIL;
import static org.dartconformance.internal.core.results.Outcome.PASS;
import static org.dartconformance.internal.reports.Fixtures.board;
import static org.dartconformance.internal.reports.Fixtures.disputed;
import static org.dartconformance.internal.reports.Fixtures.report;
import static org.dartconformance.internal.reports.Fixtures.result;
import static org.dartconformance.internal.reports.Fixtures.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.Phase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.DatedRun;
import org.dartconformance.internal.reports.board.Figure;
import org.dartconformance.internal.reports.board.Scope;
import org.dartconformance.internal.reports.board.Tally;
import org.dartconformance.internal.reports.diff.RunDiff;
import org.dartconformance.internal.reports.history.History;
import org.dartconformance.internal.reports.history.HistoryEntry;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No report may look better than its runs. */
class HonestScoresTest {
  private static final String GREEN = "#1a7f37";

  @TempDir Path out;

  private String read(String file) throws IOException {
    return Files.readString(out.resolve(file));
  }

  @Test
  void aParserThatAcceptsEverythingHasBothScoresInEveryReport() throws IOException {
    report(out, Fixtures.acceptAll().build());
    Document overview = Jsoup.parse(read("index.html"));

    assertThat(read("badges/lax.svg"))
        .contains("accepts 2/2, rejects 0/1 shipped (level parse)")
        .doesNotContain("2/3", GREEN);
    assertThat(read("summary.md"))
        .contains(
            "| Feature g | 1 parsed; rejects 0/0 |", "**accepts 2/2; rejects 0/1, 1 failing**");
    assertThat(overview.select(".total .fraction").eachText())
        .containsExactly("accepts 2/2", "rejects 0/1");
    assertThat(overview.select("td.faint").text()).contains("1 parsed", "rejects: no cases");
  }

  @Test
  void theHistoryKeepsBothScores() {
    Board board = board(Fixtures.acceptAll().build());
    new History(out, board).save();
    HistoryEntry.FeatureScore stored =
        new History(
                out, board(run("x", result("f/a", PASS)).started("2030-01-01T00:00:00Z").build()))
            .entries()
            .get(0)
            .scores()
            .get(0);

    assertThat(stored.accepts().shipped()).isEqualTo(new Tally(1, 0, 0, 0));
    assertThat(stored.rejects().shipped()).isEqualTo(new Tally(0, 1, 0, 0));
  }

  @Test
  void bothScoresCountTheCasesThatDidNotRun() {
    Results whole = Fixtures.acceptAll().build();
    Results.SuiteInfo suite =
        Results.SuiteInfo.of(
            "r",
            List.of(),
            Map.of("syntax", Phase.SYNTAX),
            whole.results().stream().map(CaseResult::testCase).toList());
    Results part =
        new Results(
            1, whole.implementation(), true, null, suite, null, List.of(whole.results().get(1)));

    assertThat(board(part).columns().get(0).totals(Scope.SHIPPED))
        .map(Figure::text)
        .containsExactly("accepts 1/2", "rejects 0/1");
  }

  @Test
  void aBadgeIsGreenOnlyIfBothSidesWereTested() throws IOException {
    report(
        out,
        run("lax", result("f/a", PASS)).level(Level.CHECK).build(),
        run("vm", result("f/a", PASS)).build());

    assertThat(read("badges/lax.svg")).contains("accepts 1/1, rejects 0/0").doesNotContain(GREEN);
    assertThat(read("badges/vm.svg")).contains(GREEN);
  }

  @Test
  void aFileWithoutCasesSaysThatItHasOneScore() throws IOException {
    Path file = out.resolve("bare.json");
    Files.writeString(
        file,
        """
        {"format": 1, "implementation": {"name": "bare", "version": "1", "level": "parse"},
         "results": [{"id": "f/a", "feature": "f", "outcome": "pass"}]}
        """);
    Reports.write(List.of(DatedRun.read(file)), List.of(), null, out);

    assertThat(read("badges/bare.svg"))
        .contains("1/1 shipped (level parse, one score)")
        .doesNotContain(GREEN);
  }

  @Test
  void theReferencesScoreIsCalledNoEvidence() throws IOException {
    report(out, run("reference", result("f/a", PASS)).build());

    assertThat(read("badges/reference.svg")).contains("not evidence").doesNotContain(GREEN);
    assertThat(read("summary.md")).contains("reference (run, not evidence)");
    assertThat(Jsoup.parse(read("index.html")).select("thead .tag, #reference-note").text())
        .contains("not evidence", "written together with the cases");
  }

  @Test
  void aDisputedCaseCountsInNoScoreAndIsNotRed() throws IOException {
    Results results =
        run("x", result("f/a", PASS), disputed("f/b", PASS), disputed("f/c", CRASH)).build();
    report(out, results);

    assertThat(board(results).columns().get(0).total().shipped()).isEqualTo(new Tally(1, 0, 0, 0));
    assertThat(read("summary.md")).contains("**1/1**", "nothing unexpected", "2 disputed cases");
    assertThat(read("junit.xml"))
        .contains("errors=\"0\" skipped=\"1\"", "Disputed: Undecided. https://example.org/dispute");
    assertThat(read("annotations.txt")).isEmpty();
  }

  @Test
  void aDisputedCaseIsNoRegression() {
    RunDiff diff =
        RunDiff.of(run("x", result("f/a", PASS)).build(), run("x", disputed("f/a", FAIL)).build());

    assertThat(diff.regressed()).isFalse();
    assertThat(diff.lines()).contains("Disputed, and changed (1)", "  - f/a  pass -> fail");
  }

  @Test
  void restartsShowBesideAGreenRun() throws IOException {
    report(
        out,
        run("x", result("f/a", PASS))
            .restarts(new Restarts(7, "it exited", 139, "Segfault <b>", false))
            .build());

    assertThat(read("summary.md")).contains("7 restarts, exit code 139", "Segfault \\<b\\>");
    assertThat(Jsoup.parse(read("index.html")).select(".runs").text()).contains("7 restarts");
  }

  @Test
  void tenAnnotationsHoldTheRunsFaultsFirstAndCountTheRest() throws IOException {
    CaseResult[] failures =
        IntStream.range(0, 30).mapToObj(i -> result("f/c" + i, FAIL)).toArray(CaseResult[]::new);
    report(
        out,
        run("x", failures).build(),
        run("y", result("f/c0", PASS))
            .incomplete()
            .differences(new Difference("f/gone", Difference.Type.STALE_ENTRY, "no case"))
            .build());
    List<String> lines = read("annotations.txt").lines().toList();

    assertThat(lines).hasSize(10);
    assertThat(lines.get(0)).contains("cut short");
    assertThat(lines.get(1)).contains("stale-entry");
    assertThat(lines.get(9)).contains("23 more results are unexpected, 32 in all");
  }
}
