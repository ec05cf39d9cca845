package org.dartconformance.internal.reference.design.variance;

import java.util.Objects;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.Covariance;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Variance;

/**
 * A marked type parameter occurs in members only as its modifier allows (variance draft, "Variance
 * Rules").
 */
public final class DeclaredVariance implements DeclarationDesign {
  public static final Flag FLAG =
      Flag.proposal("variance", ProposedSyntax.VARIANCE_MODIFIER, new DeclaredVariance());

  @Override
  public void checkClass(ClassElement element, Reporter reporter) {
    for (TypeParameterElement parameter : element.typeParameters()) {

      if (!parameter.hasDeclaredVariance()) {
        continue;
      }
      for (FunctionElement member : element.instanceMembers().values()) {
        check(parameter, member.returnType(), Variance.COVARIANT, member.offset(), reporter);
        for (TypeParameterElement own : member.typeParameters()) {
          int offset = Objects.requireNonNull(own.declaration()).offset();
          check(parameter, own.bound(), Variance.INVARIANT, offset, reporter);
          if (own.staticBound() != null) {
            check(parameter, own.staticBound(), Variance.INVARIANT, offset, reporter);
          }
        }
        for (ParameterElement formal : member.parameters()) {
          // `covariant` excuses an occurrence in the wrong direction, but not an invariant one.
          if (!Covariance.isDeclaredCovariantIn(element, formal)
              || Variance.hasInvariantOccurrence(parameter, formal.type())) {
            check(parameter, formal.type(), Variance.CONTRAVARIANT, formal.offset(), reporter);
          }
        }
      }
    }
  }

  private static void check(
      TypeParameterElement parameter,
      DartType type,
      Variance position,
      int offset,
      Reporter reporter) {
    if (!parameter.variance().allows(position.compose(Variance.of(parameter, type)))) {
      reporter.error(
          offset,
          Kind.INVALID_VARIANCE,
          "The variance of '" + parameter.name() + "' does not allow it in this position.");
    }
  }
}
