package org.dartconformance.internal.reference.inference;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/** {@code e[index]}. */
final class IndexDenotation extends Denotation {
  private static final MemberName GET = MemberName.of("[]");
  private static final MemberName SET = MemberName.of("[]=");

  private final Receiver receiver;
  private final Expression index;

  IndexDenotation(Body body, Expression.Index node, Receiver receiver) {
    super(body, node.offset());
    this.receiver = receiver;
    index = node.index();
  }

  @Override
  Typed read() {
    return read(receiver, Actual.of(body, index));
  }

  private Typed read(Receiver from, Actual key) {
    return body.access.call(from, GET, Call.operator(offset, UnknownType.INSTANCE, key));
  }

  @Override
  Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    Receiver held = receiver.with(temporaries.hold(receiver.value()));
    Resolution resolution = body.access.resolve(held, SET, offset);
    if (MemberAccess.isInvalid(resolution)) {
      body.expressions.infer(index, InvalidType.INSTANCE);
      return Assignable.INVALID;
    }
    Member setter = MemberAccess.memberOf(resolution);
    Member first =
        isAlsoRead ? MemberAccess.memberOf(body.access.resolve(held, GET, offset)) : setter;
    body.shorthandPlaces.redirectArgument(index, formalOf(first, 0));
    Typed key = temporaries.hold(body.expressions.infer(index, parameterType(first, 0)));
    IrExpression checkedKey =
        body.coercions.assign(key, parameterType(setter, 0), Places.of(index)).code();
    Target target = MemberAccess.targetOf(held, resolution, SET);
    return Assignable.of(
        () -> read(held, Actual.inferred(null, Places.of(index), key)),
        parameterType(setter, 1),
        formalOf(setter, 1),
        value -> store(target, checkedKey, value));
  }

  /** The assignment gives the value, whatever the operator returns. */
  private IrExpression store(Target target, IrExpression key, IrExpression value) {
    Variable stored = body.variables.temporary();
    IrExpression read = new IrExpression.Read(stored);
    IrExpression call = new IrExpression.Call(target, IrArguments.of(key, read));
    return new IrExpression.Let(stored, value, new IrExpression.Sequence(List.of(call), read));
  }

  private static DartType parameterType(@Nullable Member operator, int position) {
    return operator == null
        ? DynamicType.INSTANCE
        : Assignable.parameterType(operator.type(), position);
  }

  private static @Nullable Formal formalOf(@Nullable Member operator, int position) {
    return operator == null ? null : Formals.of(operator.element()).at(position, null);
  }
}
