package org.dartconformance.internal.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.dartconformance.api.Descriptor;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.Runner;
import org.dartconformance.internal.core.run.Shard;
import org.dartconformance.internal.core.text.FailureText;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.Names;

/**
 * Shows a run as it goes: how far it is, and each difference as soon as it is known. It prints on a
 * thread of its own, so that neither a long explanation nor a blocked pipe holds up the results.
 */
final class Progress implements Runner.Listener {
  /** More than this is no longer read one by one; the summary counts the rest. */
  private static final int MOST_EXPLAINED = 50;

  private static final int BAR_WIDTH = 24;
  private static final long REDRAW_MILLIS = 200;
  private static final long PLAIN_LINE_MILLIS = 15_000;

  private final Terminal terminal;
  private final Plan plan;
  private final int total;
  private final Instant start = Instant.now();
  private final ScheduledExecutorService printer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "conform-progress");
            thread.setDaemon(true);
            return thread;
          });
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger differing = new AtomicInteger();

  private int explained;

  Progress(Terminal terminal, Plan plan) {
    this.terminal = terminal;
    this.plan = plan;
    this.total = plan.cases().size();
  }

  @Override
  public void started(Descriptor implementation) {
    Shard shard = plan.options().shard();
    terminal.println(
        Printable.of(
            "Running "
                + total
                + (total == 1 ? " case" : " cases")
                + (shard == null ? "" : " (shard " + shard + ")")
                + " on "
                + plan.adapter().name()
                + " (version "
                + implementation.version()
                + ", level "
                + Names.of(implementation.level())
                + ")"));
    long period = terminal.interactive() ? REDRAW_MILLIS : PLAIN_LINE_MILLIS;
    printer.scheduleAtFixedRate(this::tick, period, period, TimeUnit.MILLISECONDS);
  }

  @Override
  public void finished(CaseResult result, List<Difference> differences) {
    done.incrementAndGet();
    for (Difference difference : differences) {
      differing.incrementAndGet();
      if (isLackedFlag(result, difference)) {
        continue;
      }
      if (++explained <= MOST_EXPLAINED) {
        printer.execute(() -> explain(result, difference));
      } else if (explained == MOST_EXPLAINED + 1) {
        printer.execute(
            () -> terminal.println("\nFurther differences are in the results and the dashboard."));
      }
    }
  }

  private void explain(CaseResult result, Difference difference) {
    String account;
    try {
      account = FailureText.of(plan, result, difference);
    } catch (RuntimeException e) {
      // The executor would swallow it, and with it the difference.
      account = Printable.of(FailureText.heading(difference) + "\n  it cannot be explained: " + e);
    }
    String[] text = account.split("\n", 2);
    terminal.println("\n" + terminal.bad(text[0]) + "\n" + text[1].stripTrailing());
  }

  /** One missing flag makes many cases unsupported; the summary names it once. */
  private static boolean isLackedFlag(CaseResult result, Difference difference) {
    return difference.type() == Difference.Type.NEWLY_UNSUPPORTED
        && result.andTwin().stream()
            .filter(each -> each.id().equals(difference.id()))
            .anyMatch(each -> Runner.lackedFlags(each).isPresent());
  }

  /** Ends the progress line. Explanations that are due still follow. */
  void stop() {
    printer.execute(terminal::clearStatus);
    printer.shutdown();
  }

  /** Waits for the explanations; after an interrupt, only for a moment. */
  void finishExplaining(boolean patiently) throws InterruptedException {
    try {
      printer.awaitTermination(patiently ? Long.MAX_VALUE : 1, TimeUnit.SECONDS);
    } finally {
      printer.shutdownNow();
    }
  }

  private void tick() {
    String counts =
        done
            + "/"
            + total
            + " cases, "
            + differing
            + " unexpected, "
            + Duration.between(start, Instant.now()).toSeconds()
            + " s";
    if (terminal.interactive()) {
      int filled = (int) ((long) BAR_WIDTH * done.get() / Math.max(1, total));
      terminal.status("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + counts);
    } else {
      terminal.println(counts);
    }
  }
}
