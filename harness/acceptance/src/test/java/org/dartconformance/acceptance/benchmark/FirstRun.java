package org.dartconformance.acceptance.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.adapters.process.Workspace;

/**
 * Times the first {@code ./conform run} of a fresh clone, build included, at the last commit and at
 * an older one. It then edits the reference, and checks that {@code ./conform exec} leaves the
 * browser build out. Maven's downloads should be cached already.
 *
 * <p>Argument: the older commit.
 */
public final class FirstRun {
  private static final double MOST_RATIO = 2.5;
  private static final String ENGINE =
      "harness/playground/target/classes/org/dartconformance/internal/playground/engine.js";
  private static final String EDITED =
      "harness/reference/src/main/java/org/dartconformance/internal/reference/ReferenceAdapter.java";

  private FirstRun() {}

  public static void main(String[] arguments) throws Exception {
    Stopwatch stopwatch = new Stopwatch();
    try (Workspace work = new Workspace()) {
      double older = firstRun(work.root().resolve("older"), arguments[0]);
      Path clone = work.root().resolve("newer");
      double ratio = firstRun(clone, "HEAD") / older;
      stopwatch.judge(
          "The first run, against the older one",
          ratio,
          "at most " + MOST_RATIO,
          ratio <= MOST_RATIO);

      long compiled = Files.getLastModifiedTime(clone.resolve(ENGINE)).toMillis();
      Files.writeString(clone.resolve(EDITED), Files.readString(clone.resolve(EDITED)) + "\n");
      Files.writeString(clone.resolve("hello.dart"), "void main() => print('hello');");
      double exec = seconds(clone, "./conform", "exec", "hello.dart");
      stopwatch.judge(
          "exec after an edit, against the older first run",
          exec / older,
          "no browser build",
          Files.getLastModifiedTime(clone.resolve(ENGINE)).toMillis() == compiled);
    }
    System.exit(stopwatch.exitCode());
  }

  private static double firstRun(Path clone, String commit)
      throws IOException, InterruptedException {
    seconds(Conform.HOME, "git", "clone", "-q", ".", clone.toString());
    seconds(clone, "git", "checkout", "-q", commit);
    double seconds = seconds(clone, "./conform", "run");
    System.out.printf(Locale.ROOT, "%s: %.0f s%n", commit, seconds);
    return seconds;
  }

  private static double seconds(Path folder, String... command)
      throws IOException, InterruptedException {
    return Stopwatch.time(new ProcessBuilder(command).directory(folder.toFile())).seconds();
  }
}
