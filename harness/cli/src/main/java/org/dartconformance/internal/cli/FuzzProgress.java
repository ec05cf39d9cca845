package org.dartconformance.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.dartconformance.api.Descriptor;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.fuzz.oracle.Target;
import org.dartconformance.internal.fuzz.search.Counts;
import org.dartconformance.internal.fuzz.search.Disagreement;
import org.dartconformance.internal.fuzz.search.FindingFiles;
import org.dartconformance.internal.fuzz.search.Search;
import org.dartconformance.internal.fuzz.search.SearchPlan;
import org.dartconformance.internal.input.CommandName;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.TextFile;

/** Shows a search as it goes, and saves each finding as soon as it is confirmed. */
final class FuzzProgress implements Search.Listener {
  private static final String UNCONFIRMED = "unconfirmed";
  private static final long REDRAW_MILLIS = 200;
  private static final long PLAIN_LINE_MILLIS = 15_000;

  private final Terminal terminal;
  private final SearchPlan plan;
  private final Counts counts;
  private final Path folder;
  private final String impl;
  private final Instant start = Instant.now();
  private final Timer ticker = new Timer("conform-progress", true);
  private boolean hasStarted;
  private int leftOpen;

  FuzzProgress(Terminal terminal, SearchPlan plan, Counts counts, Path folder, String impl) {
    this.terminal = terminal;
    this.plan = plan;
    this.counts = counts;
    this.folder = folder;
    this.impl = plan.adapter().name().equals(impl + "-checked") ? plan.adapter().name() : impl;
  }

  @Override
  public void started(Descriptor implementation, Target target, int originals) {
    hasStarted = true;
    print(
        "Searching %s (version %s, level %s) at language version %s, with seed %s, from %s"
            .formatted(
                target.name(),
                implementation.version(),
                Names.of(target.level()),
                target.version(),
                plan.seed(),
                counted(originals, "case")));
    long period = terminal.interactive() ? REDRAW_MILLIS : PLAIN_LINE_MILLIS;
    ticker.schedule(
        new TimerTask() {
          @Override
          public void run() {
            tick();
          }
        },
        period,
        period);
  }

  @Override
  public void found(Disagreement finding) {
    Path file = save(finding, FuzzCommand.FINDINGS);
    terminal.println("\n" + terminal.bad(Printable.of(finding.title())));
    print("  " + TextFile.shown(file));
  }

  @Override
  public void leftOpen(Disagreement disagreement) {
    save(disagreement, UNCONFIRMED);
    leftOpen++;
  }

  private Path save(Disagreement disagreement, String subfolder) {
    return new FindingFiles(folder.resolve(subfolder), plan.adapter().name(), plan.seed())
        .write(disagreement);
  }

  private void tick() {
    String line =
        counts.tried()
            + (plan.count() == Integer.MAX_VALUE ? "" : "/" + plan.count())
            + " programs, "
            + counted(counts.findings(), "finding")
            + (counts.open() > 0 ? ", " + counts.open() + " to reduce" : "")
            + ", "
            + seconds();
    if (terminal.interactive()) {
      terminal.status(line);
    } else {
      terminal.println(line);
    }
  }

  /** Prints the summary, also of a search that was cut short. */
  void end(boolean finished) {
    ticker.cancel();
    terminal.clearStatus();
    if (!hasStarted || counts.tried() == 0) {
      return;
    }
    print(
        "\nTried "
            + counted(counts.tried(), "program")
            + " in "
            + seconds()
            + (finished
                ? "; " + counts.printing() + " are valid and print something."
                : ", and was stopped."));
    if (finished && plan.time() == null && counts.tried() < plan.count()) {
      print("The chosen cases allow no further program.");
    }
    if (counts.unsupported() > 0) {
      print(
          counts.unsupported()
              + " were not judged, because the implementation does not support them.");
    }
    if (counts.disagreements() > 0) {
      print(
          String.format(
              Locale.ROOT,
              "%s, settled in %.1f s: %d new, %d with the cause of a new one, %d known or disputed, %d not repeatable or tied to a version.",
              counted(counts.disagreements(), "disagreement"),
              counts.settling().toMillis() / 1000.0,
              counts.findings(),
              counts.repeats(),
              counts.known(),
              counts.unreliable()));
    }
    if (leftOpen > 0) {
      print(
          leftOpen
              + " not yet reduced or confirmed: "
              + TextFile.shown(folder.resolve(UNCONFIRMED)));
    }
    if (counts.findings() > 0) {
      terminal.println(
          terminal.bad(counted(counts.findings(), "finding") + ".")
              + " A finding is a disagreement, and the reference may be the one at fault. Run them with:");
      print(
          "  "
              + CommandName.get()
              + " run "
              + CommandName.quote(TextFile.shown(folder.resolve(FuzzCommand.FINDINGS)))
              + " --impl "
              + CommandName.quote(impl));
    } else if (finished) {
      terminal.println(terminal.good("No finding."));
    }
  }

  private void print(String text) {
    terminal.println(Printable.of(text));
  }

  private String seconds() {
    return Duration.between(start, Instant.now()).toSeconds() + " s";
  }

  private static String counted(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
