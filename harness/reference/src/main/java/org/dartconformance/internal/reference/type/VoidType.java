package org.dartconformance.internal.reference.type;

/** The type {@code void}. */
public enum VoidType implements DartType {
  INSTANCE;

  @Override
  public String toString() {
    return "void";
  }
}
