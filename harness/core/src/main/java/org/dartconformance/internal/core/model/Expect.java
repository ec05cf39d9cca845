package org.dartconformance.internal.core.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.dartconformance.api.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What must happen to a program. With no required error it must compile, and then end without an
 * uncaught error unless {@code thrown} is set.
 *
 * @param stdout the exact output; null if any will do
 * @param prints pieces of text that the output must hold
 */
public record Expect(
    @Nullable String stdout,
    List<String> prints,
    @JsonProperty("throws") @Nullable Throws thrown,
    List<ExpectedDiagnostic> diagnostics) {

  /** An uncaught error of this type, whose text holds {@code message}. */
  public record Throws(String type, @Nullable String message) {}

  /** Whether the program must be rejected at compile time. */
  public boolean negative() {
    return diagnostics.stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR);
  }

  /** Whether something is demanded of the program's run beyond its ending. */
  public boolean running() {
    return stdout != null || thrown != null || !prints.isEmpty();
  }

  /** Output as it is compared: with {@code \n} line ends and without one final newline. */
  public static String normalise(String output) {
    String text = output.replace("\r\n", "\n");
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }
}
