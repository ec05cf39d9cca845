package org.dartconformance.internal.reference.inference.expression;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.ExpressionVisitor;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.operator.AssignmentInferrer;
import org.dartconformance.internal.reference.inference.operator.BranchingOperators;
import org.dartconformance.internal.reference.inference.operator.LiteralInferrer;
import org.dartconformance.internal.reference.inference.operator.OperatorInferrer;
import org.dartconformance.internal.reference.inference.pattern.Destructuring;
import org.dartconformance.internal.reference.inference.selector.SelectorChains;
import org.dartconformance.internal.reference.inference.selector.ShorthandInferrer;
import org.dartconformance.internal.reference.inference.selector.StaticSelectors;
import org.dartconformance.internal.reference.inference.statement.BranchChecker;
import org.dartconformance.internal.reference.inference.statement.LocalFunctionInferrer;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.NullType;

/** Hands each kind of expression to the class that infers it. */
public final class ExpressionDispatcher implements ExpressionVisitor<Typed, DartType> {
  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final ExpressionInferrer expressions;
  private final StaticSelectors staticSelectors;
  private final ShorthandInferrer shorthands;
  private final SelectorChains selectors;
  private final LiteralInferrer literals;
  private final BranchingOperators branching;
  private final OperatorInferrer operators;
  private final AssignmentInferrer assignments;
  private final Destructuring destructuring;
  private final LocalFunctionInferrer localFunctions;
  private final BranchChecker branches;
  private final CollectionInferrer.Factory collections;

  public ExpressionDispatcher(
      CodeEnvironment env,
      ConstantContexts constantContexts,
      ExpressionInferrer expressions,
      StaticSelectors staticSelectors,
      ShorthandInferrer shorthands,
      SelectorChains selectors,
      LiteralInferrer literals,
      BranchingOperators branching,
      OperatorInferrer operators,
      AssignmentInferrer assignments,
      Destructuring destructuring,
      LocalFunctionInferrer localFunctions,
      BranchChecker branches,
      CollectionInferrer.Factory collections) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.expressions = expressions;
    this.staticSelectors = staticSelectors;
    this.shorthands = shorthands;
    this.selectors = selectors;
    this.literals = literals;
    this.branching = branching;
    this.operators = operators;
    this.assignments = assignments;
    this.destructuring = destructuring;
    this.localFunctions = localFunctions;
    this.branches = branches;
    this.collections = collections;
  }

  @Override
  public Typed visitNullLiteral(Expression.NullLiteral node, DartType context) {
    return new Typed(IrExpression.NULL, NullType.INSTANCE);
  }

  @Override
  public Typed visitBoolLiteral(Expression.BoolLiteral node, DartType context) {
    return Typed.condition(
        env.core(), new IrExpression.Literal(node.value()), env.flow().always(node.value()));
  }

  @Override
  public Typed visitIntLiteral(Expression.IntLiteral node, DartType context) {
    return literals.integer(node, false, context);
  }

  @Override
  public Typed visitDoubleLiteral(Expression.DoubleLiteral node, DartType context) {
    return new Typed(new IrExpression.Literal(node.value()), env.core().doubleType());
  }

  @Override
  public Typed visitStringLiteral(Expression.StringLiteral node, DartType context) {
    return new Typed(new IrExpression.Literal(node.value()), env.core().stringType());
  }

  @Override
  public Typed visitStringInterpolation(Expression.StringInterpolation node, DartType context) {
    return literals.interpolation(node);
  }

  @Override
  public Typed visitSymbolLiteral(Expression.SymbolLiteral node, DartType context) {
    return literals.symbol(node);
  }

  @Override
  public Typed visitListLiteral(Expression.ListLiteral node, DartType context) {
    return constantContexts.creation(
        node.isConst(), node.offset(), context, closed -> collections.create().list(node, closed));
  }

  @Override
  public Typed visitSetOrMapLiteral(Expression.SetOrMapLiteral node, DartType context) {
    return constantContexts.creation(
        node.isConst(),
        node.offset(),
        context,
        closed -> collections.create().setOrMap(node, closed));
  }

  @Override
  public Typed visitRecordLiteral(Expression.RecordLiteral node, DartType context) {
    return node.isConst()
        ? constantContexts.implied(node.offset(), () -> literals.record(node, context))
        : literals.record(node, context);
  }

  @Override
  public Typed visitFunctionLiteral(Expression.FunctionLiteral node, DartType context) {
    return localFunctions.literal(node, context);
  }

  @Override
  public Typed visitIdentifier(Expression.Identifier node, DartType context) {
    return selectors.denote(node, context).read();
  }

  @Override
  public Typed visitThis(Expression.This node, DartType context) {
    Typed self = env.self();
    return self != null ? self : env.error(node.offset(), Kind.NO_THIS, "There is no 'this' here.");
  }

  // The parser has reported a `super` that is no receiver.
  @Override
  public Typed visitSuper(Expression.Super node, DartType context) {
    return Typed.INVALID;
  }

  @Override
  public Typed visitParenthesized(Expression.Parenthesized node, DartType context) {
    return expressions.infer(node.expression(), context);
  }

  @Override
  public Typed visitPropertyAccess(Expression.PropertyAccess node, DartType context) {
    return selectors.denote(node, context).read();
  }

  @Override
  public Typed visitIndex(Expression.Index node, DartType context) {
    return selectors.denote(node, context).read();
  }

  @Override
  public Typed visitInvocation(Expression.Invocation node, DartType context) {
    return selectors.denote(node, context).read();
  }

  @Override
  public Typed visitInstantiation(Expression.Instantiation node, DartType context) {
    return selectors.denote(node, context).read();
  }

  @Override
  public Typed visitNullCheck(Expression.NullCheck node, DartType context) {
    return selectors.denote(node, context).read();
  }

  @Override
  public Typed visitInstanceCreation(Expression.InstanceCreation node, DartType context) {
    return staticSelectors.explicit(node, context);
  }

  @Override
  public Typed visitShorthandChain(Expression.ShorthandChain node, DartType context) {
    return shorthands.chain(node, context);
  }

  @Override
  public Typed visitDotShorthand(Expression.DotShorthand node, DartType context) {
    return selectors.denote(node, context).read();
  }

  @Override
  public Typed visitConstDotShorthand(Expression.ConstDotShorthand node, DartType context) {
    return shorthands.constant(node, context);
  }

  @Override
  public Typed visitCascade(Expression.Cascade node, DartType context) {
    return selectors.cascade(node, context);
  }

  @Override
  public Typed visitCascadeReceiver(Expression.CascadeReceiver node, DartType context) {
    return selectors.cascadeTarget();
  }

  @Override
  public Typed visitUnary(Expression.Unary node, DartType context) {
    return node.operator() == Operator.NOT ? branching.not(node) : operators.unary(node, context);
  }

  @Override
  public Typed visitBinary(Expression.Binary node, DartType context) {
    return switch (node.operator()) {
      case AND, OR -> branching.logical(node);
      case IF_NULL -> branching.ifNull(node, context);
      case EQUAL, NOT_EQUAL -> operators.equality(node);
      default -> operators.binary(node, context);
    };
  }

  @Override
  public Typed visitIncrement(Expression.Increment node, DartType context) {
    return assignments.increment(node);
  }

  @Override
  public Typed visitAssignment(Expression.Assignment node, DartType context) {
    return assignments.assignment(node, context);
  }

  @Override
  public Typed visitPatternAssignment(Expression.PatternAssignment node, DartType context) {
    return destructuring.assignment(node);
  }

  @Override
  public Typed visitConditional(Expression.Conditional node, DartType context) {
    return branching.conditional(node, context);
  }

  @Override
  public Typed visitTypeTest(Expression.TypeTest node, DartType context) {
    return operators.typeTest(node);
  }

  @Override
  public Typed visitCast(Expression.Cast node, DartType context) {
    return operators.cast(node);
  }

  @Override
  public Typed visitAwait(Expression.Await node, DartType context) {
    return operators.await(node, context);
  }

  @Override
  public Typed visitThrow(Expression.Throw node, DartType context) {
    Typed thrown = expressions.assigned(node.operand(), env.core().objectType());
    return new Typed(new IrExpression.Throw(thrown.code()), NeverType.INSTANCE);
  }

  @Override
  public Typed visitSwitchExpression(Expression.SwitchExpression node, DartType context) {
    return branches.expression(node, context);
  }

  @Override
  public Typed visitErroneousExpression(Expression.ErroneousExpression node, DartType context) {
    return Typed.INVALID;
  }
}
