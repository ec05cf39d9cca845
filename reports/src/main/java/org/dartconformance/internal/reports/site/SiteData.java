package org.dartconformance.internal.reports.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.Rule;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Rerun;
import org.dartconformance.internal.core.results.SharedTexts;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Evidence;
import org.dartconformance.internal.reports.board.Row;
import org.dartconformance.internal.reports.board.Scope;
import org.dartconformance.internal.reports.board.Standing;
import org.dartconformance.internal.reports.history.HistoryEntry;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.text.Explanation;
import org.jspecify.annotations.Nullable;

/**
 * What the pages draw, as scripts: a page opened from {@code file://} may load a script, but may
 * not fetch JSON. Each script hands its value to {@code receive} in {@code data.js}.
 */
final class SiteData {
  static final String BOARD = "data/board.js";
  static final String INDEX = "data/index.js";
  static final String HISTORY = "data/history.js";

  /** A file for each case would be slow to write, and one for all slow to open. */
  private static final int CASES_PER_FILE = 200;

  private SiteData() {}

  private record BoardData(
      List<ColumnData> columns,
      List<Feature> features,
      List<EvidenceData> evidence,
      List<WhatIfData> whatIfs,
      int casesPerFile) {}

  private record EvidenceData(String id, String title, String meaning) {}

  /** Has an {@link #outcomeName} for each column. */
  private record Summary(
      String id,
      String feature,
      @Nullable String title,
      List<String> rules,
      List<String> needs,
      @Nullable String under,
      boolean proposal,
      List<String> bugs,
      boolean disputed,
      Evidence evidence,
      List<String> outcomes) {}

  private record Details(
      String id,
      @Nullable TestCase testCase,
      @Nullable TestCase twin,
      List<@Nullable Cell> cells) {}

  /** One result, without the case that {@link Details} already holds. */
  private record Cell(
      Outcome outcome,
      List<Mismatch> mismatches,
      boolean kindUnchecked,
      List<Outcome> flaky,
      @Nullable String known,
      @Nullable Observed observed,
      List<String> diff,
      boolean outdated,
      @Nullable String unexpected,
      @Nullable String rerun,
      @Nullable Cell twin) {}

  static List<ReportFile> of(Board board, List<Findings> whatIfs, List<HistoryEntry> history) {
    List<ReportFile> files = new ArrayList<>();
    files.add(script(BOARD, () -> boardData(board, whatIfs)));
    files.add(script(HISTORY, () -> history));
    int size = board.rows().size();
    files.add(
        script(INDEX, () -> IntStream.range(0, size).mapToObj(i -> summary(board, i)).toList()));
    List<Map<String, String>> unexpected =
        board.columns().stream().map(SiteData::unexpectedById).toList();
    for (int from = 0; from < size; from += CASES_PER_FILE) {
      List<Row> rows = board.rows().subList(from, Math.min(size, from + CASES_PER_FILE));
      files.add(
          script(
              "data/cases-" + from / CASES_PER_FILE + ".js",
              () -> rows.stream().map(row -> details(board, row, unexpected)).toList()));
    }
    for (int i = 0; i < board.columns().size(); i++) {
      Column column = board.columns().get(i);
      files.add(script("data/run-" + i + ".js", () -> RunData.of(column)));
    }
    SharedTexts.of(
            board.rows().stream()
                .flatMap(
                    row ->
                        Stream.concat(
                            Stream.ofNullable(row.testCase()), Stream.ofNullable(row.twin()))))
        .sharedFiles()
        .forEach((key, text) -> files.add(script("data/shared-" + key + ".js", () -> text)));
    for (int i = 0; i < whatIfs.size(); i++) {
      String prefix = "data/whatif-" + i + "-";
      WhatIfData.listFiles(whatIfs.get(i))
          .forEach((name, content) -> files.add(script(prefix + name + ".js", content)));
    }
    return files;
  }

  private static ReportFile script(String name, Supplier<Object> value) {
    return ReportFile.of(
        name,
        out -> {
          out.write(("receive(\"" + name + "\",\n").getBytes(UTF_8));
          Json.MAPPER.writeValue(out, value.get());
          out.write("\n);\n".getBytes(UTF_8));
        });
  }

  private static BoardData boardData(Board board, List<Findings> whatIfs) {
    return new BoardData(
        board.columns().stream().map(column -> ColumnData.of(board, column)).toList(),
        board.features(),
        Arrays.stream(Evidence.values())
            .map(level -> new EvidenceData(level.toString(), level.title(), level.meaning()))
            .toList(),
        whatIfs.stream().map(WhatIfData::of).toList(),
        CASES_PER_FILE);
  }

  private static Summary summary(Board board, int position) {
    Row row = board.rows().get(position);
    TestCase testCase = row.testCase();
    List<String> outcomes =
        IntStream.range(0, board.columns().size())
            .mapToObj(i -> outcomeName(board.columns().get(i), row.results().get(i)))
            .toList();
    List<String> rules = testCase == null ? List.of() : testCase.rules();
    return new Summary(
        row.id(),
        row.feature(),
        testCase == null ? null : testCase.title(),
        rules.stream().map(rule -> Rule.fullId(row.feature(), rule)).toList(),
        testCase == null ? List.of() : testCase.needs(),
        testCase == null ? null : testCase.under(),
        row.scope() == Scope.PROPOSED,
        testCase == null ? List.of() : testCase.bugs(),
        row.disputed(),
        board.evidence().get(position),
        outcomes);
  }

  private static String outcomeName(Column column, @Nullable CaseResult result) {
    if (result == null) {
      return "";
    } else if (result.outcome().failing() && result.disputed()) {
      return "disputed";
    } else if (result.outcome().failing() && result.known() != null) {
      return "known";
    }
    return column.merelyAccepts(result) ? "accepted" : result.outcome().toString();
  }

  private static Map<String, String> unexpectedById(Column column) {
    Map<String, String> messages = new HashMap<>();
    if (!column.results().differences().isEmpty()) {
      Standing.of(column.results()).stream()
          .filter(Standing::red)
          .forEach(standing -> messages.put(standing.result().id(), standing.message()));
    }
    return messages;
  }

  private static Details details(Board board, Row row, List<Map<String, String>> unexpected) {
    List<@Nullable Cell> cells = new ArrayList<>();
    for (int i = 0; i < board.columns().size(); i++) {
      CaseResult result = row.results().get(i);
      if (result == null) {
        cells.add(null);
        continue;
      }
      CaseResult twin = result.twin();
      cells.add(
          cell(
              result,
              row.outdates(result),
              unexpected.get(i).get(row.id()),
              Rerun.command(board.columns().get(i).results(), result),
              twin == null
                  ? null
                  : cell(twin, Row.differ(row.twin(), twin.testCase()), null, null, null)));
    }
    return new Details(row.id(), row.testCase(), row.twin(), cells);
  }

  private static Cell cell(
      CaseResult result,
      boolean outdated,
      @Nullable String unexpected,
      @Nullable String rerun,
      @Nullable Cell twin) {
    return new Cell(
        result.outcome(),
        result.mismatches(),
        result.kindUnchecked(),
        result.flaky(),
        result.known(),
        result.observed(),
        Explanation.outputDiff(result),
        outdated,
        unexpected,
        rerun,
        twin);
  }
}
