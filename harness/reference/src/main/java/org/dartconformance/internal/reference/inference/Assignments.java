package org.dartconformance.internal.reference.inference;

import java.math.BigInteger;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/** Plain and compound assignments, and increments. */
final class Assignments {
  private final Body body;

  Assignments(Body body) {
    this.body = body;
  }

  Typed assignment(Expression.Assignment node, DartType context) {
    Operator operator = node.operator();
    Temporaries temporaries = new Temporaries(body);
    Assignable target = targetOf(node.target(), temporaries, operator != null);
    if (operator == null) {
      return temporaries.around(
          store(target, target.infer(body, node.value()), Places.of(node.value())));
    }
    Typed old = body.expressions.settle(target.read(), node.target().offset());
    if (operator == Operator.IF_NULL) {
      return temporaries.around(ifNull(node, target, old, context));
    }
    Typed result = apply(old, operator, node.value(), target, node.offset());
    return temporaries.around(store(target, result, node.offset()));
  }

  Typed increment(Expression.Increment node) {
    Temporaries temporaries = new Temporaries(body);
    Assignable target = targetOf(node.target(), temporaries, true);
    Typed old = target.read();
    if (!node.isPrefix()) {
      old = temporaries.hold(old);
    }
    Expression one = new Expression.IntLiteral(node.offset(), BigInteger.ONE, false);
    Typed stored =
        store(target, apply(old, node.operator(), one, target, node.offset()), node.offset());
    if (node.isPrefix() || stored.isInvalid()) {
      return temporaries.around(stored);
    }
    return temporaries.around(
        new Typed(new IrExpression.Sequence(List.of(stored.code()), old.code()), old.type()));
  }

  private Assignable targetOf(Expression node, Temporaries temporaries, boolean isAlsoRead) {
    return body.selectors.denote(node, UnknownType.INSTANCE).asTarget(temporaries, isAlsoRead);
  }

  private Typed apply(
      Typed old, Operator operator, Expression operand, Assignable target, int offset) {
    Call call = Call.operator(offset, target.type(), Actual.of(body, operand));
    return body.expressions.settle(
        body.access.call(Receiver.of(old), MemberName.of(operator.text()), call), offset);
  }

  private Typed ifNull(Expression.Assignment node, Assignable target, Typed old, DartType context) {
    Typed used = body.coercions.use(old, node.target().offset());
    Branches present = body.flow.nonNullTest(used.reference(), used.type());
    body.flow.resume(present.whenFalse());
    Typed stored = store(target, target.infer(body, node.value()), Places.of(node.value()));
    body.flow.merge(present.whenTrue());
    List<DartType> outcomes = List.of(Types.nonNull(used.type()), stored.type());
    return new Typed(
        new IrExpression.IfNull(used.code(), stored.code()),
        new Conditionals(body).typeOfEither(outcomes, context));
  }

  /** Stores a value. The result has the value's type, which an implicit cast does not change. */
  Typed store(Assignable target, Typed value, int offset) {
    Typed coerced = body.coercions.assign(value, target.type(), offset);
    IrExpression code = target.write(coerced);
    return code == IrExpression.INVALID
        ? Typed.INVALID
        : new Typed(code, value.isDynamic() ? value.type() : coerced.type());
  }
}
