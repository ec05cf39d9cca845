package org.dartconformance.internal.reference.inference.selector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.access.EqualityRules;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Actual;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.Callee;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.StaticResolution;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A top-level or static function, accessor or variable. */
final class StaticDenotation extends Denotation {
  private final InvocationInferrer invocations;
  private final EqualityRules equality;
  private final MemberName name;
  private final Function<MemberName, StaticResolution> lookup;

  /** The look-up is asked for the getter, the setter or both, as the use needs. */
  StaticDenotation(
      InvocationInferrer invocations,
      EqualityRules equality,
      ValueSelectors valueSelectors,
      int offset,
      MemberName name,
      Function<MemberName, StaticResolution> lookup) {
    super(valueSelectors, offset);
    this.invocations = invocations;
    this.equality = equality;
    this.name = name;
    this.lookup = lookup;
  }

  @Override
  public Typed read() {
    FunctionElement member = find(name);
    if (member == null) {
      return Typed.INVALID;
    }
    Typed value = read(member);
    env.uses()
        .record(
            offset, name, member.isMethod() ? Access.TEAR_OFF : Access.READ, member, value.type());
    return value;
  }

  private static Typed read(FunctionElement member) {
    return new Typed(
        new IrExpression.Get(new Target.Static(member)),
        member.isGetter() ? member.returnType() : member.type());
  }

  @Override
  public Denotation call(Call call) {
    if (lookup.apply(name) instanceof StaticResolution.Found found
        && found.member() instanceof FunctionElement method
        && method.isMethod()) {
      boolean isIdentical =
          method.library() == method.core().coreLibrary()
              && method.qualifiedName().equals("identical");
      Typed value = isIdentical ? callIdentical(method, call) : call(method, call);
      env.uses().record(offset, name, Access.CALL, method, value.type());
      return result(call, value);
    }
    return super.call(call);
  }

  private Typed call(FunctionElement method, Call call) {
    return invocations.call(new Target.Static(method), Callee.of(method, method.type()), call);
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
        equality.branchesOf(
            arguments.get(0).expression(),
            operands.get(0),
            arguments.get(1).expression(),
            operands.get(1));
    return Typed.condition(env.core(), result.code(), branches);
  }

  @Override
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    FunctionElement setter = find(name.setter());
    if (setter == null) {
      return Assignable.INVALID;
    }
    DartType type = Callee.parameterType(setter.type(), 0);
    env.uses().record(offset, name.setter(), Access.WRITE, setter, type);
    return Assignable.of(
        this::read,
        type,
        Formals.of(setter).at(0, null),
        value -> new IrExpression.Set(new Target.Static(setter), value));
  }

  private @Nullable FunctionElement find(MemberName wanted) {
    StaticResolution resolution = lookup.apply(wanted);
    if (resolution instanceof Failure failure) {
      env.error(offset, failure);
      env.uses()
          .recordFailure(offset, wanted, wanted.isSetter() ? Access.WRITE : Access.READ, failure);
    }
    return resolution instanceof StaticResolution.Found found
            && found.member() instanceof FunctionElement function
        ? function
        : null;
  }
}
