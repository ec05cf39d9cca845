package org.dartconformance.internal.reference.inference;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/** Something that is assigned to, whose receiver and index have been evaluated. */
interface Assignable {
  /** A target whose error has been reported. */
  Assignable INVALID =
      of(() -> Typed.INVALID, InvalidType.INSTANCE, null, value -> IrExpression.INVALID);

  /** The present value, for a compound assignment. */
  Typed read();

  /** The type that a value has to be assignable to. */
  DartType type();

  /** Infers the value to be assigned. */
  Typed infer(Body body, Expression value);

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
      public Typed infer(Body body, Expression value) {
        body.shorthandPlaces.redirectArgument(value, parameter);
        return body.expressions.infer(value, type);
      }

      @Override
      public IrExpression write(Typed value) {
        return writer.apply(value.code());
      }
    };
  }

  /** The type of a setter's parameter, or of one of those of {@code []=}. */
  static DartType parameterType(FunctionType setter, int index) {
    return index < setter.positional().size()
        ? setter.positional().get(index)
        : InvalidType.INSTANCE;
  }
}
