package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it is written. */
public sealed interface TypeAnnotation extends Node {
  /** {@code p.Name<Arguments>?}. {@code dynamic} and {@code Function} are names like any other. */
  record NamedType(
      int offset,
      @Nullable Name prefix,
      Name name,
      List<TypeAnnotation> typeArguments,
      boolean isNullable)
      implements TypeAnnotation {}

  /** {@code void}. */
  record VoidType(int offset) implements TypeAnnotation {}

  /** {@code R Function<X>(P)?}, and the type of a parameter written as {@code R f(P p)}. */
  record GenericFunctionType(
      int offset,
      @Nullable TypeAnnotation returnType,
      List<TypeParameterDeclaration> typeParameters,
      List<Parameter> parameters,
      boolean isNullable)
      implements TypeAnnotation {}

  /** {@code (A, B b, {C c})?}. */
  record RecordTypeAnnotation(
      int offset, List<RecordTypeField> positional, List<RecordTypeField> named, boolean isNullable)
      implements TypeAnnotation {}

  /** Stands for a type that could not be parsed. The error has been reported. */
  record ErroneousType(int offset) implements TypeAnnotation {}

  /** One field of a record type. */
  record RecordTypeField(List<Annotation> metadata, TypeAnnotation type, @Nullable Name name) {}
}
