package org.dartconformance.internal.reports;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.results.Publisher;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.board.DatedRun;
import org.dartconformance.internal.reports.output.ReportFolder;

/** Leaves the reports of a single run beside its results. */
public final class RunPublisher implements Publisher {
  @Override
  public Map<String, Path> publish(Results results, Path out) {
    return Reports.write(List.of(DatedRun.of(results, Instant.now())), List.of(), null, out);
  }

  @Override
  public void withdraw(Path out) {
    ReportFolder.clear(out);
  }
}
