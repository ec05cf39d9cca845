package org.dartconformance.internal.core.run;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.jspecify.annotations.Nullable;

/** Gathers the verdicts of a case's repeats and of its twin into one result. */
final class Tally {
  private final int repeat;
  private final Attempts own = new Attempts();
  private final @Nullable Attempts twin;

  Tally(TestCase testCase, int repeat) {
    this.repeat = repeat;
    this.twin = testCase.twin() == null ? null : new Attempts();
  }

  /** Adds a verdict, and gives the case's result once it is the last. */
  Optional<CaseResult> add(CaseResult verdict) {
    boolean ofTwin = verdict.id().endsWith(TestCase.TWIN_SUFFIX);
    (ofTwin ? requireNonNull(twin) : own).add(verdict);
    if (own.count < repeat || (twin != null && twin.count < repeat)) {
      return Optional.empty();
    }
    return soFar();
  }

  /** What is known of the case, for a run that is cut short. */
  Optional<CaseResult> soFar() {
    return Optional.ofNullable(own.result())
        .map(result -> result.withTwin(twin == null ? null : twin.result()));
  }

  private static final class Attempts {
    private final Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
    private @Nullable CaseResult worst;
    private int count;

    void add(CaseResult verdict) {
      count++;
      outcomes.add(verdict.outcome());
      if (worst == null || (!worst.outcome().failing() && verdict.outcome() != Outcome.PASS)) {
        worst = verdict;
      }
    }

    @Nullable CaseResult result() {
      return worst == null || outcomes.size() == 1 ? worst : worst.withFlaky(List.copyOf(outcomes));
    }
  }
}
