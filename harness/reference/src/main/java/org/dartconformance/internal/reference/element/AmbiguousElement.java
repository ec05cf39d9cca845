package org.dartconformance.internal.reference.element;

/** A name that stands for several declarations, which is an error only where it is used. */
public final class AmbiguousElement extends Element {
  private final String message;

  public AmbiguousElement(String name, String message) {
    super(name);
    this.message = message;
  }

  /** The error to report at each use. */
  public String message() {
    return message;
  }
}
