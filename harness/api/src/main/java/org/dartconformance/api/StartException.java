package org.dartconformance.api;

/** The implementation cannot start. This ends the run and is never a verdict on a case. */
public final class StartException extends Exception {
  private static final long serialVersionUID = 1;

  /** The message tells the user what is wrong and how to mend it. */
  public StartException(String message) {
    super(message);
  }

  /** The message tells the user what is wrong and how to mend it. */
  public StartException(String message, Throwable cause) {
    super(message, cause);
  }
}
