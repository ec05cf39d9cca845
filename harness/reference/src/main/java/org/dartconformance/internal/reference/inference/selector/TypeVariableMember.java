package org.dartconformance.internal.reference.inference.selector;

import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.Callee;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.TypeVariableDesign;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.type.Covariance;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Variance;
import org.jspecify.annotations.Nullable;

/** {@code X.name}, which a design dispatches on the type argument at run time. */
final class TypeVariableMember extends Denotation {
  private final InvocationInferrer invocations;
  private final TypeParameterElement variable;
  private final TypeVariableDesign design;
  private final MemberName name;

  TypeVariableMember(
      InvocationInferrer invocations,
      ValueSelectors valueSelectors,
      int offset,
      TypeParameterElement variable,
      TypeVariableDesign design,
      MemberName name) {
    super(valueSelectors, offset);
    this.invocations = invocations;
    this.variable = variable;
    this.design = design;
    this.name = name;
  }

  @Override
  public Typed read() {
    TypeVariableDesign.Promised member = find(name);
    if (member == null) {
      return Typed.INVALID;
    }
    DartType type = isGetter(member) ? member.type().returnType() : member.type();
    env.uses()
        .record(
            offset,
            name,
            isGetter(member) ? Access.READ : Access.TEAR_OFF,
            member.declaration(),
            type);
    return checked(
        new Typed(new IrExpression.Get(targetOf(member)), type), member, !isGetter(member));
  }

  @Override
  public Denotation call(Call call) {
    TypeVariableDesign.Promised member = design.find(variable, name);
    if (member == null || isGetter(member)) {
      return super.call(call);
    }
    Typed value =
        invocations.call(targetOf(member), Callee.of(member.declaration(), member.type()), call);
    Access access =
        member.declaration() instanceof ConstructorElement ? Access.CONSTRUCT : Access.CALL;
    env.uses().record(offset, name, access, member.declaration(), value.type());
    return result(call, checked(value, member, false));
  }

  @Override
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    TypeVariableDesign.Promised setter = find(name.setter());
    if (setter == null) {
      return Assignable.INVALID;
    }
    DartType type = Callee.parameterType(setter.type(), 0);
    env.uses().record(offset, name.setter(), Access.WRITE, setter.declaration(), type);
    return Assignable.of(
        this::read,
        type,
        Formals.of(setter.declaration()).at(0, null),
        value -> new IrExpression.Set(targetOf(setter), value));
  }

  private TypeVariableDesign.@Nullable Promised find(MemberName wanted) {
    TypeVariableDesign.Promised member = design.find(variable, wanted);
    if (member == null) {
      Failure failure =
          new Failure(
              Kind.UNDEFINED_MEMBER, "'" + variable.name() + "' has no member '" + wanted + "'.");
      env.error(offset, failure);
      env.uses()
          .recordFailure(offset, wanted, wanted.isSetter() ? Access.WRITE : Access.READ, failure);
    }
    return member;
  }

  /**
   * The bound may be wider than the type argument's own, so the caller checks as for an instance
   * member.
   */
  private static Typed checked(Typed value, TypeVariableDesign.Promised member, boolean isTearOff) {
    ExecutableElement declaration = member.declaration();
    DartType declared = isTearOff ? declaration.type() : declaration.returnType();
    return value.code() != IrExpression.INVALID
            && Covariance.usesClassParameter(declaration, declared, Variance.COVARIANT)
        ? value.withCode(
            new IrExpression.CovarianceCheck(value.code(), value.type(), declaration.name()))
        : value;
  }

  private static boolean isGetter(TypeVariableDesign.Promised member) {
    return member.declaration() instanceof FunctionElement function && function.isGetter();
  }

  private Target targetOf(TypeVariableDesign.Promised member) {
    return new Target.OfType(variable.type(), member.declaration().memberName());
  }
}
