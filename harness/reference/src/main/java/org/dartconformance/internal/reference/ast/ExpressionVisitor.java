package org.dartconformance.internal.reference.ast;

/** An operation on each kind of expression, with result {@code R} and argument {@code A}. */
public interface ExpressionVisitor<R, A> {
  R visitNullLiteral(Expression.NullLiteral node, A argument);

  R visitBoolLiteral(Expression.BoolLiteral node, A argument);

  R visitIntLiteral(Expression.IntLiteral node, A argument);

  R visitDoubleLiteral(Expression.DoubleLiteral node, A argument);

  R visitStringLiteral(Expression.StringLiteral node, A argument);

  R visitStringInterpolation(Expression.StringInterpolation node, A argument);

  R visitSymbolLiteral(Expression.SymbolLiteral node, A argument);

  R visitListLiteral(Expression.ListLiteral node, A argument);

  R visitSetOrMapLiteral(Expression.SetOrMapLiteral node, A argument);

  R visitRecordLiteral(Expression.RecordLiteral node, A argument);

  R visitFunctionLiteral(Expression.FunctionLiteral node, A argument);

  R visitIdentifier(Expression.Identifier node, A argument);

  R visitThis(Expression.This node, A argument);

  R visitSuper(Expression.Super node, A argument);

  R visitParenthesized(Expression.Parenthesized node, A argument);

  R visitPropertyAccess(Expression.PropertyAccess node, A argument);

  R visitIndex(Expression.Index node, A argument);

  R visitInvocation(Expression.Invocation node, A argument);

  R visitInstantiation(Expression.Instantiation node, A argument);

  R visitNullCheck(Expression.NullCheck node, A argument);

  R visitInstanceCreation(Expression.InstanceCreation node, A argument);

  R visitShorthandChain(Expression.ShorthandChain node, A argument);

  R visitDotShorthand(Expression.DotShorthand node, A argument);

  R visitConstDotShorthand(Expression.ConstDotShorthand node, A argument);

  R visitCascade(Expression.Cascade node, A argument);

  R visitCascadeReceiver(Expression.CascadeReceiver node, A argument);

  R visitUnary(Expression.Unary node, A argument);

  R visitBinary(Expression.Binary node, A argument);

  R visitIncrement(Expression.Increment node, A argument);

  R visitAssignment(Expression.Assignment node, A argument);

  R visitPatternAssignment(Expression.PatternAssignment node, A argument);

  R visitConditional(Expression.Conditional node, A argument);

  R visitTypeTest(Expression.TypeTest node, A argument);

  R visitCast(Expression.Cast node, A argument);

  R visitAwait(Expression.Await node, A argument);

  R visitThrow(Expression.Throw node, A argument);

  R visitSwitchExpression(Expression.SwitchExpression node, A argument);

  R visitErroneousExpression(Expression.ErroneousExpression node, A argument);
}
