package org.dartconformance.internal.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.reports.board.DatedRun;

/**
 * Prints how the time to write all reports grows with the number of cases. See
 * docs/measurements.md.
 */
final class ReportsBenchmark {
  private static final List<Integer> SIZES = List.of(2_500, 5_000, 10_000);
  private static final int IMPLEMENTATIONS = 5;
  private static final int ROUNDS = 5;

  private ReportsBenchmark() {}

  /** The argument is a scratch folder that does not exist yet. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectory(Path.of(arguments[0]));
    Map<Integer, List<Path>> results = new HashMap<>();
    for (int cases : SIZES) {
      results.put(
          cases,
          Stream.of(Fixtures.largeRuns(cases, IMPLEMENTATIONS))
              .map(
                  run ->
                      ResultsFile.write(run, folder.resolve(cases + run.implementation().name())))
              .toList());
    }
    Map<Integer, Double> fastest = new HashMap<>();
    // Sizes take turns, so that warm-up and other load fall on all of them alike.
    for (int round = 0; round < ROUNDS; round++) {
      for (int cases : SIZES) {
        long start = System.nanoTime();
        List<DatedRun> runs = results.get(cases).stream().map(DatedRun::read).toList();
        Reports.write(runs, List.of(), null, folder.resolve(cases + "-" + round));
        fastest.merge(cases, (System.nanoTime() - start) / 1e9, Math::min);
      }
    }
    for (int cases : SIZES) {
      System.out.printf(
          Locale.ROOT,
          "%,6d cases: %.2f s, %.1f times the smallest; index.html has %,d bytes%n",
          cases,
          fastest.get(cases),
          fastest.get(cases) / fastest.get(SIZES.get(0)),
          Files.size(folder.resolve(cases + "-0/index.html")));
    }
  }
}
