package org.dartconformance.internal.reference.type;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Cancellation;

/**
 * The subtype relation, by the same rules at compile time and at run time (subtyping
 * specification).
 */
public final class Subtyping {
  private static final Subtyping STATIC = new Subtyping(false);
  private static final Subtyping RUN_TIME = new Subtyping(true);

  private final boolean erasesSupertypes;

  private Subtyping(boolean erasesSupertypes) {
    this.erasesSupertypes = erasesSupertypes;
  }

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
    return STATIC.holds(sub, sup);
  }

  /** The same for two erased types, whose superinterfaces are erased as well. */
  public static boolean isSubtypeAtRunTime(DartType sub, DartType sup) {
    return RUN_TIME.holds(sub, sup);
  }

  private boolean holds(DartType sub, DartType sup) {
    Cancellation.poll();

    if (sub == sup
        || sub == NeverType.INSTANCE
        || matchesAnything(sub)
        || matchesAnything(sup)
        || Types.isTop(sup)) {
      return true;
    }
    if (sub == DynamicType.INSTANCE || sub == VoidType.INSTANCE) {
      return sup instanceof FutureOrType futureOr && holds(sub, futureOr.argument());
    }
    if (sub == NullType.INSTANCE) {
      return Types.isNullable(sup);
    }
    if (sub.hasQuestion()) {
      return Types.isNullable(sup) && holds(sub.withoutQuestion(), sup);
    }
    if (sub instanceof FutureOrType futureOr) {
      return holds(futureOr.argument(), sup) && holds(futureOr.future(), sup);
    }
    return matchesSupertype(sub, sup)
        || (sub instanceof TypeParameterType variable && isBoundSubtype(variable, sup));
  }

  private static boolean matchesAnything(DartType type) {
    return type == InvalidType.INSTANCE || type == UnknownType.INSTANCE;
  }

  private boolean isBoundSubtype(TypeParameterType variable, DartType sup) {
    // An invalid bound may be any class, but it is taken to be no bottom type or type variable.
    if (variable.bound() == InvalidType.INSTANCE) {
      DartType base = Types.unionFree(sup);
      return !(Types.isNull(base)
          || base == NeverType.INSTANCE
          || base instanceof TypeParameterType);
    }
    return variable.element().bound().equals(sup)
        || holds(variable.bound(), sup)
        || (variable.promotedBound() != null && holds(variable.demoted().bound(), sup));
  }

  /** The rules that go by the form of the supertype, for a subtype that is no union. */
  private boolean matchesSupertype(DartType sub, DartType sup) {
    if (sup.hasQuestion()) {
      return holds(sub, sup.withoutQuestion());
    }
    if (sup instanceof InterfaceType named) {
      return isInterfaceSubtype(sub, named);
    }
    if (sup instanceof FutureOrType futureOr) {
      return holds(sub, futureOr.argument()) || holds(sub, futureOr.future());
    }
    if (sup instanceof TypeParameterType variable) {
      if (variable.promotedBound() != null) {
        return holds(sub, variable.demoted()) && holds(sub, variable.promotedBound());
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

  private boolean isInterfaceSubtype(DartType sub, InterfaceType sup) {
    InterfaceType instance =
        sub instanceof TypeParameterType ? null : Hierarchy.asInstanceOf(sub, sup.element());
    if (instance == null) {
      return sub instanceof InterfaceType named
          && Hierarchy.mayBeSubclass(named.element(), sup.element());
    }
    List<DartType> arguments =
        (erasesSupertypes ? (InterfaceType) Erasure.erase(instance) : instance).arguments();
    for (int i = 0; i < sup.arguments().size(); i++) {
      Variance variance = sup.element().typeParameters().get(i).variance();
      DartType actual = arguments.get(i);
      DartType wanted = sup.arguments().get(i);
      if ((variance != Variance.CONTRAVARIANT && !holds(actual, wanted))
          || (variance != Variance.COVARIANT && !holds(wanted, actual))) {
        return false;
      }
    }
    return true;
  }

  private boolean isFunctionSubtype(FunctionType sub, FunctionType sup) {
    if (!haveSameTypeParameters(sub, sup)) {
      return false;
    }
    if (sub.isGeneric()) {
      List<DartType> shared =
          TypeParameterElement.typesOf(Substitution.freshCopies(sub.typeParameters()));
      return isFunctionSubtype(sub.instantiate(shared), sup.instantiate(shared));
    }
    if (!acceptsArgumentsOf(sub, sup) || !holds(sub.returnType(), sup.returnType())) {
      return false;
    }
    for (int i = 0; i < sup.positional().size(); i++) {
      if (!holds(sup.positional().get(i), sub.positional().get(i))) {
        return false;
      }
    }
    for (NamedParameter parameter : sub.named()) {
      NamedParameter other = sup.named(parameter.name());
      if (other != null && !holds(other.type(), parameter.type())) {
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
      TypeParameterElement mine = parameters.get(i);
      TypeParameterElement theirs = right.typeParameters().get(i);
      if (!areMutualSubtypes(mine.bound(), renaming.apply(theirs.bound()))
          || !areMutualSubtypes(staticBoundOf(mine), renaming.apply(staticBoundOf(theirs)))) {
        return false;
      }
    }
    return true;
  }

  private static DartType staticBoundOf(TypeParameterElement parameter) {
    return Objects.requireNonNullElse(parameter.staticBound(), parameter.core().nullableObject());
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

  private boolean isRecordSubtype(RecordType sub, RecordType sup) {
    if (!sub.hasShapeOf(sup)) {
      return false;
    }
    List<DartType> actual = sub.fieldTypes();
    List<DartType> wanted = sup.fieldTypes();
    for (int i = 0; i < actual.size(); i++) {
      if (!holds(actual.get(i), wanted.get(i))) {
        return false;
      }
    }
    return true;
  }
}
