package org.dartconformance.internal.reference.type;

/** The hole {@code _} in a context type. */
public enum UnknownType implements DartType {
  INSTANCE;

  @Override
  public String toString() {
    return "_";
  }
}
