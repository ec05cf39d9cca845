package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The standard upper and lower bounds of two types, either of which may have holes (upper and lower
 * bounds specification).
 */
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
      return first.hasShapeOf(second)
          ? fieldwise(first, second, Bounds::upper)
          : first.core().recordType();
    }
    InterfaceType leftClass = classOfStructural(left);
    if (leftClass != null) {
      return upperOfStructural(leftClass, right);
    }
    InterfaceType rightClass = classOfStructural(right);
    if (rightClass != null) {
      return upperOfStructural(rightClass, left);
    }
    if (left instanceof InterfaceType first && right instanceof InterfaceType second) {
      return upperOfInterfaces(first, second);
    }
    FutureOrType union = (FutureOrType) (left instanceof FutureOrType ? left : right);
    return new FutureOrType(union.core(), upper(futureValue(left), futureValue(right)));
  }

  private static DartType upperOfVariable(TypeParameterType variable, DartType other) {
    TypeParameterType plain = variable.demoted();
    if (isBelow(plain, other, variable.element().core())) {
      return other;
    }
    if (isBelow(other, plain, variable.element().core())) {
      return plain;
    }
    return upper(Closure.greatest(variable.bound(), List.of(variable.element())), other);
  }

  private static @Nullable InterfaceType classOfStructural(DartType type) {
    if (type instanceof FunctionType function) {
      return function.core().functionType();
    }
    return type instanceof RecordType record ? record.core().recordType() : null;
  }

  private static DartType upperOfStructural(InterfaceType nominal, DartType other) {
    return nominal.equals(other) ? nominal : upper(nominal.core().objectType(), other);
  }

  private static DartType futureValue(DartType type) {
    if (type instanceof FutureOrType futureOr) {
      return futureOr.argument();
    }
    return type instanceof InterfaceType named && Types.isClass(named, named.core().futureClass())
        ? named.arguments().get(0)
        : type;
  }

  private static DartType upperOfInterfaces(InterfaceType left, InterfaceType right) {
    if (isBelow(left, right, left.core())) {
      return right;
    }
    if (isBelow(right, left, left.core())) {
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
    return left.core().nullableObject();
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
    DartType widestLeft = Closure.greatest(left, DynamicType.INSTANCE);
    DartType widestRight = Closure.greatest(right, DynamicType.INSTANCE);
    if (Subtyping.isSubtype(widestLeft, widestRight)) {
      return left;
    }
    if (Subtyping.isSubtype(widestRight, widestLeft)) {
      return right;
    }
    if (!(left instanceof FutureOrType) && !(right instanceof FutureOrType)) {
      return NeverType.INSTANCE;
    }
    DartType value = lower(futureValue(left), futureValue(right));
    DartType other = left instanceof FutureOrType ? right : left;
    CoreTypes core = ((FutureOrType) (left instanceof FutureOrType ? left : right)).core();
    if (other instanceof FutureOrType) {
      return new FutureOrType(core, value);
    }
    return Types.isClass(other, core.futureClass()) ? core.future(value) : value;
  }

  private static boolean isBelow(DartType sub, DartType sup, CoreTypes core) {
    return Subtyping.isSubtype(Closure.least(sub, core), Closure.least(sup, core));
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
    for (DartType winner : List.of(VoidType.INSTANCE, DynamicType.INSTANCE)) {
      if (left.equals(winner) || right.equals(winner)) {
        return left.equals(winner);
      }
    }
    if (isPlainObject(left) || isPlainObject(right)) {
      return isPlainObject(left);
    }
    if (left.hasQuestion() != right.hasQuestion()) {
      return right.hasQuestion();
    }
    return left.hasQuestion()
        ? isMoreTop(left.withoutQuestion(), right.withoutQuestion())
        : isMoreTop(futureValue(left), futureValue(right));
  }

  private static boolean isPlainObject(DartType type) {
    return type instanceof InterfaceType && Types.isObject(type);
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
