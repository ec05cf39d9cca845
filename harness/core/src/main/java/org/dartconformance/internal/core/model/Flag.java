package org.dartconformance.internal.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A language feature or competing design that an implementation can have on.
 *
 * @param since the version that shipped it
 * @param available whether a pinned implementation has it, so that its cases need no twin
 * @param conflicts flags that contradict this one
 */
public record Flag(
    String id,
    Status status,
    @Nullable String since,
    boolean available,
    List<String> conflicts,
    String summary) {

  /** Where a design stands upstream. */
  public enum Status {
    SHIPPED,
    EXPERIMENTAL,
    PROPOSED,
    ALTERNATIVE
  }
}
