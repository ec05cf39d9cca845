package org.dartconformance.internal.reference.flow;

/** The states after a condition, for each of its two outcomes. */
public record Branches(FlowState whenTrue, FlowState whenFalse) {
  /** The branches of the opposite condition. */
  public Branches negated() {
    return new Branches(whenFalse, whenTrue);
  }
}
