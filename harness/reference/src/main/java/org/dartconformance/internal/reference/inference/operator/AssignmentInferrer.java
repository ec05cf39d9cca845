package org.dartconformance.internal.reference.inference.operator;

import java.math.BigInteger;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Actual;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.selector.SelectorChains;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.table.Trait;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/**
 * Plain and compound assignments, and increments (language specification, "Assignment" and
 * "Compound Assignment").
 */
public final class AssignmentInferrer {
  private final CodeEnvironment env;
  private final ShorthandPlaces shorthandPlaces;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final MemberAccess memberAccess;
  private final SelectorChains selectors;
  private final BranchingOperators branching;

  public AssignmentInferrer(
      CodeEnvironment env,
      ShorthandPlaces shorthandPlaces,
      Coercions coercions,
      ExpressionInferrer expressions,
      MemberAccess memberAccess,
      SelectorChains selectors,
      BranchingOperators branching) {
    this.env = env;
    this.shorthandPlaces = shorthandPlaces;
    this.coercions = coercions;
    this.expressions = expressions;
    this.memberAccess = memberAccess;
    this.selectors = selectors;
    this.branching = branching;
  }

  public Typed assignment(Expression.Assignment node, DartType context) {
    Operator operator = node.operator();
    if (operator != null) {
      markCompound(node, node.target());
    }
    Temporaries temporaries = new Temporaries(env.variables());
    Assignable target = targetOf(node.target(), temporaries, operator != null);
    if (operator == null) {
      return temporaries.around(
          store(target, valueFor(target, node.value()), ErrorOffsets.of(node.value())));
    }
    Typed old = expressions.complete(target.read(), node.target().offset());
    if (operator == Operator.IF_NULL) {
      return temporaries.around(ifNull(node, target, old, context));
    }
    Typed result = apply(old, operator, node.value(), target, node.offset());
    return temporaries.around(store(target, result, node.offset()));
  }

  public Typed increment(Expression.Increment node) {
    markCompound(node, node.target());
    Temporaries temporaries = new Temporaries(env.variables());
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

  private Typed valueFor(Assignable target, Expression value) {
    return expressions.infer(value, target.contextOf(value, shorthandPlaces));
  }

  private void markCompound(Expression operation, Expression target) {
    env.uses().mark(operation.offset(), Trait.COMPOUND);
    env.uses().mark(target.offset(), Trait.COMPOUND);
  }

  private Assignable targetOf(Expression node, Temporaries temporaries, boolean isAlsoRead) {
    return selectors.denote(node, UnknownType.INSTANCE).asTarget(temporaries, isAlsoRead);
  }

  private Typed apply(
      Typed old, Operator operator, Expression operand, Assignable target, int offset) {
    Call call = Call.operator(offset, target.type(), Actual.of(expressions, operand));
    return expressions.complete(
        memberAccess.call(Receiver.of(old), MemberName.of(operator.text()), call), offset);
  }

  private Typed ifNull(Expression.Assignment node, Assignable target, Typed old, DartType context) {
    Typed used = coercions.use(old, node.target().offset());
    Branches present = env.flow().nonNullTest(used.reference(), used.type());
    env.flow().resume(present.whenFalse());
    Typed stored = store(target, valueFor(target, node.value()), ErrorOffsets.of(node.value()));
    env.flow().merge(present.whenTrue());
    List<DartType> outcomes = List.of(Types.nonNull(used.type()), stored.type());
    return new Typed(
        new IrExpression.IfNull(used.code(), stored.code()),
        branching.typeOfEither(outcomes, context));
  }

  /** Stores a value. The result has the value's type, which an implicit cast does not change. */
  public Typed store(Assignable target, Typed value, int offset) {
    Typed coerced = coercions.assign(value, target.type(), offset);
    IrExpression code = target.write(coerced);
    return code == IrExpression.INVALID
        ? Typed.INVALID
        : new Typed(code, value.isDynamic() ? value.type() : coerced.type());
  }
}
