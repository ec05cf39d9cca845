package org.dartconformance.internal.reference.value;

/** The program has used up something other than time. Dart code cannot catch this. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The detail is a sentence that names the limit. */
  public LimitExceeded(String detail) {
    super(detail, null, false, false);
  }
}
