package org.dartconformance.internal.reference.type;

/**
 * The type of something already reported. It is above and below every type, so no error follows.
 */
public enum InvalidType implements DartType {
  INSTANCE;

  @Override
  public String toString() {
    return "invalid-type";
  }
}
