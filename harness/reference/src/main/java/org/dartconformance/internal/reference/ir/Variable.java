package org.dartconformance.internal.reference.ir;

/** A local variable, a parameter or a temporary. Each execution of its declaration is a new one. */
public final class Variable {
  private final String name;
  private final int slot;

  Variable(String name, int slot) {
    this.name = name;
    this.slot = slot;
  }

  /** The name in the source, for messages. */
  public String name() {
    return name;
  }

  /** The place in a frame. */
  public int slot() {
    return slot;
  }

  @Override
  public String toString() {
    return name;
  }
}
