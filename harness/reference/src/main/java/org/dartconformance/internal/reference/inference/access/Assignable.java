package org.dartconformance.internal.reference.inference.access;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/** Something that is assigned to, whose receiver and index have been evaluated. */
public interface Assignable {
  /** A target whose error has been reported. */
  Assignable INVALID =
      of(() -> Typed.INVALID, InvalidType.INSTANCE, null, value -> IrExpression.INVALID);

  /** The present value, for a compound assignment. */
  Typed read();

  /** The type that a value has to be assignable to. */
  DartType type();

  /** The context type of the value to be assigned. Call this once, just before inferring it. */
  DartType contextOf(Expression value, ShorthandPlaces shorthandPlaces);

  /** Code that stores a value of the right type, and gives it. */
  IrExpression write(Typed value);

  /** A target that is written by passing the value to this parameter of a setter or operator. */
  static Assignable of(
      Supplier<Typed> reader,
      DartType type,
      @Nullable Formal parameter,
      UnaryOperator<IrExpression> writer) {
    return new Assignable() {
      @Override
      public Typed read() {
        return reader.get();
      }

      @Override
      public DartType type() {
        return type;
      }

      @Override
      public DartType contextOf(Expression value, ShorthandPlaces shorthandPlaces) {
        shorthandPlaces.redirectArgument(value, parameter);
        return type;
      }

      @Override
      public IrExpression write(Typed value) {
        return writer.apply(value.code());
      }
    };
  }
}
