package org.dartconformance.internal.reference.inference.invocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;

/**
 * The special types of arithmetic: {@code int + int} is an {@code int}, although {@code num}
 * declares the operator (number operation typing specification).
 */
public final class NumericTyping {
  private static final Set<String> REFINED = Set.of("+", "-", "*", "%", "remainder", "clamp");

  private final InvocationInferrer invocations;
  private final CoreTypes core;
  private final DartType receiver;
  private final boolean isClamp;

  public NumericTyping(
      CodeEnvironment env, InvocationInferrer invocations, DartType receiver, MemberName name) {

    this.invocations = invocations;
    core = env.core();
    this.receiver = receiver;
    isClamp = name.text().equals("clamp");
  }

  public static boolean appliesTo(FunctionElement method) {
    CoreTypes core = method.core();
    ContainerElement owner = method.container();
    return (owner == core.numClass() || owner == core.intClass() || owner == core.doubleClass())
        && REFINED.contains(method.name());
  }

  public Typed call(Target target, Callee callee, Call call) {
    DartType context = operandContext(call.context());
    List<DartType> operands = new ArrayList<>(2);
    Call observed =
        call.withInference(
            (argument, declared) -> {
              Typed operand = argument.infer(context);
              operands.add(operand.type());
              return operand;
            });
    Typed result = invocations.call(target, callee, observed);
    return operands.contains(InvalidType.INSTANCE) || !areAll(operands, core.numType(), true)
        ? new Typed(result.code(), InvalidType.INSTANCE)
        : new Typed(result.code(), resultType(operands));
  }

  /** What the operand has to be for the result to fit its context. */
  private DartType operandContext(DartType context) {
    if (Subtyping.isSubtype(core.numType(), context)) {
      return core.numType();
    }
    if (Subtyping.isSubtype(core.intType(), context) && receiverIs(core.intType())) {
      return core.intType();
    }
    boolean needsDouble = receiverIs(core.doubleType()) == isClamp;
    return Subtyping.isSubtype(core.doubleType(), context) && needsDouble
        ? core.doubleType()
        : core.numType();
  }

  private DartType resultType(List<DartType> operands) {
    boolean doubleOperands = areAll(operands, core.doubleType(), false);
    if (isClamp
        ? receiverIs(core.doubleType()) && doubleOperands
        : receiverIs(core.doubleType()) || doubleOperands) {
      return core.doubleType();
    }
    return receiverIs(core.intType()) && areAll(operands, core.intType(), false)
        ? core.intType()
        : core.numType();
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
