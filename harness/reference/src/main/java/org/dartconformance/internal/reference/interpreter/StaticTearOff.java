package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * A top-level or static function as a value. All tear-offs of one function are identical
 * (Specification, "Function Closurization").
 */
final class StaticTearOff extends Callable {
  private final Isolate isolate;
  private final FunctionElement function;

  StaticTearOff(Isolate isolate, FunctionElement function) {
    this.isolate = isolate;
    this.function = function;
  }

  @Override
  FunctionType computeSignature() {
    return (FunctionType) TypeEnvironment.EMPTY.map(function.type());
  }

  @Override
  ExecutableElement element() {
    return function;
  }

  @Override
  public Object call(Actuals arguments) {
    return isolate.invoker.callStatic(function, arguments);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StaticTearOff that && function == that.function;
  }

  @Override
  public int hashCode() {
    return function.name().hashCode();
  }
}
