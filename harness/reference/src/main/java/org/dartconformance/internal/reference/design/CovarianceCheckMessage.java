package org.dartconformance.internal.reference.design;

import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Flag;

/** {@code covariance-check-message}: a failed caller-side check says that it is one. */
public final class CovarianceCheckMessage {
  private CovarianceCheckMessage() {}

  /** The message for a failed check on the result of {@code member}. */
  public static String describe(Features caller, String mismatch, String member) {
    return caller.has(Flag.COVARIANCE_CHECK_MESSAGE)
        ? mismatch + " in the covariance check on '" + member + "'"
        : mismatch;
  }
}
