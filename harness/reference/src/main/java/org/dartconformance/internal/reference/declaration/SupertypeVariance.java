package org.dartconformance.internal.reference.declaration;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Variance;

/** A type parameter occurs in a supertype only as its variance allows: covariantly, if unmarked. */
final class SupertypeVariance {
  private SupertypeVariance() {}

  static void check(ClassElement element, InterfaceType supertype, Reporter reporter) {
    for (TypeParameterElement parameter : element.typeParameters()) {
      if (!parameter.variance().allows(Variance.of(parameter, supertype))) {
        reporter.error(
            element.offset(),
            Kind.INVALID_VARIANCE,
            "The variance of '"
                + parameter.name()
                + "' does not allow its position in the supertype '"
                + supertype
                + "'.");
      }
    }
  }
}
