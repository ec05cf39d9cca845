package org.dartconformance.internal.reference.design.unsafevariancewarning;

import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.Covariance;

/** Warns of each member whose callers have to check its value. */
public final class UnsafeVarianceWarning implements DeclarationDesign {
  public static final Flag FLAG =
      Flag.proposal("unsafe-variance-warning", new UnsafeVarianceWarning());

  @Override
  public void checkClass(ClassElement element, Reporter reporter) {
    for (FunctionElement member : element.instanceMembers().values()) {
      if (Covariance.needsCallerCheck(member)) {
        reporter.warning(
            member.offset(),
            Kind.UNSAFE_VARIANCE,
            "Using '"
                + member.name()
                + "' may throw, because its type '"
                + member.returnType()
                + "' is not covariant.");
      }
    }
  }
}
