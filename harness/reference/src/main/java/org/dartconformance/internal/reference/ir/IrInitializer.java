package org.dartconformance.internal.reference.ir;

import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.VariableElement;

/** One step of a constructor's initializer list. */
public sealed interface IrInitializer {
  /** Initializes a field, or the representation of an extension type. */
  record Field(VariableElement field, IrExpression value) implements IrInitializer {}

  /** Checks an assertion. */
  record Assert(IrStatement.Assert assertion) implements IrInitializer {}

  /** {@code super(...)}, with the super parameters among its arguments. */
  record Super(ConstructorElement constructor, IrArguments arguments) implements IrInitializer {}

  /** {@code this(...)}. */
  record Redirect(ConstructorElement constructor, IrArguments arguments) implements IrInitializer {}
}
