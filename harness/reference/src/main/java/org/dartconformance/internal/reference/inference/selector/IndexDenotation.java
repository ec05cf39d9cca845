package org.dartconformance.internal.reference.inference.selector;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Actual;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.Callee;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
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

  private final ShorthandPlaces shorthandPlaces;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final MemberAccess memberAccess;
  private final Receiver receiver;
  private final Expression index;

  IndexDenotation(
      ShorthandPlaces shorthandPlaces,
      Coercions coercions,
      ExpressionInferrer expressions,
      MemberAccess memberAccess,
      ValueSelectors valueSelectors,
      Expression.Index node,
      Receiver receiver) {
    super(valueSelectors, node.offset());
    this.shorthandPlaces = shorthandPlaces;
    this.coercions = coercions;
    this.expressions = expressions;
    this.memberAccess = memberAccess;
    this.receiver = receiver;
    index = node.index();
  }

  @Override
  public Typed read() {
    return read(receiver, Actual.of(expressions, index));
  }

  private Typed read(Receiver from, Actual key) {
    return memberAccess.call(from, GET, Call.operator(offset, UnknownType.INSTANCE, key));
  }

  @Override
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    Receiver held = receiver.with(temporaries.hold(receiver.value()));
    Resolution resolution = memberAccess.resolveWrite(held, SET, offset);
    if (MemberAccess.isInvalid(resolution)) {
      expressions.infer(index, InvalidType.INSTANCE);
      return Assignable.INVALID;
    }
    Member setter = resolution.declaredMember();
    Member first = isAlsoRead ? memberAccess.resolve(held, GET, offset).declaredMember() : setter;
    shorthandPlaces.redirectArgument(index, formalOf(first, 0));
    Typed key = temporaries.hold(expressions.infer(index, parameterType(first, 0)));
    Typed coercedKey = coercions.assign(key, parameterType(setter, 0), ErrorOffsets.of(index));
    // In `a[i] = v`, a dynamic index is cast before the value is evaluated, like any argument.
    IrExpression checkedKey = (isAlsoRead ? coercedKey : temporaries.hold(coercedKey)).code();
    Target target = MemberAccess.targetOf(held, resolution, SET);
    return Assignable.of(
        () -> read(held, Actual.inferred(null, ErrorOffsets.of(index), key)),
        parameterType(setter, 1),
        formalOf(setter, 1),
        value -> store(target, checkedKey, value));
  }

  /** The assignment gives the value, whatever the operator returns. */
  private IrExpression store(Target target, IrExpression key, IrExpression value) {
    Variable stored = env.variables().temporary();
    IrExpression read = new IrExpression.Read(stored);
    IrExpression call = new IrExpression.Call(target, IrArguments.of(key, read));
    return new IrExpression.Let(stored, value, new IrExpression.Sequence(List.of(call), read));
  }

  private static DartType parameterType(@Nullable Member operator, int position) {
    return operator == null
        ? DynamicType.INSTANCE
        : Callee.parameterType(operator.type(), position);
  }

  private static @Nullable Formal formalOf(@Nullable Member operator, int position) {
    return operator == null ? null : Formals.of(operator.element()).at(position, null);
  }
}
