package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;

/**
 * Where covariant generics and the {@code covariant} keyword call for checks at run time (language
 * specification, "Covariant Parameters").
 */
public final class Covariance {
  private Covariance() {}

  /** Whether the callee has to check this parameter of an instance member. */
  public static boolean isCovariant(ParameterElement parameter) {
    ExecutableElement member = parameter.owner();
    return member instanceof FunctionElement
        && !member.isStatic()
        && member.container() instanceof ClassElement owner
        && !owner.isExtensionType()
        && isCovariantIn(owner, parameter);
  }

  /** Whether the parameter is covariant for either reason, given the superinterfaces of a class. */
  public static boolean isCovariantIn(ClassElement element, ParameterElement parameter) {
    for (ParameterElement related : relatedParameters(element, parameter)) {
      if (related.saysCovariant()
          || usesClassParameter(related.owner(), related.type(), Variance.CONTRAVARIANT)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the keyword stands on the parameter or on its like in any superinterface. */
  public static boolean isDeclaredCovariantIn(ClassElement element, ParameterElement parameter) {
    for (ParameterElement related : relatedParameters(element, parameter)) {
      if (related.saysCovariant()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the caller has to check what it reads from, or is returned by, this member. */
  public static boolean needsCallerCheck(FunctionElement member) {
    return !member.isStatic()
        && usesClassParameter(member, member.returnType(), Variance.COVARIANT);
  }

  /** Whether a type in this position uses an unmarked type parameter other than covariantly. */
  public static boolean usesClassParameter(
      ExecutableElement member, DartType type, Variance position) {
    if (member.container() instanceof ClassElement owner && !owner.isExtensionType()) {
      for (TypeParameterElement parameter : owner.typeParameters()) {
        if (!parameter.hasDeclaredVariance()
            && !Variance.COVARIANT.allows(position.compose(Variance.of(parameter, type)))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<ParameterElement> relatedParameters(
      ClassElement element, ParameterElement parameter) {
    List<ParameterElement> related = new ArrayList<>();
    for (ClassElement owner : Hierarchy.supertypesOf(element).keySet()) {
      FunctionElement member = owner.instanceMember(parameter.owner().memberName());
      ParameterElement like = member == null ? null : member.parameterLike(parameter);
      if (like != null) {
        related.add(like);
      }
    }
    return related;
  }
}
