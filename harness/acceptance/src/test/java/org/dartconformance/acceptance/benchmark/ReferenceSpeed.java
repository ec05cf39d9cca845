package org.dartconformance.acceptance.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;

/**
 * Compares a loop in an {@code async} function with a plain one, and this build with an older one
 * on the imported co19 tests. Each time is the wall time of a whole command, and each ratio the
 * median of interleaved rounds.
 *
 * <p>Arguments: the {@code conform.jar} of an older checkout, a checkout of co19, and optionally
 * the number of rounds.
 */
public final class ReferenceSpeed {
  private static final List<String> CO19_FOLDERS =
      List.of("Language", "TypeSystem", "LanguageFeatures");
  private static final int ITERATIONS = 5_000_000;
  private static final String LOOP =
      """
      void main() %s {
        var sum = 0;
        for (var i = 0; i < %d; i++) {
          sum += i %% 7;
        }
        print(sum);
      }
      """;

  private final Path work;
  private final int rounds;

  /** A jar, where a checkout has built it. */
  private record Build(String name, Path jar) {
    /** The JVM's options are those of {@code ./conform}, less the class archive. */
    double seconds(Object... arguments) throws IOException, InterruptedException {
      List<String> command =
          new ArrayList<>(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-XX:+UseSerialGC",
                  "-Dconform.home=" + jar.toAbsolutePath().resolve("../../../..").normalize(),
                  "-jar",
                  jar.toString()));
      Stream.of(arguments).map(String::valueOf).forEach(command::add);
      long start = System.nanoTime();
      Conform run = Conform.finish(new ProcessBuilder(command));
      // Some imported tests fail, which ends `run` with 1.
      if (run.exitCode() > (arguments[0].equals("run") ? 1 : 0)) {
        throw new IOException(command + " failed:\n" + run.out());
      }
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private ReferenceSpeed(Path work, int rounds) {
    this.work = work;
    this.rounds = rounds;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2
        || !Files.isRegularFile(Path.of(args[0]))
        || !Files.isDirectory(Path.of(args[1]))
        || (args.length > 2 && !args[2].matches("[1-9][0-9]?"))) {
      System.err.println(
          "usage: benchmark.ReferenceSpeed OLD/harness/cli/target/conform.jar CO19 [ROUNDS]");
      System.exit(2);
    }
    Build old = new Build("old", Path.of(args[0]));
    Build current = new Build("new", Conform.JAR);
    Path work = Files.createTempDirectory("conform-benchmark");
    ReferenceSpeed benchmark =
        new ReferenceSpeed(work, args.length > 2 ? Integer.parseInt(args[2]) : 3);
    boolean met;
    try {
      double asyncCost = benchmark.asyncOverPlain(current);
      met = judge("async / plain", asyncCost, "at most 1.3", asyncCost <= 1.3);
      double gain = benchmark.oldOverNew(old, current, Path.of(args[1]));
      met &= judge("co19, old / new", gain, "at least 2", gain >= 2);
    } finally {
      Workspace.delete(work);
    }
    System.exit(met ? 0 : 1);
  }

  private double asyncOverPlain(Build build) throws IOException, InterruptedException {
    Path empty = Files.writeString(work.resolve("empty.dart"), LOOP.formatted("", 0));
    Path plain = Files.writeString(work.resolve("plain.dart"), LOOP.formatted("", ITERATIONS));
    Path async = Files.writeString(work.resolve("async.dart"), LOOP.formatted("async", ITERATIONS));
    double[] ratios = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      double startUp = build.seconds("exec", empty);
      double plainLoop = build.seconds("exec", plain, "--timeout", 300) - startUp;
      double asyncLoop = build.seconds("exec", async, "--timeout", 300) - startUp;
      System.out.printf(
          Locale.ROOT, "loop less start-up: plain %.2f s, async %.2f s%n", plainLoop, asyncLoop);
      ratios[round] = asyncLoop / plainLoop;
    }
    return median(ratios);
  }

  /** Each build runs what its own importer wrote, so the times are compared for each test. */
  private double oldOverNew(Build old, Build current, Path co19)
      throws IOException, InterruptedException {
    for (Build build : List.of(old, current)) {
      List<Object> arguments =
          new ArrayList<>(List.of("import", "co19", "--out", work.resolve(build.name())));
      CO19_FOLDERS.forEach(folder -> arguments.add(co19.resolve(folder)));
      build.seconds(arguments.toArray());
    }
    double[] ratios = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      ratios[round] = secondsForEachTest(old) / secondsForEachTest(current);
    }
    return median(ratios);
  }

  private double secondsForEachTest(Build build) throws IOException, InterruptedException {
    Path out = work.resolve("out");
    Workspace.delete(out);
    double seconds = build.seconds("run", work.resolve(build.name()), "--out", out);
    Results results = ResultsFile.read(out);
    int tests = results.results().size();
    long passed = results.results().stream().filter(each -> each.outcome() == Outcome.PASS).count();
    System.out.printf(
        Locale.ROOT,
        "co19, %s: %d tests in %.1f s, %d pass%n",
        build.name(),
        tests,
        seconds,
        passed);
    return seconds / tests;
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  private static boolean judge(String name, double ratio, String aim, boolean met) {
    System.out.printf(
        Locale.ROOT, "  %s: %.2f (the aim is %s: %s)%n", name, ratio, aim, met ? "met" : "missed");
    return met;
  }
}
