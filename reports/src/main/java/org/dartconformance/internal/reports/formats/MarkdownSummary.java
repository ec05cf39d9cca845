package org.dartconformance.internal.reports.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Mark;
import org.dartconformance.internal.reports.board.Scope;
import org.dartconformance.internal.reports.board.Standing;
import org.dartconformance.internal.reports.board.Tally;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.text.Text;

/** A summary for a CI job or a pull request: what is red, then the scores. */
public final class MarkdownSummary {
  public static final String NAME = "summary.md";

  /** With {@link #LONGEST_TEXT}, keeps five red runs within the size of a pull request comment. */
  private static final int MOST_LISTED = 20;

  private static final int LONGEST_TEXT = 240;
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|~&#!$@:]");

  private final Board board;
  private final StringBuilder text = new StringBuilder("## Dart conformance\n\n");

  private MarkdownSummary(Board board) {
    this.board = board;
  }

  public static ReportFile of(Board board) {
    MarkdownSummary summary = new MarkdownSummary(board);
    board.columns().forEach(summary::addRun);
    for (Scope scope : Scope.values()) {
      summary.addScores(scope);
    }
    return ReportFile.ofText(NAME, summary.text.toString());
  }

  private void addRun(Column column) {
    List<String> red = new ArrayList<>(Standing.runFaults(column.results()));
    for (Standing standing : Standing.of(column.results())) {
      if (standing.red()) {
        red.add(standing.result().id() + " – " + standing.message());
      }
    }
    text.append("- Run of **")
        .append(escape(column.label().strip()))
        .append("** (")
        .append(escape(column.implementation().version()))
        .append(", level ")
        .append(column.level())
        .append("): ")
        .append(red.isEmpty() ? "nothing unexpected." : "**" + red.size() + " unexpected.**");
    for (Mark mark : column.marks()) {
      text.append(" *").append(mark.label()).append(":* ").append(escape(mark.meaning()));
    }
    text.append('\n');
    // The cross keeps text such as "1." or "-" from starting a list of its own.
    red.stream().limit(MOST_LISTED).forEach(each -> text.append("  - ✗ " + escape(each) + "\n"));
    if (red.size() > MOST_LISTED) {
      text.append("  - and ").append(red.size() - MOST_LISTED).append(" more\n");
    }
  }

  private void addScores(Scope scope) {
    List<Feature> features = board.featuresIn(scope);
    if (features.isEmpty()) {
      return;
    }
    text.append("\n### ").append(scope.title()).append("\n\n");
    addRow("Feature", column -> escape(column.label()) + " (" + column.level() + ")");
    addRow("---", column -> "---");
    for (Feature feature : features) {
      addRow(escape(feature.title()), column -> cell(column.score(feature.id()).in(scope)));
    }
    addRow("**Total**", column -> "**" + cell(column.total().in(scope)) + "**");
  }

  private void addRow(String head, Function<Column, String> cell) {
    text.append(
        board.columns().stream()
            .map(cell)
            .collect(Collectors.joining(" | ", "| " + head + " | ", " |\n")));
  }

  private static String cell(Tally tally) {
    return tally.fraction() + (tally.remainder().isEmpty() ? "" : ", " + tally.remainder());
  }

  private static String escape(String text) {
    String cut = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    return MARKUP.matcher(Text.line(cut)).replaceAll("\\\\$0");
  }
}
