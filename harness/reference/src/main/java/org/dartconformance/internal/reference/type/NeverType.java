package org.dartconformance.internal.reference.type;

/** The type {@code Never}. */
public enum NeverType implements DartType {
  INSTANCE;

  @Override
  public DartType nullable() {
    return NullType.INSTANCE;
  }

  @Override
  public String toString() {
    return "Never";
  }
}
