package org.dartconformance.internal.reference.inference.context;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Starts;
import org.jspecify.annotations.Nullable;

/** VM: the offset at which its front end reports that a value does not fit its context. */
public final class ErrorOffsets {
  private ErrorOffsets() {}

  public static int of(Expression node) {
    if (node instanceof Expression.Parenthesized inner) {
      return of(inner.expression());
    }
    if (node instanceof Expression.Cascade cascade) {
      return of(cascade.target());
    }
    if (node instanceof Expression.Assignment assignment && assignment.operator() == null) {
      return of(assignment.target());
    }
    if (node instanceof Expression.ShorthandChain shorthand) {
      return of(shorthand.chain());
    }
    Expression guarded = firstGuarded(node);
    return guarded == null ? node.offset() : of(guarded);
  }

  /** The receiver of the first {@code ?.} in a selector chain. */
  private static @Nullable Expression firstGuarded(Expression chain) {
    Expression guarded = null;
    for (Expression link = chain; link != null; link = Starts.receiverOf(link)) {
      if ((link instanceof Expression.PropertyAccess access && access.isNullAware())
          || (link instanceof Expression.Index index && index.isNullAware())) {
        guarded = Starts.receiverOf(link);
      }
    }
    return guarded;
  }
}
