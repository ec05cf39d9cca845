package org.dartconformance.internal.fuzz.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.fuzz.generate.Candidate;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.oracle.Oracle;

/**
 * The causes behind the cases that the expectation file lists, and behind the disputed ones. Those
 * cases are run when the first disagreement needs them, and reduced when one has their symptom.
 */
final class KnownFaults {
  private final List<TestCase> notYetRun;
  private final Deque<TestCase> crashesNotYetRun;
  private final Oracle oracle;
  private final Comparer comparer;
  private final Reducer reducer;
  private final List<Cause> byPlace = new ArrayList<>();
  private final List<Cause> reduced = new ArrayList<>();
  private final List<Disagreement> notYetReduced = new ArrayList<>();

  KnownFaults(SearchPlan plan, Oracle oracle, Comparer comparer, Reducer reducer) {
    this.notYetRun = new ArrayList<>(plan.known());
    this.crashesNotYetRun = new ArrayDeque<>(plan.knownToCrash());
    this.oracle = oracle;
    this.comparer = comparer;
    this.reducer = reducer;
  }

  /** Whether a known case is seen to have this cause, without reducing any. */
  boolean explains(Cause cause) throws StartException, InterruptedException {
    run(notYetRun);
    notYetRun.clear();
    // Each of these takes its process down, so they run singly and only as far as needed.
    while (cause.symptom().isCostly() && !crashesNotYetRun.isEmpty() && !isNoted(cause)) {
      run(List.of(crashesNotYetRun.removeFirst()));
    }
    return isNoted(cause);
  }

  private boolean isNoted(Cause cause) {
    return byPlace.stream().anyMatch(known -> known.sharesPlaceWith(cause))
        || reduced.stream().anyMatch(known -> known.explains(cause));
  }

  /** The same for the cause of a reduced program, which is worth a closer look. */
  boolean explainsReduced(Cause cause) throws StartException, InterruptedException {
    if (explains(cause)) {
      return true;
    }
    if (!cause.place().equals(Disagreement.ANYWHERE)) {
      List<Disagreement> alike =
          notYetReduced.stream().filter(each -> each.symptom().equals(cause.symptom())).toList();
      notYetReduced.removeAll(alike);
      reducer.reduce(alike).forEach(each -> reduced.add(causeOf(each)));
    }
    return reduced.stream().anyMatch(known -> known.explains(cause) || cause.explains(known));
  }

  private void run(List<TestCase> cases) throws StartException, InterruptedException {
    List<Candidate> candidates =
        cases.stream()
            .filter(each -> oracle.target().flags().containsAll(each.needs()))
            .map(
                each ->
                    new Candidate(oracle.examine(each.program()), each.expect(), each.id(), null))
            .toList();
    List<Observation> observations = comparer.observe(candidates, observation -> {});
    for (int i = 0; i < candidates.size(); i++) {
      note(candidates.get(i), observations.get(i));
    }
  }

  /** A case may hold several errors, of which the implementation gets only some wrong. */
  private void note(Candidate known, Observation observation) {
    comparer
        .disagreement(known, observation)
        .ifPresent(
            disagreement -> {
              byPlace.add(causeOf(disagreement));
              notYetReduced.add(disagreement);
            });
    if (observation instanceof Observation.Analysed || observation instanceof Observation.Ran) {
      List<Diagnostic> wanted = known.subject().errors();
      List<Diagnostic> reported = Examined.errorsOf(observation);
      onOtherLines(wanted, reported)
          .forEach(error -> byPlace.add(causeOf(comparer.falseAcceptance(known, error))));
      onOtherLines(reported, wanted)
          .forEach(error -> byPlace.add(causeOf(comparer.falseError(known, error))));
    }
  }

  private static Stream<Diagnostic> onOtherLines(List<Diagnostic> errors, List<Diagnostic> others) {
    return errors.stream()
        .filter(
            error ->
                others.stream()
                    .noneMatch(
                        other ->
                            other.line() == error.line() && other.file().equals(error.file())));
  }

  private Cause causeOf(Disagreement disagreement) {
    return Cause.of(disagreement, oracle.target().level());
  }
}
