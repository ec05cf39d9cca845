package org.dartconformance.internal.reference.ir;

import java.util.List;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.jspecify.annotations.Nullable;

/** The code of one member. */
public sealed interface Code {
  /** How a function's body runs. */
  enum Mode {
    SYNC,
    ASYNC,
    SYNC_STAR,
    ASYNC_STAR
  }

  /**
   * A function, method, accessor, factory or closure.
   *
   * @param type its own type, whose type parameters are the ones that the body mentions
   * @param parameters in the order declared
   * @param body null if it is abstract or external
   * @param valueType the future value type, or a generator's element type; unused in {@code SYNC}
   */
  record Function(
      FunctionType type,
      List<IrParameter> parameters,
      @Nullable IrStatement body,
      Mode mode,
      DartType valueType)
      implements Code {}

  /**
   * A generative constructor of a class, enum or extension type.
   *
   * @param initializers with {@code this.x} parameters and the implicit {@code super()} spelled
   *     out. Only a primary constructor has the initializers of field declarations among them
   */
  record Generative(
      List<IrParameter> parameters, List<IrInitializer> initializers, IrStatement body)
      implements Code {}

  /** A redirecting factory, or a constructor of an extension that redirects. */
  record Redirect(Target.Constructor target) implements Code {}

  /**
   * A field, static field or top-level variable.
   *
   * @param initializer an {@link IrExpression.Const} if the variable is {@code const}; null if
   *     there is none, or if it is part of a primary constructor
   */
  record Field(@Nullable IrExpression initializer) implements Code {}
}
