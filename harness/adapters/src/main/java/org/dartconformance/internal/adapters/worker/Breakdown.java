package org.dartconformance.internal.adapters.worker;

import org.dartconformance.internal.adapters.process.Loss;
import org.jspecify.annotations.Nullable;

/** A worker died, hung or broke the protocol, and is of no further use. */
final class Breakdown extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean silent;
  private final @Nullable Integer exitCode;

  private Breakdown(String message, boolean silent, @Nullable Integer exitCode) {
    super(message, null, false, false);
    this.silent = silent;
    this.exitCode = exitCode;
  }

  /** {@code what} completes "the worker". */
  static Breakdown because(String what) {
    return new Breakdown(what, false, null);
  }

  static Breakdown silence(String what) {
    return new Breakdown(what, true, null);
  }

  static Breakdown exit(int exitCode, String remark) {
    return new Breakdown("ended with exit code " + exitCode + remark, false, exitCode);
  }

  boolean silent() {
    return silent;
  }

  Loss loss(String stderr) {
    return new Loss("the worker " + getMessage(), exitCode, stderr);
  }
}
