package org.dartconformance.internal.core.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.gate.Gate;
import org.dartconformance.internal.core.gate.UnmatchedId;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.Results;
import org.jspecify.annotations.Nullable;

/** Carries out a plan: observes, judges and gates. The CLI, JUnit and TestNG all run through it. */
public final class Runner {
  /**
   * Ctrl-C reaches child processes too, a moment before it reaches this thread, so crashes just
   * before an interrupt say nothing about their cases.
   */
  private static final Duration SIGNAL_LAG = Duration.ofSeconds(1);

  private static final String LACKS = "the implementation lacks the flags: ";

  /** Hears of a run's progress, on the thread that runs it. */
  public interface Listener {
    default void started(Descriptor implementation) {}

    /** A case is done, with its twin and its repeats. */
    void finished(CaseResult result, List<Difference> differences);
  }

  /**
   * The end of a run.
   *
   * @param failure set if the implementation stopped being able to start part of the way through
   */
  public record Ending(Results results, @Nullable StartException failure) {}

  private final Plan plan;
  private final Listener listener;
  private final Gate gate;
  private final List<UnmatchedId> unmatched;
  private final Instant started = Instant.now();
  private final Map<String, Tally> open = new HashMap<>();
  private final Map<String, CaseResult> finished = new TreeMap<>();
  private final Map<String, Instant> crashes = new HashMap<>();
  private final Queue<Restart> failedBatches = new ConcurrentLinkedQueue<>();

  private Runner(Plan plan, Listener listener) {
    this.plan = plan;
    this.listener = listener;
    this.gate = new Gate(plan.expectations());
    this.unmatched = plan.unmatchedIds();
  }

  /**
   * Runs the plan. An interrupt after the start ends it early with incomplete results.
   *
   * @throws StartException if the implementation does not start at all
   */
  public static Ending run(Plan plan, Listener listener)
      throws StartException, InterruptedException {
    return new Runner(plan, listener).run();
  }

  /** The flags for want of which a case was not even tried, if that is what happened. */
  public static Optional<String> lackedFlags(CaseResult result) {
    return Optional.ofNullable(result.observed())
        .map(Observed::detail)
        .filter(detail -> detail.startsWith(LACKS))
        .map(detail -> detail.substring(LACKS.length()));
  }

  private Ending run() throws StartException, InterruptedException {
    Settings settings = plan.options().settings(plan.suite().vocabulary());
    try (Implementation implementation = Adapters.start(plan.adapter(), settings)) {
      Descriptor descriptor = implementation.descriptor();
      listener.started(descriptor);
      try {
        for (int round = 0; round < plan.options().repeat(); round++) {
          runRound(implementation, settings);
        }
        return new Ending(results(implementation, true), null);
      } catch (InterruptedException e) {
        keepPartialResults();
        return new Ending(results(implementation, false), null);
      } catch (StartException e) {
        keepPartialResults();
        return new Ending(results(implementation, false), e);
      }
    }
  }

  private void runRound(Implementation implementation, Settings settings)
      throws StartException, InterruptedException {
    Descriptor descriptor = implementation.descriptor();
    Judge judge = new Judge(descriptor.level(), plan.suite().vocabulary().kinds());
    List<TestCase> tried = new ArrayList<>();
    List<Program> programs = new ArrayList<>();
    for (TestCase testCase : plan.cases()) {
      open.computeIfAbsent(testCase.id(), id -> new Tally(testCase, plan.options().repeat()));
      TestCase twin = testCase.twin();
      for (TestCase each : twin == null ? List.of(testCase) : List.of(testCase, twin)) {
        Set<String> lacked = new TreeSet<>(each.needs());
        lacked.removeAll(descriptor.flags());
        if (lacked.isEmpty() || plan.options().force()) {
          Set<String> flags = new HashSet<>(each.needs());
          flags.removeAll(lacked);
          tried.add(each);
          programs.add(new Program(each.source(), each.files(), flags));
        } else {
          record(judge.judge(each, new Observation.Unsupported(LACKS + String.join(", ", lacked))));
        }
      }
    }
    Dispatcher.observe(
        implementation,
        settings,
        programs,
        index -> tried.get(index).expect().negative(),
        failedBatches::add,
        (index, observation) -> record(judge.judge(tried.get(index), observation)));
  }

  private void record(CaseResult verdict) {
    String id = TestCase.withoutTwin(verdict.id());
    if (verdict.outcome() == Outcome.CRASH) {
      crashes.put(id, Instant.now());
    }
    Optional<CaseResult> whole = requireNonNull(open.get(id)).add(verdict).map(gate::explain);
    if (whole.isPresent()) {
      open.remove(id);
      finished.put(id, whole.get());
      listener.finished(whole.get(), gate.differences(whole.get()));
    }
  }

  private void keepPartialResults() {
    open.forEach(
        (id, tally) ->
            tally.soFar().map(gate::explain).ifPresent(result -> finished.put(id, result)));
    Instant doubtfulSince = Instant.now().minus(SIGNAL_LAG);
    finished.keySet().removeIf(id -> crashes.getOrDefault(id, Instant.MIN).isAfter(doubtfulSince));
  }

  private Results results(Implementation implementation, boolean complete) {
    Descriptor descriptor = implementation.descriptor();
    List<Difference> differences = new ArrayList<>();
    finished.values().forEach(result -> differences.addAll(gate.differences(result)));
    unmatched.forEach(id -> id.difference().ifPresent(differences::add));
    RunOptions options = plan.options();
    List<Restarts> restarts =
        Restarts.of(
            Stream.concat(implementation.restarts().stream(), failedBatches.stream()).toList());
    if (options.failOnRestart()) {
      Restarts.difference(plan.adapter().name(), restarts).ifPresent(differences::add);
    }

    return new Results(
        Results.FORMAT,
        new Results.Tested(
            plan.adapter().name(),
            descriptor.version(),
            descriptor.level(),
            List.copyOf(new TreeSet<>(descriptor.flags()))),
        complete,
        new Results.Run(
            started.toString(),
            Duration.between(started, Instant.now()).toMillis(),
            options.impl(),
            options.isolation(),
            options.force(),
            plan.selected().size(),
            Digests.selection(plan.selected().stream().map(TestCase::id).toList()),
            plan.wholeSuite(),
            Objects.toString(options.shard(), null),
            options.failOnRestart(),
            restarts),
        plan.suiteInfo(),
        new Results.GateInfo(
            complete && differences.isEmpty(), plan.recordedExpectations(), differences),
        List.copyOf(finished.values()));
  }
}
