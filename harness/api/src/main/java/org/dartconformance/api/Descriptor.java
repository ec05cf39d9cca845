package org.dartconformance.api;

import java.util.Set;

/**
 * What an implementation says of itself.
 *
 * @param flags the suite's flags that it can turn on, or always has on
 */
public record Descriptor(String name, String version, Level level, Set<String> flags) {
  /** Copies the flags. */
  public Descriptor {
    flags = Set.copyOf(flags);
  }
}
