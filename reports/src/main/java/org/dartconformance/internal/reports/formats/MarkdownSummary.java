package org.dartconformance.internal.reports.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.input.Surrogates;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Figure;
import org.dartconformance.internal.reports.board.Mark;
import org.dartconformance.internal.reports.board.Scope;
import org.dartconformance.internal.reports.board.Standing;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.text.Text;

/** A summary for a CI job or a pull request: what is red, then the scores. */
public final class MarkdownSummary {
  public static final String NAME = "summary.md";

  /** With {@link #LONGEST_TEXT}, keeps five red runs within the size of a pull request comment. */
  private static final int MOST_LISTED = 20;

  private static final int MOST_RESTART_REASONS = 3;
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
    summary.addNotes();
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
    if (column.isReference()) {
      text.append(" *" + Column.NOT_EVIDENCE + ":* " + Column.WHY_NOT_EVIDENCE);
    }
    text.append('\n');
    // The cross keeps text such as "1." or "-" from starting a list of its own.
    red.stream().limit(MOST_LISTED).forEach(each -> text.append("  - ✗ " + escape(each) + "\n"));
    if (red.size() > MOST_LISTED) {
      text.append("  - and ").append(red.size() - MOST_LISTED).append(" more\n");
    }
    addRestarts(column.results().restarts());
  }

  private void addRestarts(List<Restarts> groups) {
    for (Restarts group : groups.subList(0, Math.min(MOST_RESTART_REASONS, groups.size()))) {
      text.append("  - ⚠ " + Text.count(group.count(), "restart"))
          .append(group.exitCode() == null ? "" : ", exit code " + group.exitCode())
          .append(group.explained() ? ", counted as a case's crash or timeout" : ", in no verdict")
          .append(" – " + escape(group.reason()))
          .append(group.stderr() == null ? "" : "; stderr – " + escape(group.stderr()))
          .append('\n');
    }
    if (groups.size() > MOST_RESTART_REASONS) {
      text.append("  - ⚠ " + Text.count(Restarts.total(groups), "restart") + " in all\n");
    }
  }

  private void addNotes() {
    if (board.columns().stream().anyMatch(column -> column.sides() != null)) {
      text.append(
          "\nLevel parse is judged on syntax alone, and level check on all compile-time errors."
              + " *Accepts* counts the programs that are valid at that level, and *rejects* the invalid ones.\n");
    }
    if (board.countDisputed() > 0) {
      text.append("\nIn no score: " + Text.count(board.countDisputed(), "disputed case") + ".\n");
    }
  }

  private void addScores(Scope scope) {
    List<Feature> features = board.featuresIn(scope);
    if (features.isEmpty()) {
      return;
    }
    text.append("\n### ").append(scope.title()).append("\n\n");
    addRow(
        "Feature",
        column ->
            escape(column.label())
                + " ("
                + column.level()
                + (column.isReference() ? ", " + Column.NOT_EVIDENCE : "")
                + ")");
    addRow("---", column -> "---");
    for (Feature feature : features) {
      addRow(escape(feature.title()), column -> cell(column.figures(feature.id(), scope)));
    }
    addRow("**Total**", column -> "**" + cell(column.totals(scope)) + "**");
  }

  private void addRow(String head, Function<Column, String> cell) {
    text.append(
        board.columns().stream()
            .map(cell)
            .collect(Collectors.joining(" | ", "| " + head + " | ", " |\n")));
  }

  private static String cell(List<Figure> figures) {
    return figures.stream().map(MarkdownSummary::figure).collect(Collectors.joining("; "));
  }

  private static String figure(Figure figure) {
    String remainder = figure.tally().remainder();
    return figure.text() + (remainder.isEmpty() ? "" : ", " + remainder);
  }

  private static String escape(String text) {
    String cut = text.length() > LONGEST_TEXT ? Surrogates.prefix(text, LONGEST_TEXT) + "…" : text;
    return MARKUP.matcher(Text.line(cut)).replaceAll("\\\\$0");
  }
}
