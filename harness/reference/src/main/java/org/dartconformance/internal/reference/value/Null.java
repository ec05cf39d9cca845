package org.dartconformance.internal.reference.value;

/** Dart's {@code null}, kept apart from Java's so that the latter can mean "no value yet". */
public enum Null {
  VALUE;

  @Override
  public String toString() {
    return "null";
  }
}
