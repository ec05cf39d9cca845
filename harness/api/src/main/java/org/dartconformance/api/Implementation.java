package org.dartconformance.api;

import java.util.List;

/** A started implementation. Up to {@link Settings#jobs()} threads call it at once. */
public interface Implementation extends AutoCloseable {
  /** What this implementation is and can do. */
  Descriptor descriptor();

  /**
   * Compiles the program and, at level {@link Level#RUN}, runs it. The harness interrupts a call
   * that outlasts the time limit, and records an unchecked exception as a crash.
   */
  Observation observe(Program program) throws StartException, InterruptedException;

  /** Every restart so far. The harness asks once, after the last program and before closing. */
  default List<Restart> restarts() {
    return List.of();
  }

  /** Ends everything that the implementation started. May be called while calls are under way. */
  @Override
  default void close() {}
}
