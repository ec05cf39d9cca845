package org.dartconformance.internal.core.text;

import java.util.regex.Pattern;

/** Keeps users' text from acting on a terminal or a CI log. */
public final class Printable {
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\n\\t]]");
  private static final Pattern WORKFLOW_COMMAND = Pattern.compile("(?m)^([ \\t]*):(?=:)|#(?=#\\[)");

  private Printable() {}

  /** Spells out control characters, and defuses what CI systems would take for a command. */
  public static String of(String text) {
    String visible =
        CONTROL
            .matcher(text)
            .replaceAll(c -> String.format("\\\\u{%x}", (int) c.group().charAt(0)));
    return WORKFLOW_COMMAND.matcher(visible).replaceAll(start -> start.group() + "\\\\");
  }
}
