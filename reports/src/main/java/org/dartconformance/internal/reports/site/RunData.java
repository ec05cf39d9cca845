package org.dartconformance.internal.reports.site;

import java.util.List;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.board.Cause;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Standing;
import org.dartconformance.internal.reports.formats.Badge;

/** What only an implementation's own page shows of its run. */
record RunData(
    String started,
    String badge,
    long unexpected,
    List<String> faults,
    List<Restarts> restarts,
    List<Cause> causes) {
  static RunData of(Column column) {
    Results results = column.results();
    return new RunData(
        column.run().startedToTheMinute(),
        Badge.fileName(column),
        Standing.countUnexpected(results),
        Standing.runFaults(results),
        results.restarts(),
        Cause.of(results));
  }
}
