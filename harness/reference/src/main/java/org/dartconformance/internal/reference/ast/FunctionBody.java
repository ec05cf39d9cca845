package org.dartconformance.internal.reference.ast;

import java.util.function.Supplier;

/** What follows a function's parameters. */
public sealed interface FunctionBody extends Node {
  Marker marker();

  /** Whether this stands in for a body that the parser has reported as missing. */
  default boolean isMissing() {
    return false;
  }

  /** The {@code async}, {@code async*} or {@code sync*} before a body. */
  enum Marker {
    SYNC,
    ASYNC,
    SYNC_STAR,
    ASYNC_STAR;

    public boolean isAsync() {
      return this == ASYNC || this == ASYNC_STAR;
    }

    public boolean isGenerator() {
      return this == SYNC_STAR || this == ASYNC_STAR;
    }
  }

  /** A lone {@code ;}. */
  record EmptyBody(int offset) implements FunctionBody {
    @Override
    public Marker marker() {
      return Marker.SYNC;
    }
  }

  /** {@code => expression}. */
  record ExpressionBody(int offset, Marker marker, Expression expression) implements FunctionBody {
    /** What stands in for a body that is missing after the token at this offset. */
    public static ExpressionBody missing(int offset) {
      return new ExpressionBody(offset, Marker.SYNC, new Expression.ErroneousExpression(offset));
    }

    @Override
    public boolean isMissing() {
      return expression instanceof Expression.ErroneousExpression && expression.offset() == offset;
    }
  }

  /** A block, which in the core library is parsed when it is first asked for. */
  record BlockBody(int offset, Marker marker, Supplier<Statement.Block> content)
      implements FunctionBody {
    /** The same node on every call, from any thread. */
    public Statement.Block block() {
      return content.get();
    }
  }
}
