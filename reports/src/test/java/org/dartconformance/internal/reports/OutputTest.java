package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dartconformance.internal.core.results.Outcome.FAIL;
import static org.dartconformance.internal.core.results.Outcome.PASS;
import static org.dartconformance.internal.reports.Fixtures.board;
import static org.dartconformance.internal.reports.Fixtures.contents;
import static org.dartconformance.internal.reports.Fixtures.report;
import static org.dartconformance.internal.reports.Fixtures.result;
import static org.dartconformance.internal.reports.Fixtures.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.results.Publisher;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.reports.board.DatedRun;
import org.dartconformance.internal.reports.history.History;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a report does to its folder and to the history. */
class OutputTest {
  private static final Results FIRST = run("x", result("f/a", FAIL), result("f/b", PASS)).build();
  private static final Results SECOND =
      run("y", result("f/a", PASS)).started("2026-03-02T00:00:00Z").build();

  @TempDir Path root;
  private Path out;
  private Path history;

  @BeforeEach
  void nameFolders() {
    out = root.resolve("a/b/c/out");
    history = root.resolve("history");
  }

  private void reportWithHistory(Results... runs) {
    Reports.write(Fixtures.dated(runs), List.of(), history, out);
  }

  private Path put(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Test
  void aRunFindsThePublisher() {
    assertThat(Publisher.publishAll(FIRST, out))
        .containsEntry("Dashboard", out.resolve("index.html"))
        .containsEntry("Allure results", out.resolve("allure-results"))
        .allSatisfy((label, path) -> assertThat(path).exists());
  }

  @Test
  void aSecondReportLeavesExactlyWhatAFirstOneWould() throws IOException {
    Results shorter = run("x", result("f/a", PASS)).build();
    report(out, FIRST, SECOND);
    report(out, shorter);
    report(root.resolve("fresh"), shorter);

    assertThat(contents(out)).isEqualTo(contents(root.resolve("fresh")));
  }

  @Test
  void keepsOtherFilesEvenInItsOwnFolders() throws IOException {
    report(out, FIRST);
    List<Path> others = new ArrayList<>();
    for (String name : List.of("results.json", "badges/mine.svg", "allure-results/1-result.json")) {
      others.add(put(out.resolve(name), "mine"));
    }
    report(out, SECOND);

    assertThat(others).allSatisfy(file -> assertThat(file).hasContent("mine"));
    assertThat(out.resolve("badges/x.svg")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "summary.md", "report-files.txt", "data"})
  void refusesToOverwriteAnotherFile(String name) throws IOException {
    put(out.resolve(name), "mine");

    assertThatThrownBy(() -> reportWithHistory(FIRST))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name + ": is in the way");
    assertThat(contents(root)).isEqualTo(Map.of("a/b/c/out/" + name, "mine"));
  }

  @Test
  void anEditedListCannotDeleteOutsideTheFolder() throws IOException {
    report(out, FIRST);
    Path outside = put(out.resolveSibling("precious.txt"), "mine");
    Files.writeString(
        out.resolve("report-files.txt"),
        "../precious.txt\n" + outside + "\n",
        StandardOpenOption.APPEND);
    report(out, SECOND);

    assertThat(outside).hasContent("mine");
  }

  @Test
  void noIdOrNameNamesAPathOutsideTheFolders() throws IOException {
    reportWithHistory(Fixtures.hostileRun());

    assertThat(contents(root).keySet())
        .hasSizeGreaterThan(20)
        .allMatch(name -> name.matches("(a/b/c/out|history)/([a-z-]+/)?\\w[\\w.-]*"));
  }

  @Test
  void theHistoryGainsEachRunOnceAndLosesNone() throws IOException {
    put(history.resolve("notes.txt"), "mine");
    reportWithHistory(SECOND);
    Map<String, String> earlier = contents(history);
    reportWithHistory(FIRST, SECOND);
    reportWithHistory(FIRST);

    assertThat(contents(history)).hasSize(3).containsAllEntriesOf(earlier);
    assertThat(new History(history, board(FIRST)).entries())
        .map(entry -> entry.implementation() + " " + entry.scores().get(0).shipped().fraction())
        .containsExactly("x 1/2", "y 1/1");
  }

  @Test
  void twoRunsOfTheSameSecondAreBothKept() throws IOException {
    reportWithHistory(FIRST);
    reportWithHistory(run("x", result("f/a", PASS), result("f/b", PASS)).build());

    assertThat(contents(history)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"format": 1, "star      | :1: the file is truncated or is not JSON
          {"format": 2}            | :1: history format 2 is not the 1 of this release
          []                       | :1: not a history file: it lacks a format number
          {"format": 1}            | : not a history file: .started is missing
          """)
  void aBrokenHistoryEntryIsNamedAndNothingChanges(String json, String complaint)
      throws IOException {
    reportWithHistory(FIRST);
    put(history.resolve("run-broken.json"), json);
    Map<String, String> before = contents(root);

    assertThatThrownBy(() -> reportWithHistory(SECOND))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("run-broken.json" + complaint);
    assertThat(contents(root)).isEqualTo(before);
  }

  @Test
  void aRunWithAnUnreadableStartIsNamed() {
    Path file = ResultsFile.write(run("x").started("yesterday").build(), root);

    assertThatThrownBy(() -> DatedRun.read(file))
        .hasMessageEndingWith(
            "results.json: not a results file: .run.started is not an ISO-8601 instant");
  }
}
