package org.dartconformance.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.api.Diagnostic;

/**
 * A line of code with the error that it has: {@code code //# kind}, or {@code code //# syntax:
 * message}. {@code OneLineProgramsIT} confirms the kind on Dart 3.7.
 */
public record MarkedRow(String code, String kind, String message) {
  private static final Pattern FORM =
      Pattern.compile("(.*) //# (?:(?!syntax\\b)([a-z-]+)|syntax: (.+?))(?: //VM [a-z-]+)?");

  public static MarkedRow parse(String line) {
    Matcher row = FORM.matcher(line);
    assertThat(row.matches())
        .as("a row names its kind, and a syntax error its message: %s", line)
        .isTrue();
    return row.group(2) != null
        ? new MarkedRow(row.group(1), row.group(2), "")
        : new MarkedRow(row.group(1), "syntax", row.group(3));
  }

  /** The marked error is the first that is reported. */
  public void assertIsFirstOf(List<Diagnostic> errors) {
    assertThat(errors).isNotEmpty();
    assertThat(errors.get(0).kind()).as("%s", errors).isEqualTo(kind);
    assertThat(errors.get(0).message()).contains(message);
  }
}
