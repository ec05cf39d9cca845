package org.dartconformance.internal.reports.board;

import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;

/** One implementation's outcomes on a feature, or on the whole suite. */
public record Score(Tally shipped, Tally proposed) {
  public static final Score NONE = new Score(Tally.NONE, Tally.NONE);

  static Score of(Scope scope, Outcome outcome) {
    Tally one = Tally.of(outcome);
    return scope == Scope.SHIPPED ? new Score(one, Tally.NONE) : new Score(Tally.NONE, one);
  }

  public Tally in(Scope scope) {
    return scope == Scope.SHIPPED ? shipped : proposed;
  }

  Score plus(Score other) {
    return new Score(shipped.plus(other.shipped), proposed.plus(other.proposed));
  }

  Score outOf(Results.Size size) {
    return new Score(shipped.outOf(size.shipped()), proposed.outOf(size.proposed()));
  }
}
