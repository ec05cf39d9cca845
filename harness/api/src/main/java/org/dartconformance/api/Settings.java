package org.dartconformance.api;

import java.time.Duration;
import java.util.Set;

/**
 * The user's choices for one run.
 *
 * @param timeout the limit for each program, start-up not counted
 * @param jobs how many calls may be under way at once
 * @param flags every flag that the suite knows, for adapters that probe for them
 */
public record Settings(Duration timeout, int jobs, Isolation isolation, Set<String> flags) {
  /** Copies the flags. */
  public Settings {
    flags = Set.copyOf(flags);
  }
}
