package org.dartconformance.internal.impact.comparison;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.impact.workspace.FileGroup;
import org.dartconformance.internal.impact.workspace.PlatformChoice;
import org.dartconformance.internal.impact.workspace.WebSources;
import org.dartconformance.internal.impact.workspace.Workspace;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.interpreter.RuntimeDesign;
import org.dartconformance.internal.reference.source.Design;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Sources;
import org.dartconformance.internal.reference.supervision.WorkerThreads;

/** Analyses a workspace without and with a flag, on the reference's front end. Nothing is run. */
public final class CodeComparison {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final long WATCH_INTERVAL_MILLIS = 200;

  /** The findings, and the verdict on each library that was analysed. */
  public record Result(CodeFindings findings, List<LibraryVerdict> libraries) {
    /** Adds these findings to those of runs, with a verdict on each library that was not run. */
    public Findings addedTo(Findings runs, Set<String> run) {
      List<LibraryVerdict> others =
          libraries.stream().filter(each -> !run.contains(each.file().path())).toList();
      return runs.withCode(
          findings,
          others.stream().flatMap(each -> each.finding().stream()).toList(),
          (int) others.stream().filter(LibraryVerdict::isUnchanged).count());
    }
  }

  /** Hears how far the work is, a few times a second. Each file is two steps. */
  public interface Listener {
    void progressed(int steps, int total);
  }

  private final Workspace workspace;
  private final PlatformChoice platforms;
  private final Faults faults;
  private final AtomicInteger steps = new AtomicInteger();

  /** Counts all files, those that are analysed again included, to tell when the work is stuck. */
  private final AtomicInteger beats = new AtomicInteger();

  /** The faults are those that the workspace reports to. They are listed among the errors. */
  public CodeComparison(Workspace workspace, PlatformChoice platforms, Faults faults) {
    this.workspace = workspace;
    this.platforms = platforms;
    this.faults = faults;
  }

  /** Whether the reference has all these flags. */
  public static boolean knows(Collection<String> flags) {
    return Designs.ids().containsAll(flags);
  }

  /** Compares with {@code flag} off and on. The {@code enabled} flags are on both times. */
  public Result run(String flag, List<String> enabled, Listener listener)
      throws InterruptedException {
    Features off = featuresOf(enabled.stream().filter(each -> !each.equals(flag)));
    Features on = featuresOf(Stream.concat(enabled.stream(), Stream.of(flag)));
    FutureTask<Result> work = new FutureTask<>(() -> compare(off, on, isRunTimeOnly(flag)));
    Thread thread = WorkerThreads.create(work);
    thread.start();
    try {
      return watch(work, thread, listener);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        throw new BadInputException(
            "the code does not fit in memory; analyse fewer folders at once, or give Java a larger"
                + " heap, as with CONFORM_JAVA_OPTS=-Xmx8g or java -Xmx8g");
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** The question is what the design does once a package upgrades, so its version has no say. */
  private static Features featuresOf(Stream<String> flags) {
    return Designs.features(flags.toList()).withFlagsInOlderVersions();
  }

  private static boolean isRunTimeOnly(String flag) {
    List<Design> designs = Designs.features(List.of(flag)).designs(Design.class);
    return !designs.isEmpty() && designs.stream().allMatch(RuntimeDesign.class::isInstance);
  }

  private Result watch(FutureTask<Result> work, Thread thread, Listener listener)
      throws InterruptedException, ExecutionException {
    int seen = -1;
    long deadline = 0;
    while (true) {
      try {
        return work.get(WATCH_INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        int done = beats.get();
        boolean isStuck = done == seen && System.nanoTime() - deadline > 0;
        if (isStuck) {
          // This stops the library under way, and the work goes on with the next.
          thread.interrupt();
        }
        if (isStuck || done != seen) {
          seen = done;
          deadline = System.nanoTime() + PATIENCE.toNanos();
        }
        listener.progressed(steps.get(), 2 * workspace.files().size());
      }
    }
  }

  private Result compare(Features off, Features on, boolean runTimeOnly) {
    Tally tally = new Tally(workspace, runTimeOnly);
    for (FileGroup group : workspace.groups()) {
      compare(group, off, on, tally);
    }
    return new Result(tally.findings(platforms.used(), faults.list()), tally.verdicts());
  }

  /** One analysis after the other, so that only one set of syntax trees is in memory. */
  private void compare(FileGroup group, Features off, Features on, Tally tally) {
    AnalysisPass.Input vm =
        new AnalysisPass.Input(
            group, group.files(), platforms.platformOf(group, faults), new TypeNames());
    Snapshot without = analyse(vm, off, Map.of(), this::step);
    // A library that is only for the web may not fit what conditional imports choose on the VM.
    Sources web = new WebSources(group);
    List<String> erroneous = without.filesOf(library -> without.errorsIn(library) > 0);
    Snapshot onWeb = analyse(vm.of(web, erroneous), off, Map.of(), beats::incrementAndGet);
    Predicate<String> isForWeb = library -> onWeb.errorsIn(library) < without.errorsIn(library);
    AnalysisPass.Input forWeb = vm.of(web, onWeb.filesOf(isForWeb));
    tally.add(onWeb, analyse(forWeb, on, onWeb.facts(), beats::incrementAndGet), isForWeb);
    Snapshot with = analyse(vm, on, without.facts(), this::step);
    tally.add(without, with, isForWeb.negate());
    tally.addFailures(without, with);
  }

  private static Snapshot analyse(
      AnalysisPass.Input input, Features features, Map<String, FileFacts> earlier, Runnable step) {
    return new AnalysisPass(input, features, earlier).run(step);
  }

  private void step() {
    steps.incrementAndGet();
    beats.incrementAndGet();
  }
}
