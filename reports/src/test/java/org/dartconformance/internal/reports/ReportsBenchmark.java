package org.dartconformance.internal.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.reports.board.DatedRun;

/** Prints how the time to write all reports grows with the number of cases. See docs/reports.md. */
final class ReportsBenchmark {
  private static final int IMPLEMENTATIONS = 5;
  private static final int ROUNDS = 3;

  private ReportsBenchmark() {}

  /** The argument is a scratch folder that does not exist yet. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectory(Path.of(arguments[0]));
    fastest(folder.resolve("warm-up"), 2_500);
    double first = 0;
    for (int cases : new int[] {2_500, 5_000, 10_000}) {
      Path out = folder.resolve("cases-" + cases);
      double perCase = fastest(out, cases) / cases;
      first = first == 0 ? perCase : first;
      System.out.printf(
          Locale.ROOT,
          "%,6d cases x %d: %.2f s, %.2f times the first cost per case, index.html %,d bytes%n",
          cases,
          IMPLEMENTATIONS,
          perCase * cases,
          perCase / first,
          Files.size(out.resolve("0/index.html")));
    }
  }

  /** Seconds from results files to a new folder of reports. */
  private static double fastest(Path folder, int cases) {
    List<Path> files =
        Stream.of(Fixtures.largeRuns(cases, IMPLEMENTATIONS))
            .map(run -> ResultsFile.write(run, folder.resolve(run.implementation().name())))
            .toList();
    long best = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      Reports.write(
          files.stream().map(DatedRun::read).toList(), List.of(), null, folder.resolve("" + round));
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e9;
  }
}
