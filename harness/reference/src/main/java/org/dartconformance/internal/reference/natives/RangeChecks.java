package org.dartconformance.internal.reference.natives;

import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * Range checks of indexes and lengths.
 *
 * <p>VM: the arguments of the {@code RangeError}s.
 */
final class RangeChecks {
  private RangeChecks() {}

  /** The value, if it is from {@code low} to {@code high}. A null name is left out of the error. */
  static int check(NativeCall call, long value, long low, long high, @Nullable String name) {
    if (value < low || value > high) {
      throw call.machine()
          .error("RangeError.range", value, low, high, name == null ? Null.VALUE : name);
    }
    return (int) value;
  }

  /**
   * The first argument, if it is a valid index for that length. The error calls it {@code name}.
   */
  static int index(NativeCall call, int length, String name) {
    return check(call, call.intArgument(0), 0, length - 1L, name);
  }
}
