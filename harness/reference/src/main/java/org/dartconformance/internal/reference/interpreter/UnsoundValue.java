package org.dartconformance.internal.reference.interpreter;

/**
 * In the checked mode, a value lacked its expression's static type. Dart code cannot catch this.
 */
public final class UnsoundValue extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How the message begins. */
  public static final String PREFIX = "Unsound at ";

  UnsoundValue(String placeAndCause) {
    super(PREFIX + placeAndCause, null, false, false);
  }
}
