package org.dartconformance.api;

import java.util.List;

/**
 * The uncaught error that ended a run.
 *
 * @param type its run-time type, as the implementation prints it
 * @param supertypes the error and exception classes of {@code dart:core} that it is an instance of
 * @param message the result of its {@code toString}
 */
public record Thrown(String type, List<String> supertypes, String message) {
  /** Copies the supertypes. */
  public Thrown {
    supertypes = List.copyOf(supertypes);
  }
}
