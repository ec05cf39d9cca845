package org.dartconformance.internal.core.results;

import org.dartconformance.internal.input.Names;

/** The verdict on one case. */
public enum Outcome {
  PASS,
  FAIL,
  CRASH,
  TIMEOUT,
  UNSUPPORTED;

  /** Whether the case was tried and did not pass. */
  public boolean failing() {
    return this != PASS && this != UNSUPPORTED;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
