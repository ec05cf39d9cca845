package org.dartconformance.internal.reference.ast;

/** An identifier or an operator's name. Its text is empty where the parser found none. */
public record Name(int offset, String text) implements Node {
  /** Whether the parser made this name up after reporting an error. */
  public boolean isMissing() {
    return text.isEmpty();
  }

  @Override
  public String toString() {
    return text;
  }
}
