package org.dartconformance.api;

import org.jspecify.annotations.Nullable;

/**
 * A compile-time error or warning that an implementation reported.
 *
 * @param file the path within the program, such as {@link Program#MAIN}
 * @param line counted from 1; 0 if the message has no place
 * @param column counted from 1 in UTF-16 units; 0 if unknown
 * @param kind a kind from {@code cases/diagnostics.yaml}; null if the message maps to none
 */
public record Diagnostic(
    Severity severity, String file, int line, int column, @Nullable String kind, String message) {
  /** Whether a diagnostic stops the program from running. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** Whether this stops the program from running. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
