package org.dartconformance.internal.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.dartconformance.api.Descriptor;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.Runner;
import org.dartconformance.internal.core.run.Shard;
import org.dartconformance.internal.core.text.FailureText;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.Names;

/** Shows a run as it goes: how far it is, and each difference as soon as it is known. */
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
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private int done;
  private int differing;
  private int explained;
  private boolean stopped;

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
    clock.scheduleAtFixedRate(this::tick, period, period, TimeUnit.MILLISECONDS);
  }

  @Override
  public synchronized void finished(CaseResult result, List<Difference> differences) {
    done++;
    for (Difference difference : differences) {
      differing++;
      if (isLackedFlag(result, difference)) {
        continue;
      }
      if (++explained <= MOST_EXPLAINED) {
        String[] text = FailureText.of(plan, result, difference).split("\n", 2);
        terminal.println("\n" + terminal.bad(text[0]) + "\n" + text[1].stripTrailing());
      } else if (explained == MOST_EXPLAINED + 1) {
        terminal.println("\nFurther differences are in the results and the dashboard.");
      }
    }
  }

  /** One missing flag makes many cases unsupported; the summary names it once. */
  private static boolean isLackedFlag(CaseResult result, Difference difference) {
    return difference.type() == Difference.Type.NEWLY_UNSUPPORTED
        && result.andTwin().stream()
            .filter(each -> each.id().equals(difference.id()))
            .anyMatch(each -> Runner.lackedFlags(each).isPresent());
  }

  synchronized void stop() {
    stopped = true;
    clock.shutdownNow();
    terminal.clearStatus();
  }

  private synchronized void tick() {
    if (stopped) {
      return;
    }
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
      int filled = (int) ((long) BAR_WIDTH * done / Math.max(1, total));
      terminal.status("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + counts);
    } else {
      terminal.println(counts);
    }
  }
}
