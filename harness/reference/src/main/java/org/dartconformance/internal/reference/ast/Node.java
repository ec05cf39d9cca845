package org.dartconformance.internal.reference.ast;

/** A piece of syntax. */
public interface Node {
  /** Where errors about this node are reported: its name or operator, or else its first token. */
  int offset();
}
