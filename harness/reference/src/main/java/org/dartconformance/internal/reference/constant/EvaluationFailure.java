package org.dartconformance.internal.reference.constant;

import org.jspecify.annotations.Nullable;

/** Ends the evaluation of a constant. It has no reason if the error was reported elsewhere. */
final class EvaluationFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  EvaluationFailure(@Nullable String reason) {
    super(reason, null, false, false);
  }

  static EvaluationFailure reportedElsewhere() {
    return new EvaluationFailure(null);
  }
}
