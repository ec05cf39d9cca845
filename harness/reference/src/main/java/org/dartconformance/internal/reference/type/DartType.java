package org.dartconformance.internal.reference.type;

/** A static or run-time type. Types are immutable, and equal when they have the same structure. */
public sealed interface DartType
    permits DynamicType,
        VoidType,
        NeverType,
        NullType,
        InvalidType,
        UnknownType,
        InterfaceType,
        FutureOrType,
        FunctionType,
        RecordType,
        TypeParameterType {
  /** Whether this has the form {@code T?}. {@link Types#isNullable} asks whether it admits null. */
  default boolean hasQuestion() {
    return false;
  }

  /** The type {@code T?}. */
  default DartType nullable() {
    return this;
  }

  /** This without its outermost {@code ?}. {@link Types#nonNull} also looks into bounds. */
  default DartType withoutQuestion() {
    return this;
  }
}
