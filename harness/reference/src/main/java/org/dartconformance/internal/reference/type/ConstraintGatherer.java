package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Cancellation;

/**
 * Finds the constraints on some type variables under which one type is a subtype of another (type
 * inference specification, "Subtype constraint generation").
 */
final class ConstraintGatherer {
  /** {@code type <: variable} if {@code isLower}, and otherwise the reverse. */
  record Constraint(int variable, DartType type, boolean isLower) {}

  private final List<TypeParameterElement> variables;
  private final boolean usesBounds;
  private final List<Constraint> constraints = new ArrayList<>();

  /** With {@code usesBounds}, a type that a variable's bound rules out does not match it. */
  ConstraintGatherer(List<TypeParameterElement> variables, boolean usesBounds) {
    this.variables = variables;
    this.usesBounds = usesBounds;
  }

  List<Constraint> constraints() {
    return constraints;
  }

  /** Whether {@code sub} can be a subtype of {@code sup}. A failed match adds no constraint. */
  boolean match(DartType sub, DartType sup) {
    Cancellation.poll();

    int mark = constraints.size();
    boolean matched = tryMatch(sub, sup);
    if (!matched) {
      constraints.subList(mark, constraints.size()).clear();
    }
    return matched;
  }

  private boolean tryMatch(DartType sub, DartType sup) {
    if (sub == UnknownType.INSTANCE || sup == UnknownType.INSTANCE) {
      return true;
    }
    if (indexOf(sub) >= 0) {
      return constraints.add(new Constraint(indexOf(sub), sup, false));
    }
    if (indexOf(sup) >= 0 && canBeBelow(sub, variables.get(indexOf(sup)))) {
      return constraints.add(new Constraint(indexOf(sup), sub, true));
    }
    if (sub == InvalidType.INSTANCE || sup == InvalidType.INSTANCE) {
      return poison(sub == InvalidType.INSTANCE ? sup : sub);
    }
    if (sub.equals(sup)) {
      return true;
    }
    if (sup.hasQuestion()) {
      return matchNullable(sub, sup.withoutQuestion());
    }
    if (sup instanceof FutureOrType futureOr) {
      return matchFutureOr(sub, futureOr);
    }
    if (sub.hasQuestion()) {
      return match(sub.withoutQuestion(), sup) && match(NullType.INSTANCE, sup);
    }
    if (sub instanceof FutureOrType futureOr) {
      return match(futureOr.future(), sup) && match(futureOr.argument(), sup);
    }
    if (Types.isTop(sup) || sub == NeverType.INSTANCE) {
      return true;
    }
    if (sub instanceof TypeParameterType variable) {
      return variable.demoted().equals(sup) || match(variable.bound(), sup);
    }
    if (sup instanceof InterfaceType named) {
      return matchInterface(sub, named);
    }
    if (sub instanceof FunctionType first && sup instanceof FunctionType second) {
      return matchFunction(first, second);
    }
    return sub instanceof RecordType first
        && sup instanceof RecordType second
        && first.hasShapeOf(second)
        && matchAll(first.fieldTypes(), second.fieldTypes());
  }

  private boolean canBeBelow(DartType type, TypeParameterElement variable) {
    return !usesBounds
        || !variable.hasBound()
        || Subtyping.isSubtype(type, Closure.greatest(variable.bound(), variables));
  }

  private int indexOf(DartType type) {
    return type instanceof TypeParameterType variable && !variable.hasQuestion()
        ? variables.indexOf(variable.element())
        : -1;
  }

  /** What would have been inferred from an erroneous type is erroneous, and causes no new error. */
  private boolean poison(DartType type) {
    for (int i = 0; i < variables.size(); i++) {
      if (Types.mentions(type, List.of(variables.get(i)))) {
        constraints.add(new Constraint(i, InvalidType.INSTANCE, true));
      }
    }
    return true;
  }

  private boolean matchNullable(DartType sub, DartType base) {
    if (sub.hasQuestion() && match(sub.withoutQuestion(), base)) {
      return true;
    }
    // VM: `FutureOr<T>?` infers dynamic from dynamic, so `Future.value(d)` can hold null.
    if ((sub == DynamicType.INSTANCE || sub == VoidType.INSTANCE)
        && !(base instanceof FutureOrType)
        && !variables.isEmpty()
        && match(variables.get(0).core().objectType(), base)) {
      return true;
    }
    int mark = constraints.size();
    boolean matchesBase = match(sub, base);
    return constraints.size() > mark
        || match(sub, NullType.INSTANCE)
        || matchesBase
        || Types.isObject(base)
        || matchesBound(sub, base.nullable());
  }

  private boolean matchFutureOr(DartType sub, FutureOrType sup) {
    if (sub instanceof FutureOrType other
        && (!other.hasQuestion() || Types.isNullable(sup))
        && match(other.argument(), sup.argument())) {
      return true;
    }
    int mark = constraints.size();
    boolean matchesFuture = match(sub, sup.future());
    return constraints.size() > mark
        || match(sub, sup.argument())
        || matchesFuture
        || matchesBound(sub, sup);
  }

  private boolean matchesBound(DartType sub, DartType sup) {
    return sub instanceof TypeParameterType variable
        && !variable.hasQuestion()
        && match(variable.bound(), sup);
  }

  private boolean matchInterface(DartType sub, InterfaceType sup) {
    InterfaceType instance = Hierarchy.asInstanceOf(sub, sup.element());
    if (instance == null) {
      return sub instanceof InterfaceType named
          && Hierarchy.mayBeSubclass(named.element(), sup.element())
          && poison(sup);
    }
    for (TypeParameterElement parameter : sup.element().typeParameters()) {
      DartType actual = instance.arguments().get(parameter.index());
      DartType wanted = sup.arguments().get(parameter.index());
      if ((parameter.variance() != Variance.CONTRAVARIANT && !match(actual, wanted))
          || (parameter.variance() != Variance.COVARIANT && !match(wanted, actual))) {
        return false;
      }
    }
    return true;
  }

  private boolean matchFunction(FunctionType sub, FunctionType sup) {
    if (sub.isGeneric() || sup.isGeneric()) {
      return matchGenericFunction(sub, sup);
    }
    if (!Subtyping.acceptsArgumentsOf(sub, sup)
        || !match(sub.returnType(), sup.returnType())
        || !matchAll(sup.positional(), sub.positional())) {
      return false;
    }
    for (NamedParameter parameter : sub.named()) {
      NamedParameter other = sup.named(parameter.name());
      if (other != null && !match(other.type(), parameter.type())) {
        return false;
      }
    }
    return true;
  }

  private boolean matchGenericFunction(FunctionType sub, FunctionType sup) {
    if (sub.typeParameters().size() != sup.typeParameters().size()) {
      return false;
    }
    int mark = constraints.size();
    List<TypeParameterElement> shared = Substitution.freshCopies(sub.typeParameters());
    List<DartType> subBounds = TypeParameterElement.boundsOf(shared);
    List<DartType> supBounds =
        Substitution.renaming(sup.typeParameters(), shared)
            .applyAll(TypeParameterElement.boundsOf(sup.typeParameters()));
    List<DartType> arguments = TypeParameterElement.typesOf(shared);
    if (!matchAll(subBounds, supBounds)
        || !matchAll(supBounds, subBounds)
        || !match(sub.instantiate(arguments), sup.instantiate(arguments))) {
      return false;
    }
    // The functions' own type parameters must not escape into the solution.
    for (int i = mark; i < constraints.size(); i++) {
      Constraint found = constraints.get(i);
      DartType closed =
          found.isLower()
              ? Closure.greatest(found.type(), shared)
              : Closure.least(found.type(), shared);
      constraints.set(i, new Constraint(found.variable(), closed, found.isLower()));
    }
    return true;
  }

  private boolean matchAll(List<DartType> subs, List<DartType> sups) {
    for (int i = 0; i < subs.size(); i++) {
      if (!match(subs.get(i), sups.get(i))) {
        return false;
      }
    }
    return true;
  }
}
