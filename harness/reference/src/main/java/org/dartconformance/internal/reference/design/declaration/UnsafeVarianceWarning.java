package org.dartconformance.internal.reference.design.declaration;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.Covariance;

/** {@code unsafe-variance-warning}: warns of each member whose callers have to check its value. */
final class UnsafeVarianceWarning implements DeclarationDesign {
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
