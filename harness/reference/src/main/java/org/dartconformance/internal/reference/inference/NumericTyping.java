package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;

/** The special types of arithmetic: {@code int + int} is an int, though {@code num} declares it. */
final class NumericTyping {
  private static final Set<String> REFINED = Set.of("+", "-", "*", "%", "remainder", "clamp");

  private final Body body;
  private final DartType receiver;
  private final boolean isClamp;

  NumericTyping(Body body, DartType receiver, MemberName name) {
    this.body = body;
    this.receiver = receiver;
    isClamp = name.text().equals("clamp");
  }

  static boolean appliesTo(FunctionElement method) {
    ContainerElement owner = method.container();
    return (owner == CoreTypes.NUM_CLASS
            || owner == CoreTypes.INT_CLASS
            || owner == CoreTypes.DOUBLE_CLASS)
        && REFINED.contains(method.name());
  }

  Typed call(Target target, Callee callee, Call call) {
    DartType context = operandContext(call.context());
    List<DartType> operands = new ArrayList<>(2);
    Call observed =
        call.withInference(
            (argument, declared) -> {
              Typed operand = argument.infer(context);
              operands.add(operand.type());
              return operand;
            });
    Typed result = body.invocations.call(target, callee, observed);
    return operands.contains(InvalidType.INSTANCE) || !areAll(operands, CoreTypes.NUM, true)
        ? new Typed(result.code(), InvalidType.INSTANCE)
        : new Typed(result.code(), resultType(operands));
  }

  /** What the operand has to be for the result to fit its context. */
  private DartType operandContext(DartType context) {
    if (Subtyping.isSubtype(CoreTypes.NUM, context)) {
      return CoreTypes.NUM;
    }
    if (Subtyping.isSubtype(CoreTypes.INT, context) && receiverIs(CoreTypes.INT)) {
      return CoreTypes.INT;
    }
    boolean needsDouble = receiverIs(CoreTypes.DOUBLE) == isClamp;
    return Subtyping.isSubtype(CoreTypes.DOUBLE, context) && needsDouble
        ? CoreTypes.DOUBLE
        : CoreTypes.NUM;
  }

  private DartType resultType(List<DartType> operands) {
    boolean doubleOperands = areAll(operands, CoreTypes.DOUBLE, false);
    if (isClamp
        ? receiverIs(CoreTypes.DOUBLE) && doubleOperands
        : receiverIs(CoreTypes.DOUBLE) || doubleOperands) {
      return CoreTypes.DOUBLE;
    }
    return receiverIs(CoreTypes.INT) && areAll(operands, CoreTypes.INT, false)
        ? CoreTypes.INT
        : CoreTypes.NUM;
  }

  private boolean receiverIs(DartType type) {
    return Subtyping.isSubtype(receiver, type);
  }

  private static boolean areAll(List<DartType> operands, DartType type, boolean orAssignable) {
    for (DartType operand : operands) {
      boolean fits =
          orAssignable
              ? Subtyping.isAssignable(operand, type)
              : Subtyping.isSubtype(operand, type) && !Types.isBottom(operand);
      if (!fits) {
        return false;
      }
    }
    return true;
  }
}
