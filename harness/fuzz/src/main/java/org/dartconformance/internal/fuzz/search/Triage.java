package org.dartconformance.internal.fuzz.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.fuzz.oracle.Oracle;

/** Takes each disagreement to its end: known, a repeat, unreliable, or a reduced new finding. */
final class Triage {
  /** More at once fill the batches better, but more of them turn out to share a cause. */
  private static final int REDUCED_TOGETHER = 8;

  private record Open(Disagreement disagreement, Cause cause) {}

  private final Oracle oracle;
  private final Comparer comparer;
  private final Reducer reducer;
  private final KnownFaults known;
  private final Counts counts;
  private final Consumer<Disagreement> report;
  private final List<Open> open = new ArrayList<>();
  private final List<Cause> found = new ArrayList<>();

  Triage(
      Oracle oracle,
      Comparer comparer,
      Reducer reducer,
      KnownFaults known,
      Counts counts,
      Consumer<Disagreement> report) {
    this.oracle = oracle;
    this.comparer = comparer;
    this.reducer = reducer;
    this.known = known;
    this.counts = counts;
    this.report = report;
  }

  void add(Disagreement disagreement) {
    counts.disagreements.incrementAndGet();
    open.add(new Open(disagreement, causeOf(disagreement)));
  }

  /** One disagreement for each cause that is not settled yet. */
  List<Disagreement> unsettled() {
    return distinct(open, Integer.MAX_VALUE).stream().map(Open::disagreement).toList();
  }

  void settleAll() throws StartException, InterruptedException {
    open.sort(
        Comparator.comparing((Open each) -> each.cause().symptom().isCostly())
            .thenComparing(each -> each.disagreement().program().source().length()));
    for (dropExplained(); !open.isEmpty(); dropExplained()) {
      List<Open> wave = new ArrayList<>();
      for (Open each : distinct(open, REDUCED_TOGETHER)) {
        if (oracle.holdsToday(each.disagreement().candidate().subject())) {
          wave.add(each);
        } else {
          close(each, counts.unreliable);
        }
      }
      List<Disagreement> reduced = reducer.reduce(wave.stream().map(Open::disagreement).toList());
      for (int i = 0; i < wave.size(); i++) {
        close(wave.get(i), settle(reduced.get(i)));
      }
    }
  }

  private void dropExplained() throws StartException, InterruptedException {
    for (Open each : List.copyOf(open)) {
      if (found.stream().anyMatch(cause -> cause.explains(each.cause()))) {
        close(each, counts.repeats);
      } else if (known.explains(each.cause())) {
        close(each, counts.known);
      }
    }
  }

  /** Returns the count that the disagreement belongs to. */
  private AtomicInteger settle(Disagreement reduced) throws StartException, InterruptedException {
    Cause cause = causeOf(reduced);
    if (found.stream().anyMatch(earlier -> earlier.explains(cause) || cause.explains(earlier))) {
      found.add(cause);
      return counts.repeats;
    } else if (known.explainsReduced(cause)) {
      return counts.known;
    }
    Optional<Disagreement> alone =
        comparer.compare(List.of(reducer.withFewestFlags(reduced).candidate())).stream()
            .filter(again -> again.symptom().equals(reduced.symptom()))
            .findFirst();
    if (alone.isEmpty()) {
      return counts.unreliable;
    }
    found.add(cause);
    report.accept(alone.get());
    return counts.findings;
  }

  private void close(Open settled, AtomicInteger count) {
    open.removeIf(each -> each == settled);
    count.incrementAndGet();
  }

  private static List<Open> distinct(List<Open> all, int most) {
    List<Open> chosen = new ArrayList<>();
    for (Open each : all) {
      if (chosen.size() < most
          && chosen.stream().noneMatch(other -> other.cause().sharesPlaceWith(each.cause()))) {
        chosen.add(each);
      }
    }
    return chosen;
  }

  private Cause causeOf(Disagreement disagreement) {
    return Cause.of(disagreement, oracle.target().level());
  }
}
