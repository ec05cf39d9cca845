package org.dartconformance.internal.adapters.worker;

/** A worker died, hung or broke the protocol, and is of no further use. */
final class Breakdown extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean silent;

  private Breakdown(String message, boolean silent) {
    super(message, null, false, false);
    this.silent = silent;
  }

  /** {@code what} completes "the worker". */
  static Breakdown because(String what) {
    return new Breakdown(what, false);
  }

  static Breakdown silence(String what) {
    return new Breakdown(what, true);
  }

  boolean silent() {
    return silent;
  }

  String account(String stderr) {
    return "the worker "
        + getMessage()
        + (stderr.isBlank() ? "" : "\nstderr:\n" + stderr.stripTrailing());
  }
}
