package org.dartconformance.internal.reference.natives;

import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/** Range checks that fail as the VM's do. */
final class Ranges {
  private Ranges() {}

  /** The value, if it is from {@code low} to {@code high}. A null name is left out of the error. */
  static int check(NativeCall call, long value, long low, long high, @Nullable String name) {
    if (value < low || value > high) {
      throw call.machine()
          .error("RangeError.range", value, low, high, name == null ? Null.VALUE : name);
    }
    return (int) value;
  }

  /** The first argument as an index into something of that length. The VM names it in two ways. */
  static int index(NativeCall call, int length, String name) {
    return check(call, call.intArgument(0), 0, length - 1L, name);
  }
}
