package org.dartconformance.internal.fuzz.search;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.fuzz.generate.Candidate;
import org.dartconformance.internal.fuzz.generate.Generator;
import org.dartconformance.internal.fuzz.generate.Originals;
import org.dartconformance.internal.fuzz.oracle.Oracle;
import org.dartconformance.internal.fuzz.oracle.Target;
import org.dartconformance.internal.input.BadInputException;

/** Carries out a plan: makes programs, runs them in batches, and settles each disagreement. */
public final class Search {
  private static final int FIRST_BATCH = 20;
  private static final int LARGEST_BATCH = 600;

  /** Hears of a search, on the thread that runs it. */
  public interface Listener {
    void started(Descriptor implementation, Target target, int originals);

    /** A finding is reduced, and has recurred alone. */
    void found(Disagreement finding);

    /** The search was stopped before it could reduce and confirm this. */
    void leftOpen(Disagreement disagreement);
  }

  private final SearchPlan plan;
  private final Counts counts;
  private final Listener listener;
  private final long start = System.nanoTime();

  private Search(SearchPlan plan, Counts counts, Listener listener) {
    this.plan = plan;
    this.counts = counts;
    this.listener = listener;
  }

  /** Searches until the plan's count or time is reached, or no new program can be made. */
  public static void run(SearchPlan plan, Counts counts, Listener listener)
      throws StartException, InterruptedException {
    try (Implementation implementation = Adapters.start(plan.adapter(), plan.settings());
        Oracle oracle =
            new Oracle(
                Target.of(
                    plan.adapter().name(),
                    implementation.descriptor(),
                    plan.vocabulary(),
                    plan.version()))) {
      Originals originals = originalsFor(plan, oracle);
      listener.started(implementation.descriptor(), oracle.target(), originals.size());
      new Search(plan, counts, listener)
          .run(
              implementation,
              oracle,
              new Generator(originals, oracle, plan.vocabulary(), plan.seed()));
    } catch (CancellationException e) {
      Thread.interrupted();
      throw new InterruptedException("the search was stopped");
    }
  }

  private static Originals originalsFor(SearchPlan plan, Oracle oracle) {
    Target target = oracle.target();
    Set<String> lacked = new TreeSet<>(plan.enabled());
    lacked.removeAll(target.flags());
    if (!lacked.isEmpty()) {
      throw new BadInputException(
          "--enable names flags that " + target.name() + " lacks: " + String.join(", ", lacked));
    }
    Originals originals =
        new Originals(plan.originals(), plan.enabled(), oracle, plan.vocabulary());
    if (originals.size() == 0) {
      throw new BadInputException(
          "no case to start from: each chosen one needs a flag that "
              + target.name()
              + " lacks or that contradicts --enable, is disputed, or is listed in the expectation file");
    }
    return originals;
  }

  private void run(Implementation implementation, Oracle oracle, Generator generator)
      throws StartException, InterruptedException {
    Comparer comparer = new Comparer(implementation, plan.settings(), plan.vocabulary());
    Reducer reducer =
        new Reducer(oracle, comparer, plan.vocabulary(), () -> shareOfTimeUsed() >= 2);
    Triage triage =
        new Triage(
            oracle,
            comparer,
            reducer,
            new KnownFaults(plan, oracle, comparer, reducer),
            counts,
            listener::found);
    try (ProgramSupply supply = new ProgramSupply(generator, plan.count(), LARGEST_BATCH)) {
      List<Candidate> batch;
      while (!(batch = supply.take(batchSize(), () -> shareOfTimeUsed() >= 1)).isEmpty()) {
        List<Candidate> candidates = batch;
        counts.printing.addAndGet(
            (int) candidates.stream().filter(each -> each.subject().prints()).count());
        comparer
            .disagreements(candidates, comparer.observe(candidates, this::count))
            .forEach(triage::add);
        long judged = System.nanoTime();
        triage.settleAll();
        counts.settlingNanos.addAndGet(System.nanoTime() - judged);
      }
    } catch (InterruptedException | CancellationException | StartException e) {
      // Ctrl-C reaches child processes too, so a crash just before it says nothing.
      Thread.interrupted();
      triage.unsettled().stream()
          .filter(each -> !each.symptom().isCostly())
          .forEach(listener::leftOpen);
      throw e;
    }
    if (counts.tried() == 0 && shareOfTimeUsed() < 1) {
      throw new BadInputException(
          "no program could be made from the chosen cases: the reference fails them at language version "
              + oracle.target().version()
              + ", or their results are unspecified");
    }
  }

  private void count(Observation observation) {
    counts.tried.incrementAndGet();
    if (observation instanceof Observation.Unsupported) {
      counts.unsupported.incrementAndGet();
    }
  }

  /** Under a time limit, a batch is as large as the speed so far lets it be. */
  private int batchSize() {
    if (plan.time() == null) {
      return LARGEST_BATCH;
    }
    double used = shareOfTimeUsed();
    return (int) Math.max(FIRST_BATCH, Math.min(LARGEST_BATCH, counts.tried() * (1 - used) / used));
  }

  private double shareOfTimeUsed() {
    Duration time = plan.time();
    return time == null ? 0 : (double) (System.nanoTime() - start) / time.toNanos();
  }
}
