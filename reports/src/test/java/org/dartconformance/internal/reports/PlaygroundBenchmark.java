package org.dartconformance.internal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Compares the time from opening a playground link to its first result with that of {@code conform
 * exec}. Each round has a new browser, so nothing is cached. The ratio is the median of the rounds.
 *
 * <p>Arguments: the {@code conform} script, and the folder of a report.
 */
public final class PlaygroundBenchmark {
  private static final int ROUNDS = 5;
  private static final double MOST_RATIO = 2;
  private static final String PROGRAM =
      "void main() => print([for (var i = 1; i < 4; i++) i * i].map((n) => '<$n>').join());";
  private static final String PRINTED = "<1><4><9>\n";

  private PlaygroundBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path report = Path.of(arguments[1]).toAbsolutePath();
    Path program = Files.writeString(report.resolve("benchmark.dart"), PROGRAM);
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double page = pageMillis(report);
      double exec = execMillis(arguments[0], program);
      ratios[round] = page / exec;
      System.out.printf(Locale.ROOT, "playground %.0f ms, exec %.0f ms%n", page, exec);
    }
    Arrays.sort(ratios);
    double ratio = ratios[ROUNDS / 2];
    System.out.printf(Locale.ROOT, "Ratio: %.1f (the aim is at most %.0f)%n", ratio, MOST_RATIO);
    System.exit(ratio <= MOST_RATIO ? 0 : 1);
  }

  private static double pageMillis(Path report) {
    try (Browser browser = Browser.start()) {
      // A reader's browser is running already, so its own start is not timed.
      browser.open(report.toUri() + "index.html");
      browser.open(report.toUri() + "playground.html#code=" + PlaygroundSite.base64Url(PROGRAM));
      browser.await("document.querySelector('#output').textContent === arguments[0]", PRINTED);
      return ((Number) browser.evaluate("performance.now()")).doubleValue();
    }
  }

  private static double execMillis(String conform, Path program)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(conform, "exec", program.toString()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0 || !output.equals(PRINTED)) {
      throw new IOException("conform exec failed:\n" + output);
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
