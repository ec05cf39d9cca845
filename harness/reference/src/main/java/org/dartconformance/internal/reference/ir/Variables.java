package org.dartconformance.internal.reference.ir;

/** Makes the variables of one {@link Code}, including those of the closures within it. */
public final class Variables {
  private int count;

  /** A new variable. */
  public Variable declare(String name) {
    return new Variable(name, count++);
  }

  /** A new variable that the source does not name. */
  public Variable temporary() {
    return declare("");
  }
}
