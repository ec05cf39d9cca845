package org.dartconformance.internal.reference.ast;

import org.jspecify.annotations.Nullable;

/** An element of a list, set or map literal. */
public sealed interface CollectionElement extends Node {
  /** {@code value} or {@code ?value}. */
  record ExpressionElement(int offset, boolean isNullAware, Expression value)
      implements CollectionElement {}

  /** {@code ?key: ?value}, at its colon. */
  record MapEntryElement(
      int offset,
      boolean isKeyNullAware,
      Expression key,
      boolean isValueNullAware,
      Expression value)
      implements CollectionElement {}

  /** {@code ...value} or {@code ...?value}. */
  record SpreadElement(int offset, boolean isNullAware, Expression value)
      implements CollectionElement {}

  /** {@code if (condition case pattern) then else otherwise}. */
  record IfElement(
      int offset,
      Expression condition,
      @Nullable GuardedPattern caseClause,
      CollectionElement then,
      @Nullable CollectionElement otherwise)
      implements CollectionElement {}

  /** {@code for (header) body}. */
  record ForElement(int offset, ForHeader header, CollectionElement body)
      implements CollectionElement {}
}
