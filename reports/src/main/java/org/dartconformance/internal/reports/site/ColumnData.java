package org.dartconformance.internal.reports.site;

import java.util.List;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Figure;
import org.dartconformance.internal.reports.board.Mark;
import org.dartconformance.internal.reports.board.Scope;
import org.jspecify.annotations.Nullable;

/**
 * What every page knows of a run.
 *
 * @param noEvidence set for the reference
 * @param scores one for each of the board's features, in their order
 */
record ColumnData(
    String label,
    String version,
    String level,
    List<Mark> marks,
    @Nullable Mark noEvidence,
    List<Figures> scores,
    Figures total) {
  record Figures(List<Figure> shipped, List<Figure> proposed) {}

  static ColumnData of(Board board, Column column) {
    return new ColumnData(
        column.label(),
        column.implementation().version(),
        column.level(),
        column.marks(),
        column.isReference() ? new Mark(Column.NOT_EVIDENCE, Column.WHY_NOT_EVIDENCE) : null,
        board.features().stream()
            .map(Feature::id)
            .map(
                id ->
                    new Figures(
                        column.figures(id, Scope.SHIPPED), column.figures(id, Scope.PROPOSED)))
            .toList(),
        new Figures(column.totals(Scope.SHIPPED), column.totals(Scope.PROPOSED)));
  }
}
