package org.dartconformance.internal.reference.value;

/** The program passed the limit on output or on one allocation. Dart code cannot catch this. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The detail is a sentence that names the limit. */
  public LimitExceeded(String detail) {
    super(detail, null, false, false);
  }
}
