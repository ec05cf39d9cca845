package org.dartconformance.internal.reference.type;

/** The type {@code Null}. */
public enum NullType implements DartType {
  INSTANCE;

  @Override
  public String toString() {
    return "Null";
  }
}
