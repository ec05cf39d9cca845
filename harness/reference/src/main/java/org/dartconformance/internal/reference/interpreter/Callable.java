package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.TypePrinter;
import org.dartconformance.internal.reference.value.FunctionValue;
import org.jspecify.annotations.Nullable;

/**
 * A function object. Each kind of closure or tear-off has a subclass, which defines its equality.
 */
abstract class Callable implements FunctionValue {
  private @Nullable FunctionType signature;

  /** The parameter types that a dynamic call must satisfy. */
  final FunctionType signature() {
    if (signature == null) {
      signature = computeSignature();
    }
    return signature;
  }

  abstract FunctionType computeSignature();

  /** The declaration, for messages; null for a local function. */
  abstract @Nullable ExecutableElement element();

  String name() {
    return Objects.requireNonNull(element()).qualifiedName();
  }

  String parameterName(int index) {
    return Objects.requireNonNull(element()).parameters().get(index).name();
  }

  Callable instantiate(List<DartType> typeArguments) {
    return new Instantiation(this, typeArguments);
  }

  @Override
  public FunctionType type() {
    return signature();
  }

  /** VM: the text of a function object. */
  @Override
  public String toString() {
    String text = "Closure: " + TypePrinter.printAtRunTime(type());
    ExecutableElement element = element();
    if (element == null) {
      return text;
    }

    String name =
        element instanceof ConstructorElement constructor
            ? constructor.owner().name() + "." + element.name()
            : element.name();
    return text
        + " from Function '"
        + name
        + "':"
        + (element instanceof ConstructorElement || element.isStatic() ? " static." : ".");
  }
}
