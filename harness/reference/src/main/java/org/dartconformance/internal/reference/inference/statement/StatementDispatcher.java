package org.dartconformance.internal.reference.inference.statement;

import java.util.List;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.ast.Statement.Block;
import org.dartconformance.internal.reference.ast.StatementVisitor;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.pattern.Destructuring;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.source.Kind;

/** Hands each kind of statement to the class that checks it. */
public final class StatementDispatcher implements StatementVisitor<IrStatement, FunctionContext> {
  private final CodeEnvironment env;
  private final ExpressionInferrer expressions;
  private final Destructuring destructuring;
  private final BlockChecker blocks;
  private final LocalVariableChecker localVariables;
  private final LocalFunctionInferrer localFunctions;
  private final LoopChecker loops;
  private final BranchChecker branches;
  private final SwitchChecker.Factory switchCheckers;
  private final TryChecker tryStatements;

  public StatementDispatcher(
      CodeEnvironment env,
      ExpressionInferrer expressions,
      Destructuring destructuring,
      BlockChecker blocks,
      LocalVariableChecker localVariables,
      LocalFunctionInferrer localFunctions,
      LoopChecker loops,
      BranchChecker branches,
      SwitchChecker.Factory switchCheckers,
      TryChecker tryStatements) {
    this.env = env;
    this.expressions = expressions;
    this.destructuring = destructuring;
    this.blocks = blocks;
    this.localVariables = localVariables;
    this.localFunctions = localFunctions;
    this.loops = loops;
    this.branches = branches;
    this.switchCheckers = switchCheckers;
    this.tryStatements = tryStatements;
  }

  /** The only statement outside any function: the start of a {@code for} element's header. */
  public IrStatement lowerLoopInitializer(Statement node) {
    if (node instanceof Statement.LocalVariables variables) {
      return localVariables.declare(variables.declaration());
    } else if (node instanceof Statement.LocalPatternVariables pattern) {
      return destructuring.declaration(pattern);
    }
    // The parser has reported a function in this place.
    return node instanceof Statement.ExpressionStatement statement
        ? new IrStatement.Evaluate(expressions.effect(statement.expression()))
        : IrStatement.EMPTY;
  }

  @Override
  public IrStatement visitBlock(Block node, FunctionContext function) {
    return blocks.block(node.statements());
  }

  @Override
  public IrStatement visitEmptyStatement(Statement.EmptyStatement node, FunctionContext function) {
    return IrStatement.EMPTY;
  }

  @Override
  public IrStatement visitExpressionStatement(
      Statement.ExpressionStatement node, FunctionContext function) {
    return new IrStatement.Evaluate(expressions.effect(node.expression()));
  }

  @Override
  public IrStatement visitLocalVariables(Statement.LocalVariables node, FunctionContext function) {
    return localVariables.declare(node.declaration());
  }

  @Override
  public IrStatement visitLocalPatternVariables(
      Statement.LocalPatternVariables node, FunctionContext function) {
    return destructuring.declaration(node);
  }

  @Override
  public IrStatement visitLocalFunction(Statement.LocalFunction node, FunctionContext function) {
    return localFunctions.declaration(node.declaration());
  }

  @Override
  public IrStatement visitIf(Statement.If node, FunctionContext function) {
    Statement otherwise = node.otherwise();
    return branches.branch(
        node.condition(),
        node.caseClause(),
        () -> blocks.scoped(node.then()),
        () -> otherwise == null ? IrStatement.EMPTY : blocks.scoped(otherwise));
  }

  @Override
  public IrStatement visitFor(Statement.For node, FunctionContext function) {
    return loops.forLoop(node.header(), node, () -> blocks.scoped(node.body()));
  }

  @Override
  public IrStatement visitWhile(Statement.While node, FunctionContext function) {
    return loops.whileLoop(node);
  }

  @Override
  public IrStatement visitDoWhile(Statement.DoWhile node, FunctionContext function) {
    return loops.doLoop(node);
  }

  @Override
  public IrStatement visitSwitch(Statement.Switch node, FunctionContext function) {
    return switchCheckers.create(node).lower();
  }

  @Override
  public IrStatement visitTry(Statement.Try node, FunctionContext function) {
    return tryStatements.lower(node, function);
  }

  @Override
  public IrStatement visitBreak(Statement.Break node, FunctionContext function) {
    return function.jumps.breakTo(node.label(), node.offset());
  }

  @Override
  public IrStatement visitContinue(Statement.Continue node, FunctionContext function) {
    return function.jumps.continueAt(node.label(), node.offset());
  }

  @Override
  public IrStatement visitReturn(Statement.Return node, FunctionContext function) {
    return function.returns.returnStatement(node);
  }

  @Override
  public IrStatement visitYield(Statement.Yield node, FunctionContext function) {
    return function.returns.yieldStatement(node);
  }

  @Override
  public IrStatement visitRethrow(Statement.Rethrow node, FunctionContext function) {
    IrStatement rethrow = function.rethrow;
    if (rethrow == null) {
      env.error(
          node.offset(), Kind.INVALID_CONTROL_FLOW, "'rethrow' can stand only in a catch clause.");
    }
    env.flow().exit();
    return rethrow == null ? IrStatement.EMPTY : rethrow;
  }

  @Override
  public IrStatement visitAssert(Statement.Assert node, FunctionContext function) {
    return blocks.assertion(node.condition(), node.message());
  }

  @Override
  public IrStatement visitLabeled(Statement.Labeled node, FunctionContext function) {
    JumpTargets.Destination end =
        new JumpTargets.Destination(JumpTargets.Form.LABELED, node.body(), node.labels());
    IrStatement lowered = function.jumps.within(List.of(end), () -> blocks.lower(node.body()));
    env.flow().merge(end.breaks);
    return new IrStatement.Labeled(end.label, lowered);
  }
}
