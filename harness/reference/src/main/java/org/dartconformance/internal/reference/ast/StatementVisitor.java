package org.dartconformance.internal.reference.ast;

/** An operation on each kind of statement, with result {@code R} and argument {@code A}. */
public interface StatementVisitor<R, A> {
  R visitBlock(Statement.Block node, A argument);

  R visitEmptyStatement(Statement.EmptyStatement node, A argument);

  R visitExpressionStatement(Statement.ExpressionStatement node, A argument);

  R visitLocalVariables(Statement.LocalVariables node, A argument);

  R visitLocalPatternVariables(Statement.LocalPatternVariables node, A argument);

  R visitLocalFunction(Statement.LocalFunction node, A argument);

  R visitIf(Statement.If node, A argument);

  R visitFor(Statement.For node, A argument);

  R visitWhile(Statement.While node, A argument);

  R visitDoWhile(Statement.DoWhile node, A argument);

  R visitSwitch(Statement.Switch node, A argument);

  R visitTry(Statement.Try node, A argument);

  R visitBreak(Statement.Break node, A argument);

  R visitContinue(Statement.Continue node, A argument);

  R visitReturn(Statement.Return node, A argument);

  R visitYield(Statement.Yield node, A argument);

  R visitRethrow(Statement.Rethrow node, A argument);

  R visitAssert(Statement.Assert node, A argument);

  R visitLabeled(Statement.Labeled node, A argument);
}
