package org.dartconformance.internal.reference.supervision;

/** The heap is too full to go on. Another run may have filled it. Dart code cannot catch this. */
final class HeapExhausted extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Has no stack trace, since the place where it is noticed says nothing. */
  HeapExhausted() {
    super(null, null, false, false);
  }
}
