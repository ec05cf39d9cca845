package org.dartconformance.internal.reference.exhaustiveness;

import java.util.List;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A type-checked pattern, reduced to what bears on exhaustiveness. */
public sealed interface Shape {
  /** A wildcard or variable, with its written type or else the matched one. */
  record OfType(DartType type) implements Shape {}

  /** A constant pattern. */
  record Value(IrExpression.Const constant) implements Shape {}

  /** A relational pattern, which is not known to match anything. */
  record Opaque() implements Shape {}

  /** An object pattern, or a record pattern with the record type that it requires. */
  record Fields(DartType type, List<Field> fields) implements Shape {}

  /**
   * A field of an object or record pattern.
   *
   * @param name {@code $1} and so on for a positional field
   * @param extensionGetter the getter, if it is an extension's or an extension type's
   */
  record Field(
      String name, @Nullable FunctionElement extensionGetter, DartType type, Shape shape) {}

  /** A list pattern. A bare {@code ...} has the list's own type as its shape. */
  record Elements(DartType type, List<Shape> head, @Nullable Shape rest, List<Shape> tail)
      implements Shape {}

  /** A map pattern, which always needs some key and so covers no type. */
  record Entries(DartType type, List<IrExpression.Const> keys, List<Shape> values)
      implements Shape {}

  /** {@code left || right}. */
  record Either(Shape left, Shape right) implements Shape {}

  /** {@code left && right}. */
  record Both(Shape left, Shape right) implements Shape {}

  /** {@code shape?}. */
  record NonNull(Shape shape) implements Shape {}

  /** {@code shape!}. */
  record Asserted(Shape shape) implements Shape {}

  /** {@code shape as type}. */
  record Cast(DartType type, Shape shape) implements Shape {}
}
