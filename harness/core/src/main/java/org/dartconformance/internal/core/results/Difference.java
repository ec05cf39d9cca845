package org.dartconformance.internal.core.results;

import org.dartconformance.internal.input.Names;

/** A way in which a run departs from its expectation file. Any one of them fails the gate. */
public record Difference(String id, Type type, String message) {
  /** Every way in which the gate can fail. */
  public enum Type {
    NEW_FAILURE,
    DIFFERENT_FAILURE,
    UNEXPECTED_PASS,
    NEWLY_UNSUPPORTED,
    /** Repeats gave several outcomes, and the file does not allow all of them. */
    FLAKY,
    /** An entry of the file matches no case. */
    STALE_ENTRY,
    /** A process restarted, no case explains it, and the run was asked to fail on that. */
    RESTARTED;

    /** Whether it is a fault of the whole run, so that its id names no result. */
    public boolean runLevel() {
      return this == STALE_ENTRY || this == RESTARTED;
    }

    @Override
    public String toString() {
      return Names.of(this);
    }
  }
}
