package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Cancellation;
import org.jspecify.annotations.Nullable;

/** The specification's predicates and small functions on types. */
public final class Types {
  private Types() {}

  /** Whether this is {@code dynamic}, {@code void}, {@code Object?} or a union equal to them. */
  public static boolean isTop(DartType type) {
    if (type == DynamicType.INSTANCE || type == VoidType.INSTANCE) {
      return true;
    }
    if (type.hasQuestion()) {
      DartType base = type.withoutQuestion();
      return isObject(base) || isTop(base);
    }
    return type instanceof FutureOrType futureOr && isTop(futureOr.argument());
  }

  /** Whether this is {@code Object} or a {@code FutureOr} of it. */
  public static boolean isObject(DartType type) {
    if (type instanceof FutureOrType futureOr) {
      return !type.hasQuestion() && isObject(futureOr.argument());
    }
    return type instanceof InterfaceType named && isClass(named, named.core().objectClass());
  }

  /** Whether this has no values: {@code Never}, or a type variable bounded by it. */
  public static boolean isBottom(DartType type) {
    return type == NeverType.INSTANCE
        || (type instanceof TypeParameterType variable
            && !type.hasQuestion()
            && isBottom(variable.bound()));
  }

  /** Whether this is {@code Null} or a nullable bottom type. */
  public static boolean isNull(DartType type) {
    return type == NullType.INSTANCE || (type.hasQuestion() && isBottom(type.withoutQuestion()));
  }

  /** Whether this is the non-nullable type of exactly that class. */
  public static boolean isClass(DartType type, ClassElement element) {
    return type instanceof InterfaceType named
        && named.element() == element
        && !named.hasQuestion();
  }

  /** Whether null is certainly a value of this type. */
  public static boolean isNullable(DartType type) {
    if (type instanceof FutureOrType futureOr && isNullable(futureOr.argument())) {
      return true;
    }
    return type.hasQuestion()
        || type == NullType.INSTANCE
        || type == DynamicType.INSTANCE
        || type == VoidType.INSTANCE
        || type == InvalidType.INSTANCE
        || type == UnknownType.INSTANCE;
  }

  /** Whether null is certainly no value of this type, which is to say that it is an Object. */
  public static boolean isNonNullable(DartType type) {
    if (type.hasQuestion()) {
      return false;
    }
    if (type instanceof InterfaceType named) {
      return !named.isExtensionType()
          || Hierarchy.isSubclass(named.element(), named.core().objectClass());
    }
    if (type instanceof FutureOrType futureOr) {
      return isNonNullable(futureOr.argument());
    }
    if (type instanceof TypeParameterType variable) {
      return isNonNullable(variable.bound());
    }
    return type instanceof FunctionType || type instanceof RecordType || type == NeverType.INSTANCE;
  }

  /** The type of the values of this type that are not null. */
  public static DartType nonNull(DartType type) {
    if (type == NullType.INSTANCE) {
      return NeverType.INSTANCE;
    }
    if (type.withoutQuestion() instanceof TypeParameterType variable) {
      DartType bound = nonNull(variable.bound());
      return bound.equals(variable.bound()) ? variable : variable.promotedTo(bound);
    }
    return type.withoutQuestion();
  }

  /** The first bound of a type variable that is no type variable; other types as they are. */
  public static DartType resolveToBound(DartType type) {
    if (type instanceof TypeParameterType variable) {
      DartType bound = resolveToBound(variable.bound());
      return variable.hasQuestion() ? bound.nullable() : bound;
    }
    return type;
  }

  /** The type with each {@code X & B} turned into {@code X}, as a declaration infers it. */
  public static DartType demote(DartType type) {
    return new TypeMapper() {
      @Override
      protected @Nullable DartType replace(DartType part, Variance position) {
        return part instanceof TypeParameterType variable ? variable.demoted() : null;
      }
    }.map(type);
  }

  /** The type of {@code await e} where {@code e} has this type. */
  public static DartType flatten(DartType type) {
    if (type.hasQuestion()) {
      return flatten(type.withoutQuestion()).nullable();
    }
    if (type instanceof TypeParameterType variable && variable.promotedBound() != null) {
      DartType future = futureTypeOf(variable.promotedBound());
      return flatten(future != null ? future : variable.demoted());
    }
    DartType future = futureTypeOf(type);
    if (future == null) {
      return type;
    }
    DartType value =
        future instanceof FutureOrType futureOr
            ? futureOr.argument()
            : ((InterfaceType) future).arguments().get(0);
    return future.hasQuestion() ? value.nullable() : value;
  }

  /** The {@code Future} or {@code FutureOr} type, perhaps nullable, that this type derives. */
  private static @Nullable DartType futureTypeOf(DartType type) {
    DartType bound = resolveToBound(type);
    if (bound instanceof FutureOrType) {
      return bound;
    }
    InterfaceType future =
        bound instanceof InterfaceType named
            ? Hierarchy.asInstanceOf(named, named.core().futureClass())
            : null;
    return future != null && bound.hasQuestion() ? future.nullable() : future;
  }

  /** Whether {@code await} is an error on this type: an extension type that is no future. */
  public static boolean isIncompatibleWithAwait(DartType type) {
    if (type instanceof TypeParameterType variable) {
      return isIncompatibleWithAwait(variable.bound());
    }
    return type instanceof InterfaceType named
        && named.isExtensionType()
        && !Hierarchy.isSubclass(named.element(), named.core().futureClass());
  }

  /** The type that an {@code async} function with this return type completes its future with. */
  public static DartType futureValueType(DartType returnType, CoreTypes core) {
    if (returnType instanceof FutureOrType futureOr) {
      return futureOr.argument();
    }
    if (returnType instanceof InterfaceType named
        && named.element() == named.core().futureClass()) {
      return named.arguments().get(0);
    }
    return returnType instanceof Enum<?> && isNullable(returnType) && !isNull(returnType)
        ? returnType
        : core.nullableObject();
  }

  /** The type without its outer {@code ?} and {@code FutureOr} layers. */
  public static DartType unionFree(DartType type) {
    return type instanceof FutureOrType futureOr
        ? unionFree(futureOr.argument())
        : type.withoutQuestion();
  }

  /** What is left of {@code type} once a value is known not to be a {@code removed}. */
  public static DartType factor(DartType type, DartType removed) {
    if (Subtyping.isSubtype(type, removed)) {
      return NeverType.INSTANCE;
    }
    if (type.hasQuestion()) {
      DartType rest = factor(type.withoutQuestion(), removed);
      return isNullable(removed) ? rest : rest.nullable();
    }
    if (type instanceof FutureOrType futureOr) {
      if (Subtyping.isSubtype(futureOr.future(), removed)) {
        return factor(futureOr.argument(), removed);
      }
      if (Subtyping.isSubtype(futureOr.argument(), removed)) {
        return factor(futureOr.future(), removed);
      }
    }
    return type;
  }

  /** Whether the type has no hole {@code _} in it. */
  public static boolean isKnown(DartType type) {
    return !contains(type, part -> part == UnknownType.INSTANCE);
  }

  /** Whether an error has already been reported about some part of the type. */
  public static boolean containsInvalid(DartType type) {
    return contains(type, part -> part == InvalidType.INSTANCE);
  }

  /** Whether one of these type parameters occurs in the type. */
  public static boolean mentions(DartType type, Collection<TypeParameterElement> parameters) {
    return !parameters.isEmpty()
        && contains(
            type,
            part ->
                part instanceof TypeParameterType variable
                    && parameters.contains(variable.element()));
  }

  /** Whether the type has a type variable that no function type within it binds. */
  public static boolean hasFreeVariables(DartType type) {
    List<TypeParameterElement> bound = new ArrayList<>(0);
    return contains(
        type,
        part -> {
          if (part instanceof FunctionType function) {
            bound.addAll(function.typeParameters());
          }
          return part instanceof TypeParameterType variable && !bound.contains(variable.element());
        });
  }

  /** Whether the type or any part of it passes the test. Outer parts are tested first. */
  public static boolean contains(DartType type, Predicate<DartType> test) {
    Cancellation.poll();

    if (test.test(type)) {
      return true;
    }
    for (DartType part : partsOf(type)) {
      if (contains(part, test)) {
        return true;
      }
    }
    return false;
  }

  /** The types directly inside a type. */
  public static List<DartType> partsOf(DartType type) {
    if (type instanceof InterfaceType named) {
      return named.arguments();
    }
    if (type instanceof FutureOrType futureOr) {
      return List.of(futureOr.argument());
    }
    if (type instanceof RecordType record) {
      return record.fieldTypes();
    }
    if (type instanceof TypeParameterType variable && variable.promotedBound() != null) {
      return List.of(variable.promotedBound());
    }
    if (type instanceof FunctionType function) {
      List<DartType> parts = TypeParameterElement.boundsOf(function.typeParameters());
      parts.addAll(TypeParameterElement.staticBoundsOf(function.typeParameters()));
      parts.addAll(function.positional());
      for (NamedParameter parameter : function.named()) {
        parts.add(parameter.type());
      }
      parts.add(function.returnType());
      return parts;
    }
    return List.of();
  }

  /** The run-time type of the object that a type evaluates to. */
  public static InterfaceType ofTypeObject(DartType type, CoreTypes core) {
    return type instanceof InterfaceType named
            && !named.hasQuestion()
            && named.element().typeObjectClass() != null
        ? new InterfaceType(named.element().typeObjectClass(), named.arguments())
        : core.typeType();
  }
}
