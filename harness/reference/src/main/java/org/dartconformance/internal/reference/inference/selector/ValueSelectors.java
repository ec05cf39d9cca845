package org.dartconformance.internal.reference.inference.selector;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.NullShorting;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;

/** Applies a selector to a plain value, which is what a {@link Denotation} does by default. */
public final class ValueSelectors {
  private final CodeEnvironment env;
  private final NullShorting shorting;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final MemberAccess memberAccess;

  public ValueSelectors(
      CodeEnvironment env,
      NullShorting shorting,
      Coercions coercions,
      ExpressionInferrer expressions,
      MemberAccess memberAccess) {
    this.env = env;
    this.shorting = shorting;
    this.coercions = coercions;
    this.expressions = expressions;
    this.memberAccess = memberAccess;
  }

  CodeEnvironment environment() {
    return env;
  }

  Typed complete(Typed value, int offset) {
    return expressions.complete(value, offset);
  }

  Receiver receiver(Typed value, boolean isNullAware, int offset) {
    Typed used = coercions.use(value, offset);
    return Receiver.of(isNullAware ? shorting.guard(used) : used);
  }

  public Denotation member(int offset, Receiver receiver, MemberName name) {
    return new MemberDenotation(memberAccess, this, offset, receiver, name);
  }

  public Typed instantiate(Typed value, Expression.Instantiation node) {
    return coercions.instantiate(value, node.typeArguments(), node.offset());
  }

  Typed call(Receiver callee, Call call) {
    return memberAccess.callImplicitly(callee, call);
  }
}
