package org.dartconformance.internal.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.DatedRun;
import org.dartconformance.internal.reports.formats.AllureResults;
import org.dartconformance.internal.reports.formats.Annotations;
import org.dartconformance.internal.reports.formats.Badge;
import org.dartconformance.internal.reports.formats.JunitXml;
import org.dartconformance.internal.reports.formats.MarkdownSummary;
import org.dartconformance.internal.reports.history.History;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.output.ReportFolder;
import org.dartconformance.internal.reports.site.Page;
import org.dartconformance.internal.reports.site.Site;
import org.jspecify.annotations.Nullable;

/** Every report of some runs. */
public final class Reports {
  private Reports() {}

  /**
   * Writes the reports into {@code out}, and adds the runs to the history if there is one. Bad
   * input is found before either folder changes.
   *
   * @return the main files, by a label such as "Dashboard"
   */
  public static Map<String, Path> write(
      List<DatedRun> runs, List<Findings> whatIfs, @Nullable Path historyFolder, Path out) {
    Board board = Board.of(runs);
    History history = historyFolder == null ? null : new History(historyFolder, board);
    List<ReportFile> files =
        new ArrayList<>(Site.of(board, whatIfs, history == null ? List.of() : history.entries()));
    files.add(JunitXml.of(board));
    files.add(MarkdownSummary.of(board));
    files.add(Annotations.of(board));
    board.columns().forEach(column -> files.add(Badge.of(column)));
    files.addAll(AllureResults.of(board));
    ReportFolder folder = new ReportFolder(out, files);
    if (history != null) {
      history.save();
    }
    folder.write();

    Map<String, Path> written = new LinkedHashMap<>();
    written.put("Dashboard", out.resolve(Page.INDEX.file()));
    written.put("Allure results", out.resolve(AllureResults.FOLDER));
    written.put("JUnit XML", out.resolve(JunitXml.NAME));
    written.put("Summary", out.resolve(MarkdownSummary.NAME));
    return written;
  }
}
