package org.dartconformance.api;

/** How much programs may share. The choice affects speed and must not affect verdicts. */
public enum Isolation {
  /** Warm processes, and many programs in one compile. */
  BATCH,
  /** Warm processes, and one compile for each program. */
  CASE,
  /** A new process for each program. */
  PROCESS
}
