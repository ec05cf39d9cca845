package org.dartconformance.internal.reference.element;

import org.dartconformance.internal.reference.type.DartType;

/** The names {@code dynamic} and {@code Never}, which dart:core exports and does not declare. */
public final class BuiltInTypeElement extends Element {
  private final DartType type;

  public BuiltInTypeElement(DartType type) {
    super(type.toString());
    this.type = type;
  }

  public DartType type() {
    return type;
  }
}
