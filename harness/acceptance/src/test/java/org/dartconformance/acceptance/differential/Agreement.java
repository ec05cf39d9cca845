package org.dartconformance.acceptance.differential;

import java.util.Set;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Observation.Analysed;
import org.dartconformance.api.Observation.Ran;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.core.model.Expect;

/** How the reference's observation of a program relates to the real Dart's. */
enum Agreement {
  BOTH_REJECT,
  SAME_RUN,
  /** The reference says that the program is outside its subset. */
  UNSUPPORTED,
  /** The real Dart crashed or ran out of time, so there is nothing to compare with. */
  NO_ANSWER,
  FALSE_ACCEPTANCE,
  FALSE_ERROR,
  DIFFERENT_OUTPUT,
  DIFFERENT_THROW,
  /** The reference crashed or ran out of time where the real Dart did not. */
  REFERENCE_FAILED;

  static Agreement of(Observation reference, Observation real) {
    if (!answered(real)) {
      return NO_ANSWER;
    } else if (reference instanceof Observation.Unsupported) {
      return UNSUPPORTED;
    } else if (!answered(reference)) {
      return REFERENCE_FAILED;
    } else if (!(real instanceof Ran expected)) {
      return reference instanceof Ran ? FALSE_ACCEPTANCE : BOTH_REJECT;
    } else if (!(reference instanceof Ran actual)) {
      return FALSE_ERROR;
    } else if (!Expect.normalise(actual.stdout()).equals(Expect.normalise(expected.stdout()))) {
      return DIFFERENT_OUTPUT;
    } else {
      return sameError(actual.thrown(), expected.thrown()) ? SAME_RUN : DIFFERENT_THROW;
    }
  }

  boolean compared() {
    return this != UNSUPPORTED && this != NO_ANSWER;
  }

  boolean disagrees() {
    return compared() && this != BOTH_REJECT && this != SAME_RUN;
  }

  private static boolean answered(Observation observation) {
    return observation instanceof Ran || observation instanceof Analysed;
  }

  /** Private class names and messages are an implementation's own; core supertypes are not. */
  private static boolean sameError(Thrown actual, Thrown expected) {
    if (actual == null || expected == null) {
      return actual == expected;
    }
    return actual.type().equals(expected.type())
        || (!expected.supertypes().isEmpty()
            && Set.copyOf(actual.supertypes()).equals(Set.copyOf(expected.supertypes())));
  }
}
