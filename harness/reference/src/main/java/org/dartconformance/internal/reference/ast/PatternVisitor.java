package org.dartconformance.internal.reference.ast;

/** An operation on each kind of pattern, with result {@code R} and argument {@code A}. */
public interface PatternVisitor<R, A> {
  R visitOrPattern(Pattern.OrPattern node, A argument);

  R visitAndPattern(Pattern.AndPattern node, A argument);

  R visitRelationalPattern(Pattern.RelationalPattern node, A argument);

  R visitCastPattern(Pattern.CastPattern node, A argument);

  R visitNullCheckPattern(Pattern.NullCheckPattern node, A argument);

  R visitNullAssertPattern(Pattern.NullAssertPattern node, A argument);

  R visitConstantPattern(Pattern.ConstantPattern node, A argument);

  R visitVariablePattern(Pattern.VariablePattern node, A argument);

  R visitAssignedVariablePattern(Pattern.AssignedVariablePattern node, A argument);

  R visitWildcardPattern(Pattern.WildcardPattern node, A argument);

  R visitParenthesizedPattern(Pattern.ParenthesizedPattern node, A argument);

  R visitListPattern(Pattern.ListPattern node, A argument);

  R visitRestPattern(Pattern.RestPattern node, A argument);

  R visitMapPattern(Pattern.MapPattern node, A argument);

  R visitRecordPattern(Pattern.RecordPattern node, A argument);

  R visitObjectPattern(Pattern.ObjectPattern node, A argument);
}
