package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.TypeVariableDesign;
import org.dartconformance.internal.reference.source.Kind;
import org.jspecify.annotations.Nullable;

/** {@code X.name}, which a design dispatches on the type argument at run time. */
final class TypeVariableMember extends Denotation {
  private final TypeParameterElement variable;
  private final TypeVariableDesign design;
  private final MemberName name;

  TypeVariableMember(
      Body body,
      int offset,
      TypeParameterElement variable,
      TypeVariableDesign design,
      MemberName name) {
    super(body, offset);
    this.variable = variable;
    this.design = design;
    this.name = name;
  }

  @Override
  Typed read() {
    TypeVariableDesign.Promised member = find(name);
    if (member == null) {
      return Typed.INVALID;
    }
    return new Typed(
        new IrExpression.Get(targetOf(member)),
        isGetter(member) ? member.type().returnType() : member.type());
  }

  @Override
  Denotation call(Call call) {
    TypeVariableDesign.Promised member = design.find(variable, name);
    if (member == null || isGetter(member)) {
      return super.call(call);
    }
    return result(
        call,
        body.invocations.call(
            targetOf(member), Callee.of(member.declaration(), member.type()), call));
  }

  @Override
  Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    TypeVariableDesign.Promised setter = find(name.setter());
    if (setter == null) {
      return Assignable.INVALID;
    }
    return Assignable.of(
        this::read,
        Assignable.parameterType(setter.type(), 0),
        Formals.of(setter.declaration()).at(0, null),
        value -> new IrExpression.Set(targetOf(setter), value));
  }

  private TypeVariableDesign.@Nullable Promised find(MemberName wanted) {
    TypeVariableDesign.Promised member = design.find(variable, wanted);
    if (member == null) {
      body.error(
          offset,
          Kind.UNDEFINED_MEMBER,
          "'" + variable.name() + "' has no member '" + wanted + "'.");
    }
    return member;
  }

  private static boolean isGetter(TypeVariableDesign.Promised member) {
    return member.declaration() instanceof FunctionElement function && function.isGetter();
  }

  /** Goes by the promised member's own name, which for {@code X()} may be {@code call}. */
  private Target targetOf(TypeVariableDesign.Promised member) {
    return new Target.OfType(variable.type(), member.declaration().memberName());
  }
}
