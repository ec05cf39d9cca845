package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.jspecify.annotations.Nullable;

/** What the statements of one function share, and do not share with the functions inside it. */
final class FunctionContext {
  final Results results;
  final Jumps jumps;

  /** The code of {@code rethrow} in the innermost catch clause. */
  @Nullable IrStatement rethrow;

  boolean isInLateInitializer;

  FunctionContext(Body body, Results results) {
    this.results = results;
    jumps = new Jumps(body);
  }

  /**
   * Lowers a function's body, with its parameters in scope.
   *
   * @param offset where a missing return is reported
   * @return null if there is no body
   */
  static @Nullable IrStatement lower(Body body, FunctionBody code, Results results, int offset) {
    if (code instanceof FunctionBody.EmptyBody) {
      return null;
    }
    FunctionContext outer = body.function;
    body.function = new FunctionContext(body, results);
    IrStatement lowered =
        body.constants.suspended(
            () ->
                code instanceof FunctionBody.ExpressionBody arrow
                    ? results.arrow(arrow.expression())
                    : body.statements.lower(((FunctionBody.BlockBody) code).block()));
    results.finish(offset);
    body.function = outer;
    return lowered;
  }
}
