package org.dartconformance.internal.reference.supervision;

import java.util.Arrays;

/** Describes an exception that only a fault in the reference itself can cause. */
public final class InternalFaults {
  private static final String REFERENCE_PACKAGE = "org.dartconformance.internal.reference";

  private InternalFaults() {}

  /** The exception and its innermost place in the reference, in one line. */
  public static String describe(Throwable failure) {
    return failure
        + Arrays.stream(failure.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith(REFERENCE_PACKAGE))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
  }
}
