package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.StaticResolution;
import org.jspecify.annotations.Nullable;

/** A top-level or static function, accessor or variable. */
final class StaticDenotation extends Denotation {
  private final MemberName name;
  private final Function<MemberName, StaticResolution> lookup;

  /** The look-up is asked for the getter, the setter or both, as the use needs. */
  StaticDenotation(
      Body body, int offset, MemberName name, Function<MemberName, StaticResolution> lookup) {
    super(body, offset);
    this.name = name;
    this.lookup = lookup;
  }

  @Override
  Typed read() {
    FunctionElement member = find(name);
    return member == null ? Typed.INVALID : read(member);
  }

  /** The static or top-level variable that this code reads, if that is all it does. */
  static @Nullable VariableElement variableReadBy(IrExpression code) {
    return code instanceof IrExpression.Get get && get.target() instanceof Target.Static target
        ? target.member().variable()
        : null;
  }

  private static Typed read(FunctionElement member) {
    return new Typed(
        new IrExpression.Get(new Target.Static(member)),
        member.isGetter() ? member.returnType() : member.type());
  }

  @Override
  Denotation call(Call call) {
    if (lookup.apply(name) instanceof StaticResolution.Found found
        && found.member() instanceof FunctionElement method
        && method.isMethod()) {
      boolean isIdentical =
          method.library() == method.core().coreLibrary()
              && method.qualifiedName().equals("identical");
      return result(call, isIdentical ? callIdentical(method, call) : call(method, call));
    }
    return super.call(call);
  }

  private Typed call(FunctionElement method, Call call) {
    return body.invocations.call(new Target.Static(method), Callee.of(method, method.type()), call);
  }

  /** Flow analysis learns as much from {@code identical(a, b)} as from {@code a == b}. */
  private Typed callIdentical(FunctionElement method, Call call) {
    List<Typed> operands = new ArrayList<>(2);
    Typed result =
        call(
            method,
            call.withInference(
                (argument, context) -> {
                  operands.add(argument.infer(context));
                  return operands.get(operands.size() - 1);
                }));
    List<Actual> arguments = call.arguments();
    if (result.isInvalid() || arguments.get(0).functionLiteral() != null) {
      return result;
    }
    Branches branches =
        new Operators(body)
            .branchesOfEquality(
                arguments.get(0).expression(),
                operands.get(0),
                arguments.get(1).expression(),
                operands.get(1));
    return Typed.condition(body.core, result.code(), branches);
  }

  @Override
  Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    FunctionElement setter = find(name.setter());
    if (setter == null) {
      return Assignable.INVALID;
    }
    return Assignable.of(
        this::read,
        Assignable.parameterType(setter.type(), 0),
        Formals.of(setter).at(0, null),
        value -> new IrExpression.Set(new Target.Static(setter), value));
  }

  private @Nullable FunctionElement find(MemberName wanted) {
    StaticResolution resolution = lookup.apply(wanted);
    if (resolution instanceof Failure failure) {
      body.error(offset, failure);
    }
    return resolution instanceof StaticResolution.Found found
            && found.member() instanceof FunctionElement function
        ? function
        : null;
  }
}
