package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import org.dartconformance.internal.reference.constant.ConstructorFunction;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.jspecify.annotations.Nullable;

/** A constructor as a function value (the constructor tear-offs specification). */
final class ConstructorTearOff extends Callable {
  private final Isolate isolate;
  private final ConstructorFunction function;

  ConstructorTearOff(Isolate isolate, ConstructorFunction function) {
    this.isolate = isolate;
    this.function = function;
  }

  @Override
  FunctionType computeSignature() {
    return function.type();
  }

  @Override
  ExecutableElement element() {
    return function.constructor();
  }

  @Override
  Callable instantiate(List<DartType> typeArguments) {
    return function.isOwners()
        ? new ConstructorTearOff(isolate, function.instantiate(typeArguments))
        : super.instantiate(typeArguments);
  }

  @Override
  public Object call(Actuals arguments) {
    TypeEnvironment types =
        TypeEnvironment.EMPTY.with(function.type().typeParameters(), arguments.types());
    return isolate.constructors.construct(
        function.constructor(),
        types.mapAll(function.typeArguments()),
        arguments.withTypes(List.of()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConstructorTearOff that && function.equals(that.function);
  }

  @Override
  public int hashCode() {
    return function.constructor().qualifiedName().hashCode();
  }
}
