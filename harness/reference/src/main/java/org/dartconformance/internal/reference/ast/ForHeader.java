package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands in the parentheses of a {@code for} statement or element. */
public sealed interface ForHeader {
  /**
   * {@code initializer; condition; updaters}.
   *
   * @param initializer a variable, pattern variable or expression statement
   */
  record Counting(
      @Nullable Statement initializer, @Nullable Expression condition, List<Expression> updaters)
      implements ForHeader {}

  /** {@code variable in iterable}, perhaps after {@code await}. */
  record ForIn(boolean isAwait, LoopVariable variable, Expression iterable) implements ForHeader {}

  /** What stands before {@code in}. */
  sealed interface LoopVariable {}

  /** {@code final T x}: one variable with no initializer. */
  record DeclaredVariable(Declaration.VariablesDeclaration declaration) implements LoopVariable {}

  /** A variable that is declared elsewhere. */
  record ExistingVariable(Expression.Identifier identifier) implements LoopVariable {}

  /** {@code final (a, b)}. */
  record PatternVariables(List<Annotation> metadata, boolean isFinal, Pattern pattern)
      implements LoopVariable {}
}
