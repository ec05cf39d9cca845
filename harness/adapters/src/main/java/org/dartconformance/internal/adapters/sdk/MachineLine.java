package org.dartconformance.internal.adapters.sdk;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.adapters.KindMapping;

/** One diagnostic of {@code dart analyze --format=machine}. */
record MachineLine(
    String severity, String type, String code, String path, int line, int column, String message) {
  private static final String FIELD = "((?:[^|\\\\]++|\\\\.)*+)";
  private static final Pattern FORM =
      Pattern.compile(
          "(ERROR|WARNING|INFO)\\|(\\w+)\\|(\\w+)\\|"
              + FIELD
              + "\\|(\\d{1,9})\\|(\\d{1,9})\\|\\d+\\|(.*)",
          Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  /** Nothing for any other line, such as the notice about analytics on first use. */
  static Optional<MachineLine> parse(String text) {
    Matcher fields = FORM.matcher(text);
    if (!fields.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new MachineLine(
            fields.group(1),
            fields.group(2),
            fields.group(3).toUpperCase(Locale.ROOT),
            unescape(fields.group(4)).replace('\\', '/'),
            Integer.parseInt(fields.group(5)),
            Integer.parseInt(fields.group(6)),
            unescape(fields.group(7))));
  }

  private static String unescape(String field) {
    return ESCAPE
        .matcher(field)
        .replaceAll(
            escape ->
                switch (escape.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  default -> Matcher.quoteReplacement(escape.group(1));
                });
  }

  boolean isError() {
    return severity.equals("ERROR");
  }

  /** The code decides the kind, because the parser also reports some faults that are semantic. */
  Diagnostic in(String file, KindMapping kinds) {
    String kind = kinds.kindOf(code);
    return new Diagnostic(
        isError() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
        file,
        line,
        column,
        kind == null && type.equals("SYNTACTIC_ERROR") ? "syntax" : kind,
        code + ": " + message);
  }
}
