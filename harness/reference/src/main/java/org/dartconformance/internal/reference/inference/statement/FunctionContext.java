package org.dartconformance.internal.reference.inference.statement;

import org.dartconformance.internal.reference.ir.IrStatement;
import org.jspecify.annotations.Nullable;

/** What the statements of one function share, and do not share with the functions inside it. */
public final class FunctionContext {
  final ReturnChecker returns;
  final JumpTargets jumps;

  /** The code of {@code rethrow} in the innermost catch clause. */
  @Nullable IrStatement rethrow;

  FunctionContext(ReturnChecker returns, JumpTargets jumps) {
    this.returns = returns;
    this.jumps = jumps;
  }
}
