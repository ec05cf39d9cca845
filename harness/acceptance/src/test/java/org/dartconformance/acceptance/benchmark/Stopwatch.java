package org.dartconformance.acceptance.benchmark;

import java.io.IOException;
import java.util.Locale;
import org.dartconformance.acceptance.support.Conform;

/** Times whole commands, and remembers whether every ratio met its aim. */
final class Stopwatch {
  private boolean allMet = true;

  record Timed(double seconds, String output) {}

  /** A command that fails has not done the work, so its time does not count. */
  static Timed time(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Conform run = Conform.finish(command);
    if (run.exitCode() != 0) {
      throw new IOException(command.command() + " failed:\n" + run.out());
    }
    return new Timed((System.nanoTime() - start) / 1e9, run.out());
  }

  void judge(String name, double ratio, String aim, boolean met) {
    System.out.printf(
        Locale.ROOT, "  %s: %.1f (the aim is %s: %s)%n", name, ratio, aim, met ? "met" : "missed");
    allMet &= met;
  }

  int exitCode() {
    return allMet ? 0 : 1;
  }
}
