package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * A generic function with its type arguments. Two are equal if both parts are (Specification,
 * "Generic Function Instantiation").
 */
final class Instantiation extends Callable {
  private final Callable generic;
  private final List<DartType> typeArguments;

  Instantiation(Callable generic, List<DartType> typeArguments) {
    this.generic = generic;
    this.typeArguments = typeArguments;
  }

  Callable generic() {
    return generic;
  }

  @Override
  FunctionType computeSignature() {
    return instantiated(generic.signature());
  }

  @Override
  public FunctionType type() {
    return instantiated(generic.type());
  }

  private FunctionType instantiated(FunctionType type) {
    return (FunctionType) TypeEnvironment.EMPTY.map(type.instantiate(typeArguments));
  }

  @Override
  @Nullable ExecutableElement element() {
    return generic.element();
  }

  @Override
  String name() {
    return generic.name();
  }

  @Override
  String parameterName(int index) {
    return generic.parameterName(index);
  }

  @Override
  public Object call(Actuals arguments) {
    return generic.call(arguments.withTypes(typeArguments));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instantiation that
        && generic.equals(that.generic)
        && typeArguments.equals(that.typeArguments);
  }

  @Override
  public int hashCode() {
    return generic.hashCode();
  }
}
