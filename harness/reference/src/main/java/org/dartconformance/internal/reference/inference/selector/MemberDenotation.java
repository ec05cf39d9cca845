package org.dartconformance.internal.reference.inference.selector;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.Callee;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.Member;

/** {@code e.name}, for an instance or extension member. */
final class MemberDenotation extends Denotation {
  private final MemberAccess memberAccess;
  private final Receiver receiver;
  private final MemberName name;

  MemberDenotation(
      MemberAccess memberAccess,
      ValueSelectors valueSelectors,
      int offset,
      Receiver receiver,
      MemberName name) {
    super(valueSelectors, offset);
    this.memberAccess = memberAccess;
    this.receiver = receiver;
    this.name = name;
  }

  @Override
  public Typed read() {
    return memberAccess.read(receiver, name, offset);
  }

  @Override
  public Denotation call(Call call) {
    return result(call, memberAccess.call(receiver, name, call));
  }

  @Override
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    Receiver held = isAlsoRead ? receiver.with(temporaries.hold(receiver.value())) : receiver;
    MemberName setter = name.setter();
    Resolution resolution = memberAccess.resolveWrite(held, setter, offset);
    Member member = resolution.declaredMember();
    if (MemberAccess.isInvalid(resolution)) {
      return Assignable.INVALID;
    }
    Target target = MemberAccess.targetOf(held, resolution, setter);
    return Assignable.of(
        () -> memberAccess.read(held, name, offset),
        member == null ? DynamicType.INSTANCE : Callee.parameterType(member.type(), 0),
        member == null ? null : Formals.of(member.element()).at(0, null),
        value -> new IrExpression.Set(target, value));
  }
}
