package org.dartconformance.internal.reference.value;

/** The Java body of an {@code external} member of the core library. It keeps no state. */
@FunctionalInterface
public interface NativeFunction {
  /** Returns a Dart value: {@link Null#VALUE} for {@code void}, and never an {@link Integer}. */
  Object call(NativeCall call);
}
