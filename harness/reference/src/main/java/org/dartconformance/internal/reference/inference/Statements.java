package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.Statement.Block;
import org.dartconformance.internal.reference.ast.StatementVisitor;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.source.Kind;
import org.jspecify.annotations.Nullable;

/** Checks and lowers statements. */
final class Statements implements StatementVisitor<IrStatement, Body> {
  private final Body body;

  Statements(Body body) {
    this.body = body;
  }

  /** A statement in the present scope, in which its names have been declared. */
  IrStatement lower(Statement node) {
    return node.accept(this, body);
  }

  /** The body of a branch or loop, which is a scope even without braces. */
  IrStatement scoped(Statement node) {
    return node instanceof Block ? lower(node) : block(List.of(node));
  }

  IrStatement block(List<Statement> statements) {
    Scope outer = body.scope;
    body.scope = new Scope(outer);
    for (Statement statement : statements) {
      body.locals.declareNamesOf(statement);
    }
    List<IrStatement> lowered = new ArrayList<>(statements.size());
    for (Statement statement : statements) {
      lowered.add(lower(statement));
    }
    body.scope = outer;
    return lowered.size() == 1 ? lowered.get(0) : new IrStatement.Block(lowered);
  }

  IrStatement.Assert assertion(Expression condition, @Nullable Expression message) {
    FlowState disabled = body.flow.state();
    Expressions.Condition test = body.expressions.condition(condition);
    body.flow.resume(test.branches().whenFalse());
    IrExpression text = message == null ? null : body.expressions.infer(message).code();
    body.flow.resume(body.flow.join(disabled, test.branches().whenTrue()));
    return new IrStatement.Assert(test.code(), text);
  }

  private FunctionContext function() {
    return Objects.requireNonNull(body.function);
  }

  @Override
  public IrStatement visitBlock(Block node, Body body) {
    return block(node.statements());
  }

  @Override
  public IrStatement visitEmptyStatement(Statement.EmptyStatement node, Body body) {
    return IrStatement.EMPTY;
  }

  @Override
  public IrStatement visitExpressionStatement(Statement.ExpressionStatement node, Body body) {
    return new IrStatement.Evaluate(body.expressions.effect(node.expression()));
  }

  @Override
  public IrStatement visitLocalVariables(Statement.LocalVariables node, Body body) {
    return body.locals.variables(node.declaration());
  }

  @Override
  public IrStatement visitLocalPatternVariables(Statement.LocalPatternVariables node, Body body) {
    return new Destructuring(body).declaration(node);
  }

  @Override
  public IrStatement visitLocalFunction(Statement.LocalFunction node, Body body) {
    return new Closures(body).declaration(node.declaration());
  }

  @Override
  public IrStatement visitIf(Statement.If node, Body body) {
    Statement otherwise = node.otherwise();
    return new Switches(body)
        .branch(
            node.condition(),
            node.caseClause(),
            () -> scoped(node.then()),
            () -> otherwise == null ? IrStatement.EMPTY : scoped(otherwise));
  }

  @Override
  public IrStatement visitFor(Statement.For node, Body body) {
    return new Loops(body).forLoop(node.header(), node, () -> scoped(node.body()));
  }

  @Override
  public IrStatement visitWhile(Statement.While node, Body body) {
    return new Loops(body).whileLoop(node);
  }

  @Override
  public IrStatement visitDoWhile(Statement.DoWhile node, Body body) {
    return new Loops(body).doLoop(node);
  }

  @Override
  public IrStatement visitSwitch(Statement.Switch node, Body body) {
    return new SwitchStatement(body, node).lower();
  }

  @Override
  public IrStatement visitTry(Statement.Try node, Body body) {
    return new TryStatements(body, function()).lower(node);
  }

  @Override
  public IrStatement visitBreak(Statement.Break node, Body body) {
    return function().jumps.breakTo(node.label(), node.offset());
  }

  @Override
  public IrStatement visitContinue(Statement.Continue node, Body body) {
    return function().jumps.continueAt(node.label(), node.offset());
  }

  @Override
  public IrStatement visitReturn(Statement.Return node, Body body) {
    return function().results.returnStatement(node);
  }

  @Override
  public IrStatement visitYield(Statement.Yield node, Body body) {
    return function().results.yieldStatement(node);
  }

  @Override
  public IrStatement visitRethrow(Statement.Rethrow node, Body body) {
    IrStatement rethrow = function().rethrow;
    if (rethrow == null) {
      body.error(
          node.offset(), Kind.INVALID_CONTROL_FLOW, "'rethrow' can stand only in a catch clause.");
    }
    body.flow.exit();
    return rethrow == null ? IrStatement.EMPTY : rethrow;
  }

  @Override
  public IrStatement visitAssert(Statement.Assert node, Body body) {
    return assertion(node.condition(), node.message());
  }

  @Override
  public IrStatement visitLabeled(Statement.Labeled node, Body body) {
    Jumps.Destination end = new Jumps.Destination(Jumps.Form.LABELED, node.body(), node.labels());
    IrStatement lowered = function().jumps.within(List.of(end), () -> lower(node.body()));
    body.flow.merge(end.breaks);
    return new IrStatement.Labeled(end.label, lowered);
  }
}
