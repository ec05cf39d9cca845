package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Cancellation;
import org.jspecify.annotations.Nullable;

/** The standard upper and lower bounds of two types, either of which may have holes. */
public final class Bounds {
  private Bounds() {}

  /** The specification's UP. */
  public static DartType upper(DartType left, DartType right) {
    Cancellation.poll();

    if (left.equals(right) || right == UnknownType.INSTANCE || left == InvalidType.INSTANCE) {
      return left;
    }
    if (left == UnknownType.INSTANCE || right == InvalidType.INSTANCE) {
      return right;
    }
    if (Types.isTop(left) || Types.isTop(right)) {
      return !Types.isTop(right) || (Types.isTop(left) && isMoreTop(left, right)) ? left : right;
    }
    if (Types.isBottom(left) || Types.isBottom(right)) {
      return !Types.isBottom(right) || (Types.isBottom(left) && isMoreBottom(left, right))
          ? right
          : left;
    }
    if (isIntersection(left) || isIntersection(right)) {
      return isIntersection(left)
          ? upperOfVariable((TypeParameterType) left, right)
          : upperOfVariable((TypeParameterType) right, left);
    }
    if (Types.isNull(left) || Types.isNull(right)) {
      if (Types.isNull(left) && Types.isNull(right)) {
        return isMoreBottom(left, right) ? right : left;
      }
      DartType other = Types.isNull(left) ? right : left;
      return Types.isNullable(other) ? other : other.nullable();
    }
    if (Types.isObject(left) || Types.isObject(right)) {
      boolean leftWins = !Types.isObject(right) || (Types.isObject(left) && isMoreTop(left, right));
      DartType object = leftWins ? left : right;
      return Types.isNonNullable(leftWins ? right : left) ? object : object.nullable();
    }
    if (left.hasQuestion() || right.hasQuestion()) {
      return upper(left.withoutQuestion(), right.withoutQuestion()).nullable();
    }
    return upperByForm(left, right);
  }

  private static boolean isIntersection(DartType type) {
    return type instanceof TypeParameterType variable
        && variable.promotedBound() != null
        && !type.hasQuestion();
  }

  private static DartType upperByForm(DartType left, DartType right) {
    if (left instanceof TypeParameterType variable) {
      return upperOfVariable(variable, right);
    }
    if (right instanceof TypeParameterType variable) {
      return upperOfVariable(variable, left);
    }
    if (left instanceof FunctionType first && right instanceof FunctionType second) {
      return FunctionBounds.upper(first, second);
    }
    if (left instanceof RecordType first && right instanceof RecordType second) {
      return first.hasShapeOf(second) ? fieldwise(first, second, Bounds::upper) : CoreTypes.RECORD;
    }
    if (left instanceof FunctionType || left instanceof RecordType) {
      return upperOfStructural(left, right);
    }
    if (right instanceof FunctionType || right instanceof RecordType) {
      return upperOfStructural(right, left);
    }
    if (left instanceof InterfaceType first && right instanceof InterfaceType second) {
      return upperOfInterfaces(first, second);
    }
    return new FutureOrType(upper(futureValue(left), futureValue(right)));
  }

  private static DartType upperOfVariable(TypeParameterType variable, DartType other) {
    TypeParameterType plain = variable.demoted();
    if (isBelow(plain, other)) {
      return other;
    }
    if (isBelow(other, plain)) {
      return plain;
    }
    return upper(Closure.greatest(variable.bound(), List.of(variable.element())), other);
  }

  private static DartType upperOfStructural(DartType structural, DartType other) {
    InterfaceType nominal = Members.interfaceTypeOf(structural);
    return nominal.equals(other) ? nominal : upper(CoreTypes.OBJECT, other);
  }

  private static DartType futureValue(DartType type) {
    if (type instanceof FutureOrType futureOr) {
      return futureOr.argument();
    }
    return Types.isClass(type, CoreTypes.FUTURE_CLASS)
        ? ((InterfaceType) type).arguments().get(0)
        : type;
  }

  private static DartType upperOfInterfaces(InterfaceType left, InterfaceType right) {
    if (isBelow(left, right)) {
      return right;
    }
    if (isBelow(right, left)) {
      return left;
    }
    InterfaceType sameClass = left.element() == right.element() ? argumentwise(left, right) : null;
    return sameClass != null ? sameClass : deepestSharedInterface(left, right);
  }

  private static @Nullable InterfaceType argumentwise(InterfaceType left, InterfaceType right) {
    List<DartType> arguments = new ArrayList<>();
    for (TypeParameterElement parameter : left.element().typeParameters()) {
      DartType first = left.arguments().get(parameter.index());
      DartType second = right.arguments().get(parameter.index());
      if (parameter.variance() == Variance.INVARIANT
          && !Subtyping.areMutualSubtypes(first, second)) {
        return null;
      }
      arguments.add(
          parameter.variance() == Variance.CONTRAVARIANT
              ? lower(first, second)
              : upper(first, second));
    }
    return new InterfaceType(left.element(), arguments);
  }

  /** The shared superinterface that is alone at its depth, and deepest among those that are. */
  private static DartType deepestSharedInterface(InterfaceType left, InterfaceType right) {
    TreeMap<Integer, List<InterfaceType>> byDepth = new TreeMap<>();
    for (ClassElement element : Hierarchy.supertypesOf(left.element()).keySet()) {
      InterfaceType instance = Hierarchy.asInstanceOf(left, element);
      if (instance != null
          && !element.isAnonymous()
          && instance.equals(Hierarchy.asInstanceOf(right, element))) {
        byDepth
            .computeIfAbsent(Hierarchy.depthOf(element), depth -> new ArrayList<>())
            .add(instance);
      }
    }
    for (List<InterfaceType> level : byDepth.descendingMap().values()) {
      if (level.size() == 1) {
        return level.get(0);
      }
    }
    return CoreTypes.NULLABLE_OBJECT;
  }

  /** The specification's DOWN. */
  public static DartType lower(DartType left, DartType right) {
    Cancellation.poll();

    if (left.equals(right) || right == UnknownType.INSTANCE || left == InvalidType.INSTANCE) {
      return left;
    }
    if (left == UnknownType.INSTANCE || right == InvalidType.INSTANCE) {
      return right;
    }
    if (Types.isTop(left) || Types.isTop(right)) {
      return !Types.isTop(left) || (Types.isTop(right) && isMoreTop(right, left)) ? left : right;
    }
    if (Types.isBottom(left) || Types.isBottom(right)) {
      return !Types.isBottom(right) || (Types.isBottom(left) && isMoreBottom(left, right))
          ? left
          : right;
    }
    if (Types.isNull(left) || Types.isNull(right)) {
      boolean leftWins = !Types.isNull(right) || (Types.isNull(left) && isMoreBottom(left, right));
      return !Types.isNullable(leftWins ? right : left)
          ? NeverType.INSTANCE
          : leftWins ? left : right;
    }
    if (Types.isObject(left) || Types.isObject(right)) {
      boolean leftWins = !Types.isObject(left) || (Types.isObject(right) && isMoreTop(right, left));
      DartType nonNull = Types.nonNull(leftWins ? left : right);
      return Types.isNonNullable(nonNull) ? nonNull : NeverType.INSTANCE;
    }
    if (left.hasQuestion() || right.hasQuestion()) {
      DartType bound = lower(left.withoutQuestion(), right.withoutQuestion());
      return left.hasQuestion() && right.hasQuestion() ? bound.nullable() : bound;
    }
    return lowerByForm(left, right);
  }

  private static DartType lowerByForm(DartType left, DartType right) {
    if (left instanceof FunctionType first && right instanceof FunctionType second) {
      return FunctionBounds.lower(first, second);
    }
    if (left instanceof RecordType first && right instanceof RecordType second) {
      return first.hasShapeOf(second)
          ? fieldwise(first, second, Bounds::lower)
          : NeverType.INSTANCE;
    }
    if (Subtyping.isSubtype(Closure.greatest(left), Closure.greatest(right))) {
      return left;
    }
    if (Subtyping.isSubtype(Closure.greatest(right), Closure.greatest(left))) {
      return right;
    }
    if (!(left instanceof FutureOrType) && !(right instanceof FutureOrType)) {
      return NeverType.INSTANCE;
    }
    DartType value = lower(futureValue(left), futureValue(right));
    DartType other = left instanceof FutureOrType ? right : left;
    if (other instanceof FutureOrType) {
      return new FutureOrType(value);
    }
    return Types.isClass(other, CoreTypes.FUTURE_CLASS) ? CoreTypes.future(value) : value;
  }

  private static boolean isBelow(DartType sub, DartType sup) {
    return Subtyping.isSubtype(Closure.least(sub), Closure.least(sup));
  }

  private static RecordType fieldwise(
      RecordType left, RecordType right, BinaryOperator<DartType> bound) {
    List<DartType> fields = left.fieldTypes();
    List<DartType> others = right.fieldTypes();
    for (int i = 0; i < fields.size(); i++) {
      fields.set(i, bound.apply(fields.get(i), others.get(i)));
    }
    return left.withFieldTypes(fields);
  }

  /** Orders two top types, or two spellings of {@code Object}. */
  private static boolean isMoreTop(DartType left, DartType right) {
    for (DartType winner : List.of(VoidType.INSTANCE, DynamicType.INSTANCE, CoreTypes.OBJECT)) {
      if (left.equals(winner) || right.equals(winner)) {
        return left.equals(winner);
      }
    }
    if (left.hasQuestion() != right.hasQuestion()) {
      return right.hasQuestion();
    }
    return left.hasQuestion()
        ? isMoreTop(left.withoutQuestion(), right.withoutQuestion())
        : isMoreTop(futureValue(left), futureValue(right));
  }

  /** Orders two bottom types, or two spellings of {@code Null}. */
  private static boolean isMoreBottom(DartType left, DartType right) {
    if (!(left instanceof TypeParameterType first)
        || !(right instanceof TypeParameterType second)) {
      return !(left instanceof TypeParameterType);
    }
    boolean firstPromoted = first.promotedBound() != null;
    return firstPromoted != (second.promotedBound() != null)
        ? firstPromoted
        : isMoreBottom(first.bound(), second.bound());
  }
}
