package org.dartconformance.internal.core.model;

/** Whether a parser alone can report a kind of diagnostic. */
public enum Phase {
  SYNTAX,
  SEMANTIC
}
