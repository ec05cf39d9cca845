package org.dartconformance.internal.cli;

import java.time.Duration;
import java.time.Instant;
import org.dartconformance.internal.impact.comparison.CodeComparison;

/**
 * Shows how far the static comparison is: a bar on a terminal, and a line now and then in a log.
 */
final class AnalysisProgress implements CodeComparison.Listener {
  private static final long PLAIN_LINE_SECONDS = 5;

  /** So few are soon done, and their output should not depend on the machine's speed. */
  private static final int FEW_FILES = 50;

  private final Terminal terminal;
  private final Instant start = Instant.now();
  private long nextLine = 1;

  AnalysisProgress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void progressed(int steps, int total) {
    long seconds = Duration.between(start, Instant.now()).toSeconds();
    String text =
        "Analysing "
            + total / 2
            + " files without and with the flag: "
            + 100L * steps / Math.max(1, total)
            + "%, "
            + seconds
            + " s";
    if (terminal.interactive()) {
      terminal.status(text);
    } else if (seconds >= nextLine && total > 2 * FEW_FILES) {
      terminal.println(text);
      nextLine = seconds + PLAIN_LINE_SECONDS;
    }
  }
}
