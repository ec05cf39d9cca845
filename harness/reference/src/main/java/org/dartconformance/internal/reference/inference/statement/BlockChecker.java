package org.dartconformance.internal.reference.inference.statement;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Condition;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.jspecify.annotations.Nullable;

/** Checks and lowers statements in their scopes (language specification, "Blocks" and "Assert"). */
public final class BlockChecker {
  private final CodeEnvironment env;
  private final LocalDeclarations locals;
  private final ExpressionInferrer expressions;
  private final Dispatch statementDispatch;

  public BlockChecker(
      CodeEnvironment env,
      LocalDeclarations locals,
      ExpressionInferrer expressions,
      Dispatch statementDispatch) {
    this.env = env;
    this.locals = locals;
    this.expressions = expressions;
    this.statementDispatch = statementDispatch;
  }

  /** Lowers one kind of statement or another. It recurses through {@link BlockChecker}. */
  @FunctionalInterface
  public interface Dispatch {
    IrStatement lower(Statement node);
  }

  /** A statement in the present scope, in which its names have been declared. */
  public IrStatement lower(Statement node) {
    return statementDispatch.lower(node);
  }

  /** The body of a branch or loop, which is a scope even without braces. */
  IrStatement scoped(Statement node) {
    return node instanceof Statement.Block ? lower(node) : block(List.of(node));
  }

  IrStatement block(List<Statement> statements) {
    Scope outer = env.scope();
    env.setScope(new Scope(outer));
    for (Statement statement : statements) {
      locals.declareNamesOf(statement);
    }
    List<IrStatement> lowered = new ArrayList<>(statements.size());
    for (Statement statement : statements) {
      lowered.add(lower(statement));
    }
    env.setScope(outer);
    if (!lowered.isEmpty()
        && lowered.get(lowered.size() - 1) instanceof IrStatement.Evaluate last
        && last.expression() == IrExpression.INVALID
        && mayBeUnknownCall(statements.get(statements.size() - 1))) {
      env.doubtFlow();
    }
    return lowered.size() == 1 ? lowered.get(0) : new IrStatement.Block(lowered);
  }

  private static boolean mayBeUnknownCall(Statement statement) {
    return statement instanceof Statement.ExpressionStatement it
        && !(it.expression() instanceof Expression.Assignment);
  }

  public IrStatement.Assert assertion(Expression condition, @Nullable Expression message) {
    FlowState disabled = env.flow().state();
    Condition test = expressions.condition(condition);
    env.flow().resume(test.branches().whenFalse());
    IrExpression text = message == null ? null : expressions.infer(message).code();
    env.flow().resume(env.flow().join(disabled, test.branches().whenTrue()));
    return new IrStatement.Assert(test.code(), text);
  }
}
