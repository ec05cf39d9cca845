package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.type.Covariance;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.value.Actuals;
import org.jspecify.annotations.Nullable;

/**
 * An instance method bound to its receiver. Two are equal if both parts are identical
 * (Specification, "Instance Method Closurization").
 */
final class MethodTearOff extends Callable {
  private final Isolate isolate;
  private final Object receiver;
  private final ResolvedMethod method;

  MethodTearOff(Isolate isolate, Object receiver, ResolvedMethod method) {
    this.isolate = isolate;
    this.receiver = receiver;
    this.method = method;
  }

  @Override
  FunctionType computeSignature() {
    return (FunctionType) isolate.types.environmentOf(receiver).map(method.type());
  }

  /** A covariant parameter has the type {@code Object?}, since the method checks it itself. */
  @Override
  public FunctionType type() {
    FunctionType declared = signature();
    List<DartType> positional = new ArrayList<>(declared.positional());
    List<NamedParameter> named = new ArrayList<>(declared.named());
    for (ParameterElement parameter : method.function().parameters()) {
      if (!parameter.isChecked()
          || !Covariance.isCovariantIn(isolate.types.classOf(receiver), parameter)) {
        continue;
      }
      if (parameter.isNamed()) {
        named.replaceAll(
            other ->
                other.name().equals(parameter.name())
                    ? other.withType(isolate.core.nullableObject())
                    : other);
      } else {
        positional.set(parameter.index(), isolate.core.nullableObject());
      }
    }
    return new FunctionType(
        isolate.core,
        declared.typeParameters(),
        positional,
        declared.requiredCount(),
        named,
        declared.returnType(),
        false);
  }

  @Override
  ExecutableElement element() {
    return method.function();
  }

  @Override
  public Object call(Actuals arguments) {
    return isolate.dispatcher.run(receiver, method, arguments);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodTearOff that
        && isolate.identical(receiver, that.receiver)
        && method.function() == that.method.function()
        && method.holder() == that.method.holder();
  }

  @Override
  public int hashCode() {
    return (int) isolate.identityHash(receiver) * 31 + method.function().name().hashCode();
  }
}
