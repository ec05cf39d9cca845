package org.dartconformance.internal.reference.value;

import org.dartconformance.internal.reference.type.FunctionType;

/** A function object. Its Java equality and hash code are its Dart ones. */
public interface FunctionValue {
  /** The erased, closed run-time type. */
  FunctionType type();

  /** Runs the function on arguments that fit its type. */
  Object call(Actuals arguments);
}
