package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.TypePrinter;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.TypeEnvironment;

/**
 * A member of an extension or extension type, bound to its receiver. It is equal only to itself
 * (Specification, "Extension Method Closurization").
 */
final class ExtensionTearOff extends Callable {
  private final Isolate isolate;
  private final Object receiver;
  private final FunctionElement member;
  private final TypeEnvironment types;

  ExtensionTearOff(
      Isolate isolate, Object receiver, FunctionElement member, TypeEnvironment types) {
    this.isolate = isolate;
    this.receiver = receiver;
    this.member = member;
    this.types = types;
  }

  @Override
  FunctionType computeSignature() {
    return (FunctionType) types.map(member.type());
  }

  @Override
  ExecutableElement element() {
    return member;
  }

  @Override
  public Object call(Actuals arguments) {
    VariableElement variable = member.variable();
    if (variable != null && variable.origin() == Origin.REPRESENTATION) {
      return receiver;
    }
    Frame frame =
        new Frame(
            isolate,
            member,
            types.with(member.typeParameters(), arguments.types()),
            receiver,
            null);
    return isolate.invoker.run(frame, member, arguments);
  }

  @Override
  public String toString() {
    return "Closure: " + TypePrinter.printAtRunTime(type());
  }
}
