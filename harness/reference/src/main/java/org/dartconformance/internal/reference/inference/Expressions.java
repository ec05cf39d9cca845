package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.ExpressionVisitor;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/** Infers an expression in a context type, by handing each kind to the part that knows it. */
final class Expressions implements ExpressionVisitor<Typed, DartType> {
  private final Body body;
  private final Literals literals;
  private final Operators operators;
  private final Conditionals conditionals;
  private final Assignments assignments;

  Expressions(Body body) {
    this.body = body;
    literals = new Literals(body);
    operators = new Operators(body);
    conditionals = new Conditionals(body);
    assignments = new Assignments(body);
  }

  /** Infers an expression that has no context type. It may be void. */
  Typed infer(Expression node) {
    return infer(node, UnknownType.INSTANCE);
  }

  /** Infers an expression, which may be void and need not fit its context. */
  Typed infer(Expression node, DartType context) {
    DartType hint = context == DynamicType.INSTANCE ? UnknownType.INSTANCE : context;
    int mark = body.shorting.mark();
    Typed result = settle(node.accept(this, hint), node.offset());
    return body.shorting.close(mark, body.coercions.instantiateFor(result, hint, node.offset()));
  }

  /** Infers an expression whose value is not used. */
  IrExpression effect(Expression node) {
    // `x++` then need not keep the old value.
    return infer(
            node instanceof Expression.Increment step
                ? new Expression.Increment(step.offset(), step.target(), step.operator(), true)
                : node)
        .code();
  }

  /** Infers an expression whose value is used. */
  Typed value(Expression node, DartType context) {
    return body.coercions.use(infer(node, context), Places.of(node));
  }

  /** Infers an expression that has to be assignable to the type. */
  Typed assigned(Expression node, DartType type) {
    return body.coercions.assign(infer(node, type), type, Places.of(node));
  }

  /** A condition, with the states that follow each outcome. */
  record Condition(IrExpression code, Branches branches) {}

  Condition condition(Expression node) {
    Typed test = assigned(node, body.core.boolType());
    return new Condition(test.code(), branchesOf(test));
  }

  /** The branches of the expression that was inferred last. */
  Branches branchesOf(Typed value) {
    Branches branches = value.branches();
    return branches != null ? branches : body.flow.either();
  }

  /** What is done after every expression, the links of a selector chain included. */
  Typed settle(Typed value, int offset) {
    if (Types.isBottom(value.type())) {
      body.flow.exit();
    }
    return body.constants.locate(value, offset);
  }

  @Override
  public Typed visitNullLiteral(Expression.NullLiteral node, DartType context) {
    return new Typed(IrExpression.NULL, NullType.INSTANCE);
  }

  @Override
  public Typed visitBoolLiteral(Expression.BoolLiteral node, DartType context) {
    return Typed.condition(
        body.core, new IrExpression.Literal(node.value()), body.flow.always(node.value()));
  }

  @Override
  public Typed visitIntLiteral(Expression.IntLiteral node, DartType context) {
    return literals.integer(node, false, context);
  }

  @Override
  public Typed visitDoubleLiteral(Expression.DoubleLiteral node, DartType context) {
    return new Typed(new IrExpression.Literal(node.value()), body.core.doubleType());
  }

  @Override
  public Typed visitStringLiteral(Expression.StringLiteral node, DartType context) {
    return new Typed(new IrExpression.Literal(node.value()), body.core.stringType());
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
    return body.constants.creation(
        node.isConst(),
        node.offset(),
        context,
        closed -> new CollectionLiterals(body).list(node, closed));
  }

  @Override
  public Typed visitSetOrMapLiteral(Expression.SetOrMapLiteral node, DartType context) {
    return body.constants.creation(
        node.isConst(),
        node.offset(),
        context,
        closed -> new CollectionLiterals(body).setOrMap(node, closed));
  }

  @Override
  public Typed visitRecordLiteral(Expression.RecordLiteral node, DartType context) {
    return node.isConst()
        ? body.constants.implied(node.offset(), () -> literals.record(node, context))
        : literals.record(node, context);
  }

  @Override
  public Typed visitFunctionLiteral(Expression.FunctionLiteral node, DartType context) {
    return new Closures(body).literal(node, context);
  }

  @Override
  public Typed visitIdentifier(Expression.Identifier node, DartType context) {
    return body.selectors.denote(node, context).read();
  }

  @Override
  public Typed visitThis(Expression.This node, DartType context) {
    Typed self = body.self();
    return self != null
        ? self
        : body.error(node.offset(), Kind.NO_THIS, "There is no 'this' here.");
  }

  // The parser has reported a `super` that is no receiver.
  @Override
  public Typed visitSuper(Expression.Super node, DartType context) {
    return Typed.INVALID;
  }

  @Override
  public Typed visitParenthesized(Expression.Parenthesized node, DartType context) {
    return infer(node.expression(), context);
  }

  @Override
  public Typed visitPropertyAccess(Expression.PropertyAccess node, DartType context) {
    return body.selectors.denote(node, context).read();
  }

  @Override
  public Typed visitIndex(Expression.Index node, DartType context) {
    return body.selectors.denote(node, context).read();
  }

  @Override
  public Typed visitInvocation(Expression.Invocation node, DartType context) {
    return body.selectors.denote(node, context).read();
  }

  @Override
  public Typed visitInstantiation(Expression.Instantiation node, DartType context) {
    return body.selectors.denote(node, context).read();
  }

  @Override
  public Typed visitNullCheck(Expression.NullCheck node, DartType context) {
    return body.selectors.denote(node, context).read();
  }

  @Override
  public Typed visitInstanceCreation(Expression.InstanceCreation node, DartType context) {
    return new Creations(body).explicit(node, context);
  }

  @Override
  public Typed visitShorthandChain(Expression.ShorthandChain node, DartType context) {
    return body.shorthands.chain(node, context);
  }

  @Override
  public Typed visitDotShorthand(Expression.DotShorthand node, DartType context) {
    return body.selectors.denote(node, context).read();
  }

  @Override
  public Typed visitConstDotShorthand(Expression.ConstDotShorthand node, DartType context) {
    return body.shorthands.constant(node, context);
  }

  @Override
  public Typed visitCascade(Expression.Cascade node, DartType context) {
    return body.selectors.cascade(node, context);
  }

  @Override
  public Typed visitCascadeReceiver(Expression.CascadeReceiver node, DartType context) {
    return body.selectors.cascadeTarget();
  }

  @Override
  public Typed visitUnary(Expression.Unary node, DartType context) {
    return node.operator() == Operator.NOT
        ? conditionals.not(node)
        : operators.unary(node, context);
  }

  @Override
  public Typed visitBinary(Expression.Binary node, DartType context) {
    return switch (node.operator()) {
      case AND, OR -> conditionals.logical(node);
      case IF_NULL -> conditionals.ifNull(node, context);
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
    return new Destructuring(body).assignment(node);
  }

  @Override
  public Typed visitConditional(Expression.Conditional node, DartType context) {
    return conditionals.conditional(node, context);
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
    Typed thrown = assigned(node.operand(), body.core.objectType());
    return new Typed(new IrExpression.Throw(thrown.code()), NeverType.INSTANCE);
  }

  @Override
  public Typed visitSwitchExpression(Expression.SwitchExpression node, DartType context) {
    return new Switches(body).expression(node, context);
  }

  @Override
  public Typed visitErroneousExpression(Expression.ErroneousExpression node, DartType context) {
    return Typed.INVALID;
  }
}
