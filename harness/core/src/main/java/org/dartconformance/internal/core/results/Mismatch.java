package org.dartconformance.internal.core.results;

import org.dartconformance.internal.input.Names;
import org.jspecify.annotations.Nullable;

/** One way in which what happened differs from what the case expects. */
public record Mismatch(Type type, @Nullable String message) {
  /** Every way in which a case can fail. */
  public enum Type {
    /** The program printed something else. */
    WRONG_OUTPUT,
    /** An expected error or warning was not reported. */
    MISSING_ERROR,
    /** An error or warning was reported where none is expected. */
    UNEXPECTED_ERROR,
    /** The program was rejected for another reason than the expected one. */
    WRONG_ERROR,
    /** The program should have ended in an uncaught error and did not. */
    MISSING_THROW,
    /** The program ended in an uncaught error and should not have. */
    UNEXPECTED_THROW,
    /** The uncaught error has another type or message. */
    WRONG_THROW;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  @Override
  public String toString() {
    return message == null ? type.toString() : type + ": " + message;
  }
}
