package org.dartconformance.internal.reference.type;

import java.util.List;
import org.dartconformance.internal.reference.element.TypeParameterElement;

/** The subtype relation, the same at compile time and at run time. */
public final class Subtyping {
  private Subtyping() {}

  /** Whether a value of type {@code from} may stand where {@code to} is needed, perhaps cast. */
  public static boolean isAssignable(DartType from, DartType to) {
    return from == DynamicType.INSTANCE || isSubtype(from, to);
  }

  /** Whether each is a subtype of the other. */
  public static boolean areMutualSubtypes(DartType left, DartType right) {
    return isSubtype(left, right) && isSubtype(right, left);
  }

  /** Whether {@code sub <: sup}. The hole {@code _} and the invalid type match anything. */
  public static boolean isSubtype(DartType sub, DartType sup) {
    if (sub == sup
        || sub == NeverType.INSTANCE
        || matchesAnything(sub)
        || matchesAnything(sup)
        || Types.isTop(sup)) {
      return true;
    }
    if (sub == DynamicType.INSTANCE || sub == VoidType.INSTANCE) {
      return isSubtype(CoreTypes.NULLABLE_OBJECT, sup);
    }
    if (sub == NullType.INSTANCE) {
      return Types.isNullable(sup);
    }
    if (sub.hasQuestion()) {
      return Types.isNullable(sup) && isSubtype(sub.withoutQuestion(), sup);
    }
    if (sub instanceof FutureOrType futureOr) {
      return isSubtype(futureOr.argument(), sup) && isSubtype(futureOr.future(), sup);
    }
    return matchesSupertype(sub, sup)
        || (sub instanceof TypeParameterType variable && isBoundSubtype(variable, sup));
  }

  private static boolean matchesAnything(DartType type) {
    return type == InvalidType.INSTANCE || type == UnknownType.INSTANCE;
  }

  private static boolean isBoundSubtype(TypeParameterType variable, DartType sup) {
    return isSubtype(variable.bound(), sup)
        || (variable.promotedBound() != null && isSubtype(variable.element().bound(), sup));
  }

  /** The rules that go by the form of the supertype, for a subtype that is no union. */
  private static boolean matchesSupertype(DartType sub, DartType sup) {
    if (sup.hasQuestion()) {
      return isSubtype(sub, sup.withoutQuestion());
    }
    if (sup instanceof InterfaceType named) {
      return isInterfaceSubtype(sub, named);
    }
    if (sup instanceof FutureOrType futureOr) {
      return isSubtype(sub, futureOr.argument()) || isSubtype(sub, futureOr.future());
    }
    if (sup instanceof TypeParameterType variable) {
      if (variable.promotedBound() != null) {
        return isSubtype(sub, variable.demoted()) && isSubtype(sub, variable.promotedBound());
      }
      return sub instanceof TypeParameterType other && other.element() == variable.element();
    }
    if (sup instanceof FunctionType function) {
      return sub instanceof FunctionType other && isFunctionSubtype(other, function);
    }
    return sup instanceof RecordType record
        && sub instanceof RecordType other
        && isRecordSubtype(other, record);
  }

  private static boolean isInterfaceSubtype(DartType sub, InterfaceType sup) {
    InterfaceType instance =
        sub instanceof TypeParameterType ? null : Hierarchy.asInstanceOf(sub, sup.element());
    if (instance == null) {
      return false;
    }
    for (int i = 0; i < sup.arguments().size(); i++) {
      Variance variance = sup.element().typeParameters().get(i).variance();
      DartType actual = instance.arguments().get(i);
      DartType wanted = sup.arguments().get(i);
      if ((variance != Variance.CONTRAVARIANT && !isSubtype(actual, wanted))
          || (variance != Variance.COVARIANT && !isSubtype(wanted, actual))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFunctionSubtype(FunctionType sub, FunctionType sup) {
    if (!haveSameTypeParameters(sub, sup)) {
      return false;
    }
    if (sub.isGeneric()) {
      List<DartType> shared =
          TypeParameterElement.typesOf(Substitution.freshCopies(sub.typeParameters()));
      return isFunctionSubtype(sub.instantiate(shared), sup.instantiate(shared));
    }
    if (!acceptsArgumentsOf(sub, sup) || !isSubtype(sub.returnType(), sup.returnType())) {
      return false;
    }
    for (int i = 0; i < sup.positional().size(); i++) {
      if (!isSubtype(sup.positional().get(i), sub.positional().get(i))) {
        return false;
      }
    }
    for (NamedParameter parameter : sub.named()) {
      NamedParameter other = sup.named(parameter.name());
      if (other != null && !isSubtype(other.type(), parameter.type())) {
        return false;
      }
    }
    return true;
  }

  /** Whether both have as many type parameters, with bounds that are mutual subtypes. */
  public static boolean haveSameTypeParameters(FunctionType left, FunctionType right) {
    List<TypeParameterElement> parameters = left.typeParameters();
    if (parameters.size() != right.typeParameters().size()) {
      return false;
    }
    Substitution renaming = Substitution.renaming(right.typeParameters(), parameters);
    for (int i = 0; i < parameters.size(); i++) {
      if (!areMutualSubtypes(
          parameters.get(i).bound(), renaming.apply(right.typeParameters().get(i).bound()))) {
        return false;
      }
    }
    return true;
  }

  /** Whether every argument list that fits {@code sup} by number and names fits {@code sub}. */
  public static boolean acceptsArgumentsOf(FunctionType sub, FunctionType sup) {
    if (sub.requiredCount() > sup.requiredCount()
        || sub.positional().size() < sup.positional().size()) {
      return false;
    }
    int shared = 0;
    for (NamedParameter parameter : sub.named()) {
      NamedParameter other = sup.named(parameter.name());
      if (parameter.required() && (other == null || !other.required())) {
        return false;
      }
      shared += other == null ? 0 : 1;
    }
    return shared == sup.named().size();
  }

  private static boolean isRecordSubtype(RecordType sub, RecordType sup) {
    if (!sub.hasShapeOf(sup)) {
      return false;
    }
    List<DartType> actual = sub.fieldTypes();
    List<DartType> wanted = sup.fieldTypes();
    for (int i = 0; i < actual.size(); i++) {
      if (!isSubtype(actual.get(i), wanted.get(i))) {
        return false;
      }
    }
    return true;
  }
}
