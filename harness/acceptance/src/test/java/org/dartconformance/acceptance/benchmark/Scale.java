package org.dartconformance.acceptance.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.adapters.vm.PinnedVmAdapter;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.AtomicFile;

/**
 * Compares the harness's cost for each case with that of LLVM's lit, and 50,000 cases with 5,000.
 * Every figure is the wall time of a whole command, start-up included. Arguments choose among the
 * parts {@code overhead}, {@code dart} and {@code growth}.
 */
public final class Scale {
  private static final int TRIVIAL_CASES = 10_000;
  private static final int CASES_IN_A_FILE = 100;
  private static final int LIT_TAKES_EVERY = 10;

  /** A run of a second is too short to time once. */
  private static final int ROUNDS = 3;

  private final Path work;
  private final Path idleWorker;
  private final Stopwatch stopwatch = new Stopwatch();

  private Scale(Path work) {
    this.work = work;
    this.idleWorker = work.resolve("idle.yaml");
    AtomicFile.write(
        idleWorker,
        "worker: "
            + Json.MAPPER.valueToTree(
                List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-cp",
                    Conform.HOME.resolve("harness/acceptance/target/test-classes").toString(),
                    IdleWorker.class.getName())));
  }

  public static void main(String[] args) throws Exception {
    List<String> parts = args.length == 0 ? List.of("overhead", "dart", "growth") : List.of(args);
    Scale scale = new Scale(Files.createTempDirectory("conform-benchmark"));
    System.out.println("run                                    cases  seconds  ms each");
    try {
      for (String part : parts) {
        switch (part) {
          case "overhead" -> scale.overhead();
          case "dart" -> scale.dart();
          case "growth" -> scale.growth();
          default -> throw new IllegalArgumentException("there is no part " + part);
        }
      }
    } finally {
      Workspace.delete(scale.work);
    }
    System.exit(scale.stopwatch.exitCode());
  }

  private void overhead() throws Exception {
    LitSuite lit = new LitSuite(work.resolve("lit-trivial"));
    IntStream.range(0, TRIVIAL_CASES).forEach(each -> lit.addTrivial());
    Path cases = cases("trivial", TRIVIAL_CASES, List.of("void main() {}\n"));
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double ours =
          conform("conform, idle worker", "", "--impl", idleWorker, "--no-reports", cases);
      ratios[round] = report("lit, RUN: true", lit.size(), seconds(lit.command())) / ours;
    }
    Arrays.sort(ratios);
    stopwatch.judge(
        "lit / conform, median", ratios[ROUNDS / 2], "at least 10", ratios[ROUNDS / 2] >= 10);
    conform("conform, idle worker, all reports", "", "--impl", idleWorker, cases);
  }

  private void dart() throws Exception {
    List<String> dart = new PinnedVmAdapter.Dart37().binary().command();
    // The first run on a machine also finds out which experiments the VM has.
    seconds(launcher("", "--impl", "dart-3.7", "--shard", "1/100"));
    double ours = conform("conform, Dart 3.7", "", "--impl", "dart-3.7", "--no-reports");
    List<CaseResult> passed =
        tried().stream().filter(each -> each.outcome() == Outcome.PASS).toList();
    LitSuite lit = new LitSuite(work.resolve("lit-dart"));
    for (int i = 0; i < passed.size(); i += LIT_TAKES_EVERY) {
      lit.addDart(passed.get(i).testCase(), dart);
    }
    double theirs = report("lit, Dart 3.7", lit.size(), seconds(lit.command()));
    stopwatch.judge("lit / conform", theirs / ours, "at least 40", theirs / ours >= 40);
  }

  private void growth() throws Exception {
    List<String> sources =
        Suite.load(Home.locate(), List.of()).cases().stream().map(TestCase::source).toList();
    double small =
        conform(
            "conform, idle worker, 512 MB heap",
            "-Xmx512m",
            "--impl",
            idleWorker,
            cases("small", 5_000, sources));
    double large =
        conform(
            "conform, idle worker, 512 MB heap",
            "-Xmx512m",
            "--impl",
            idleWorker,
            cases("large", 50_000, sources));
    double ratio = 10 * large / small;
    stopwatch.judge("50,000 / 5,000", ratio, "at most 12", ratio <= 12);
  }

  /** A folder of cases that take their programs from the list in turn, and expect no output. */
  private Path cases(String name, int count, List<String> sources) {
    Path folder = work.resolve(name);
    for (int first = 0; first < count; first += CASES_IN_A_FILE) {
      StringBuilder text = new StringBuilder("cases:\n");
      for (int i = first; i < first + CASES_IN_A_FILE; i++) {
        text.append("  - id: case-" + i + "\n    source: |2\n")
            .append(sources.get(i % sources.size()).indent(6))
            .append("    expect:\n      stdout: ''\n");
      }
      AtomicFile.write(folder.resolve("from-" + first + ".yaml"), text.toString());
    }
    return folder;
  }

  /** The milliseconds for each program that was tried, twins included. */
  private double conform(String name, String javaOptions, Object... arguments) throws Exception {
    Workspace.delete(work.resolve("out"));
    double seconds = seconds(launcher(javaOptions, arguments));
    return report(name, tried().size(), seconds);
  }

  private ProcessBuilder launcher(String javaOptions, Object... arguments) {
    ProcessBuilder launcher =
        new ProcessBuilder(
            Conform.HOME.resolve("conform").toString(),
            "run",
            "--out",
            work.resolve("out").toString());
    Stream.of(arguments).map(String::valueOf).forEach(launcher.command()::add);
    launcher.environment().put("CONFORM_JAVA_OPTS", javaOptions);
    return launcher;
  }

  private List<CaseResult> tried() {
    return ResultsFile.read(work.resolve("out")).results().stream()
        .flatMap(result -> result.andTwin().stream())
        .filter(result -> result.outcome() != Outcome.UNSUPPORTED)
        .toList();
  }

  private static double seconds(ProcessBuilder command) throws IOException, InterruptedException {
    return Stopwatch.time(command).seconds();
  }

  private static double report(String name, int cases, double seconds) {
    double millisEach = 1000 * seconds / cases;
    System.out.printf(Locale.ROOT, "%-36s %7d %8.2f %8.3f%n", name, cases, seconds, millisEach);
    return millisEach;
  }
}
