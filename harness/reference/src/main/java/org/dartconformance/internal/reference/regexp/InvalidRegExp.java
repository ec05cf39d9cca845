package org.dartconformance.internal.reference.regexp;

/** A pattern has a syntax error. The message is the VM's. */
public final class InvalidRegExp extends RuntimeException {
  private static final long serialVersionUID = 1;

  InvalidRegExp(String message) {
    super(message, null, false, false);
  }
}
