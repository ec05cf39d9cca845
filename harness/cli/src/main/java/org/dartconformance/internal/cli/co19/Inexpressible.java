package org.dartconformance.internal.cli.co19;

/** A test that no case can stand for. The message is the reason that the user reads. */
final class Inexpressible extends Exception {
  private static final long serialVersionUID = 1;

  Inexpressible(String file, int line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
  }
}
