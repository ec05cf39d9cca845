package org.dartconformance.internal.reference.design.covariancecheckmessage;

import org.dartconformance.internal.reference.interpreter.RuntimeDesign;
import org.dartconformance.internal.reference.source.Flag;

/** A failed caller-side check says that it is one. */
public final class CovarianceCheckMessage implements RuntimeDesign {
  public static final Flag FLAG =
      Flag.proposal("covariance-check-message", new CovarianceCheckMessage());

  @Override
  public String describeFailedCallerCheck(String message, String member) {
    return message + " in the covariance check on '" + member + "'";
  }
}
