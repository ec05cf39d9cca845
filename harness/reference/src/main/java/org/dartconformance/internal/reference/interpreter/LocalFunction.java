package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.value.Actuals;
import org.jspecify.annotations.Nullable;

/**
 * The value of a function expression or a local function. It is equal only to itself
 * (Specification, "Function Expressions").
 */
final class LocalFunction extends Callable {
  private final Frame captured;
  private final Code.Function code;

  LocalFunction(Frame captured, Code.Function code) {
    this.captured = captured;
    this.code = code;
  }

  @Override
  FunctionType computeSignature() {
    return (FunctionType) captured.types.map(code.type());
  }

  @Override
  @Nullable ExecutableElement element() {
    return null;
  }

  @Override
  String name() {
    return captured.member.qualifiedName() + ".<anonymous closure>";
  }

  @Override
  String parameterName(int index) {
    return code.parameters().get(index).variable().name();
  }

  @Override
  public Object call(Actuals arguments) {
    Frame frame =
        captured.capture(captured.types.with(code.type().typeParameters(), arguments.types()));
    return captured.isolate.invoker.run(frame, code, arguments);
  }
}
