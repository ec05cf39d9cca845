package org.dartconformance.acceptance.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Verdicts;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;

/**
 * Compares the cost of a program in each isolation of Dart 3.7, and the whole suite on the
 * reference. Every figure is the wall time of a whole {@code ./conform run}, start-up included.
 *
 * <p>The argument N takes every N-th case for {@code case} and {@code process}; the default is 8.
 */
public final class Isolations {
  private record Timed(double seconds, Results results) {
    long programs() {
      return Verdicts.of(results).values().stream()
          .filter(verdict -> !verdict.equals("unsupported"))
          .count();
    }

    double millisEach() {
      return 1000 * seconds / programs();
    }
  }

  private Isolations() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String sample = "1/" + (args.length > 0 ? args[0] : "8");
    time("--impl", "dart-3.7", "--shard", "1/100");
    Timed batch = time("--impl", "dart-3.7");
    Timed perCase = time("--impl", "dart-3.7", "--isolation", "case", "--shard", sample);
    Timed process = time("--impl", "dart-3.7", "--isolation", "process", "--shard", sample);
    Timed reference = time("--impl", "reference");

    System.out.println("run                 programs  seconds  ms each  process / this");
    print("dart-3.7 batch", batch, process);
    print("dart-3.7 case", perCase, process);
    print("dart-3.7 process", process, process);
    print("reference", reference, process);
    System.out.printf(
        Locale.ROOT,
        "batch / reference: %.1f for the whole run, %.1f for each program%n",
        batch.seconds() / reference.seconds(),
        batch.millisEach() / reference.millisEach());
    List<String> differing =
        Stream.of(perCase, process).flatMap(other -> differing(batch, other)).toList();
    System.out.println("Verdicts that differ from batch: " + differing.size() + " " + differing);
    System.exit(differing.isEmpty() ? 0 : 1);
  }

  private static Timed time(String... options) throws IOException, InterruptedException {
    Path out = Files.createTempDirectory("conform-benchmark");
    List<String> command =
        new ArrayList<>(
            List.of(
                Conform.HOME.resolve("conform").toString(),
                "run",
                "--no-reports",
                "--out",
                out.toString()));
    command.addAll(List.of(options));
    long start = System.nanoTime();
    Conform run = Conform.finish(new ProcessBuilder(command));
    double seconds = (System.nanoTime() - start) / 1e9;
    if (run.exitCode() > 1) {
      throw new IOException(run.out());
    }
    Timed timed = new Timed(seconds, ResultsFile.read(out));
    Workspace.delete(out);
    return timed;
  }

  private static Stream<String> differing(Timed batch, Timed other) {
    Map<String, String> expected = Verdicts.of(batch.results());
    return Verdicts.of(other.results()).entrySet().stream()
        .filter(entry -> !entry.getValue().equals(expected.get(entry.getKey())))
        .map(Map.Entry::getKey);
  }

  private static void print(String name, Timed run, Timed process) {
    System.out.printf(
        Locale.ROOT,
        "%-18s %9d %8.1f %8.1f %15.1f%n",
        name,
        run.programs(),
        run.seconds(),
        run.millisEach(),
        process.millisEach() / run.millisEach());
  }
}
