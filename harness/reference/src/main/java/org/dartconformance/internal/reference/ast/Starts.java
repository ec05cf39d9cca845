package org.dartconformance.internal.reference.ast;

import org.jspecify.annotations.Nullable;

/** Finds where an expression begins. */
public final class Starts {
  private Starts() {}

  /** The offset of the first token, not counting {@code new} or {@code const}. */
  public static int of(Expression expression) {
    Expression first = leftmost(expression);
    return first instanceof Expression.PatternAssignment assignment
        ? assignment.pattern().offset()
        : first.offset();
  }

  /** The innermost expression that this one begins with, which may be itself. */
  public static Expression leftmost(Expression expression) {
    Expression first = expression;
    for (Expression next = leftmostChild(first); next != null; next = leftmostChild(first)) {
      first = next;
    }
    return first;
  }

  /** The receiver or operand that a selector is applied to; null if this is no selector. */
  public static @Nullable Expression receiverOf(Expression expression) {
    if (expression instanceof Expression.PropertyAccess access) {
      return access.receiver();
    } else if (expression instanceof Expression.Invocation invocation) {
      return invocation.callee();
    } else if (expression instanceof Expression.Index index) {
      return index.receiver();
    } else if (expression instanceof Expression.Instantiation instantiation) {
      return instantiation.target();
    }
    return expression instanceof Expression.NullCheck check ? check.operand() : null;
  }

  private static @Nullable Expression leftmostChild(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      return binary.left();
    } else if (expression instanceof Expression.Assignment assignment) {
      return assignment.target();
    } else if (expression instanceof Expression.Conditional conditional) {
      return conditional.condition();
    } else if (expression instanceof Expression.Cascade cascade) {
      return cascade.target();
    } else if (expression instanceof Expression.TypeTest test) {
      return test.operand();
    } else if (expression instanceof Expression.Cast cast) {
      return cast.operand();
    } else if (expression instanceof Expression.ShorthandChain shorthand) {
      return shorthand.chain();
    } else if (expression instanceof Expression.Increment increment) {
      return increment.isPrefix() ? null : increment.target();
    }
    return receiverOf(expression);
  }
}
