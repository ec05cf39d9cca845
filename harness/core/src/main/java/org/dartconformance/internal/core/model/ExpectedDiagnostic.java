package org.dartconformance.internal.core.model;

import java.util.List;
import java.util.stream.Collectors;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * An error or warning that must be reported at one of these places, with one of these kinds.
 *
 * @param kinds empty if any kind will do
 * @param optional whether it may also go unreported
 */
public record ExpectedDiagnostic(
    Diagnostic.Severity severity,
    String file,
    List<Place> places,
    List<String> kinds,
    boolean optional) {

  /** Lines, counted from 1, and the text that marks them if the case gave {@code at}. */
  public record Place(int line, int endLine, @Nullable String at) {}

  /** Whether the reported diagnostic has this severity and lies at one of the places. */
  public boolean covers(Diagnostic reported) {
    return severity == reported.severity()
        && file.equals(reported.file())
        && places.stream()
            .anyMatch(p -> p.line() <= reported.line() && reported.line() <= p.endLine());
  }

  /** Such as "type-mismatch error at main.dart:3". */
  public String describe() {
    String lines =
        places.stream()
            .map(p -> p.line() + (p.endLine() > p.line() ? "-" + p.endLine() : ""))
            .collect(Collectors.joining(" or "));
    String what = String.join(" or ", kinds) + " " + Names.of(severity);
    return what.strip() + " at " + file + ":" + lines;
  }
}
