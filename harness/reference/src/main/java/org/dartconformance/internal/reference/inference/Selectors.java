package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.flow.Reference;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/** Works out what a chain of selectors denotes, from its head outwards. */
final class Selectors {
  private final Body body;
  private Typed cascadeTarget = Typed.INVALID;

  Selectors(Body body) {
    this.body = body;
  }

  /** Leaves open any {@code ?.} guard in the chain. The context is that of the last selector. */
  Denotation denote(Expression node, DartType context) {
    if (node instanceof Expression.Identifier identifier) {
      return new Names(body).denote(identifier);
    }
    if (node instanceof Expression.PropertyAccess access) {
      Denotation receiver = denote(access.receiver());
      return access.name().isMissing()
          ? invalid(node)
          : receiver.select(access.name(), access.isNullAware());
    }
    if (node instanceof Expression.Invocation invocation) {
      Denotation callee = denote(invocation.callee());
      return callee.call(
          Call.of(
              body,
              invocation.offset(),
              invocation.typeArguments(),
              invocation.arguments(),
              context));
    }
    if (node instanceof Expression.Index index) {
      return new IndexDenotation(
          body, index, denote(index.receiver()).asReceiver(index.isNullAware()));
    }
    if (node instanceof Expression.Instantiation instantiation) {
      return denote(instantiation.target()).instantiate(instantiation);
    }
    if (node instanceof Expression.NullCheck check) {
      return Denotation.of(body, node.offset(), nullCheck(check, context));
    }
    if (node instanceof Expression.DotShorthand shorthand) {
      return body.shorthands.head(shorthand.name());
    }
    if (node instanceof Expression.Super) {
      return new SuperDenotation(body, node.offset());
    }
    return Denotation.of(body, node.offset(), body.expressions.infer(node, context));
  }

  private Denotation denote(Expression receiver) {
    return denote(receiver, UnknownType.INSTANCE);
  }

  private Denotation invalid(Expression node) {
    return Denotation.of(body, node.offset(), Typed.INVALID);
  }

  /** The first operand of an operator, which may be {@code super} or {@code E(e)}. */
  Receiver operand(Expression node) {
    int mark = body.shorting.mark();
    Receiver receiver = denote(node).asReceiver(false);
    return receiver.with(body.shorting.close(mark, receiver.value()));
  }

  private Typed nullCheck(Expression.NullCheck node, DartType context) {
    Typed operand =
        body.coercions.use(
            denote(node.operand(), context.nullable()).value(), node.operand().offset());
    body.flow.promoteToNonNull(body.promotable(operand));
    return new Typed(new IrExpression.NullCheck(operand.code()), Types.nonNull(operand.type()));
  }

  Typed cascade(Expression.Cascade node, DartType context) {
    Typed target = body.expressions.value(node.target(), context);
    Temporaries temporaries = new Temporaries(body);
    int mark = body.shorting.mark();
    Typed held = node.isNullAware() ? body.shorting.guard(target) : temporaries.hold(target);
    Typed outer = cascadeTarget;
    cascadeTarget =
        new Typed(
            held.code(), held.type(), body.flow.temporary(held.type(), target.reference()), null);
    List<IrExpression> sections = new ArrayList<>();
    for (Expression section : node.sections()) {
      sections.add(body.expressions.infer(section).code());
    }
    Reference value = cascadeTarget.reference();
    cascadeTarget = outer;
    Typed result =
        body.shorting.close(
            mark, new Typed(new IrExpression.Sequence(sections, held.code()), held.type()));
    return temporaries.around(
        new Typed(result.code(), target.type(), node.isNullAware() ? null : value, null));
  }

  Typed cascadeTarget() {
    return cascadeTarget;
  }
}
