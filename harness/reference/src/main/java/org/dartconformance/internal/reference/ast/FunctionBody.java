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

  /** {@code => expression}, which in the core library is parsed when it is first asked for. */
  record ExpressionBody(int offset, Marker marker, Supplier<Expression> content, boolean isMissing)
      implements FunctionBody {
    /** What stands in for a body that is missing after the token at this offset. */
    public static ExpressionBody missing(int offset) {
      Expression erroneous = new Expression.ErroneousExpression(offset);
      return new ExpressionBody(offset, Marker.SYNC, () -> erroneous, true);
    }

    /** The same node on every call, from any thread. */
    public Expression expression() {
      return content.get();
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
