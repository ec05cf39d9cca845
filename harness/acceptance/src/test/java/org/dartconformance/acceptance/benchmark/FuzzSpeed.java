package org.dartconformance.acceptance.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Verdicts;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.core.results.ResultsFile;

/**
 * Compares what {@code fuzz} costs for each program on Dart 3.7 with what {@code run} costs for
 * each case. Both are wall times of whole commands, with as many programs; {@code fuzz} leaves out
 * the time that it reports for settling disagreements. The argument is the number of rounds.
 */
public final class FuzzSpeed {
  private static final double AIM = 2;
  private static final Pattern SETTLING = Pattern.compile("settled in ([\\d.]+) s");

  private FuzzSpeed() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    double[] ratios = new double[args.length > 0 ? Integer.parseInt(args[0]) : 3];
    for (int round = 0; round < ratios.length; round++) {
      Path out = Files.createTempDirectory("conform-benchmark");
      double run = time("run", "--no-reports", "--out", out).seconds();
      long programs =
          Verdicts.of(ResultsFile.read(out)).values().stream()
              .filter(verdict -> !verdict.equals("unsupported"))
              .count();
      Stopwatch.Timed search = time("fuzz", "--seed", round, "--count", programs, "--out", out);
      Matcher settling = SETTLING.matcher(search.output());
      double fuzz =
          search.seconds() - (settling.find() ? Double.parseDouble(settling.group(1)) : 0);
      Workspace.delete(out);
      System.out.printf(
          Locale.ROOT,
          "%d programs: run %.1f ms each, fuzz %.1f ms each%n",
          programs,
          1000 * run / programs,
          1000 * fuzz / programs);
      ratios[round] = fuzz / run;
    }
    Arrays.sort(ratios);
    double median = ratios[ratios.length / 2];
    Stopwatch stopwatch = new Stopwatch();
    stopwatch.judge("fuzz / run", median, "at most " + AIM, median <= AIM);
    System.exit(stopwatch.exitCode());
  }

  /** Exit code 1 only says that there are findings. */
  private static Stopwatch.Timed time(Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        Conform.process(
            Stream.concat(Stream.of(arguments), Stream.of("--impl", "dart-3.7")).toArray());
    long start = System.nanoTime();
    Conform result = Conform.finish(command);
    if (result.exitCode() > 1) {
      throw new IOException(result.out());
    }
    return new Stopwatch.Timed((System.nanoTime() - start) / 1e9, result.out());
  }
}
