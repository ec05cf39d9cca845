package org.dartconformance.internal.reference.type;

/** The type {@code dynamic}. */
public enum DynamicType implements DartType {
  INSTANCE;

  @Override
  public String toString() {
    return "dynamic";
  }
}
