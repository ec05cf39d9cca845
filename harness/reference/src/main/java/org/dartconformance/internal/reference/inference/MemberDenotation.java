package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.Member;

/** {@code e.name}, for an instance or extension member. */
final class MemberDenotation extends Denotation {
  private final Receiver receiver;
  private final MemberName name;

  MemberDenotation(Body body, int offset, Receiver receiver, MemberName name) {
    super(body, offset);
    this.receiver = receiver;
    this.name = name;
  }

  @Override
  Typed read() {
    return body.access.read(receiver, name, offset);
  }

  @Override
  Denotation call(Call call) {
    return result(call, body.access.call(receiver, name, call));
  }

  @Override
  Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    Receiver held = isAlsoRead ? receiver.with(temporaries.hold(receiver.value())) : receiver;
    MemberName setter = name.setter();
    Resolution resolution = body.access.resolve(held, setter, offset);
    Member member = MemberAccess.memberOf(resolution);
    if (MemberAccess.isInvalid(resolution)) {
      return Assignable.INVALID;
    }
    Target target = MemberAccess.targetOf(held, resolution, setter);
    return Assignable.of(
        () -> body.access.read(held, name, offset),
        member == null ? DynamicType.INSTANCE : Assignable.parameterType(member.type(), 0),
        member == null ? null : Formals.of(member.element()).at(0, null),
        value -> new IrExpression.Set(target, value));
  }
}
