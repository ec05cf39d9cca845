package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Declarations that new code gets only if it names them, so that programs stay small. */
final class Helpers {
  private final Map<Pattern, String> byNames = new LinkedHashMap<>();

  /** The names are those that the declaration introduces, separated by {@code |}. */
  Helpers with(String names, String declaration) {
    byNames.put(Pattern.compile("\\b(" + names + ")\\b"), declaration);
    return this;
  }

  /** The statement and its declarations, with the helpers that those name. */
  Addition around(String statement, String declarations) {
    List<String> all = new ArrayList<>(List.of(declarations));
    byNames.forEach(
        (names, helper) -> {
          if (names.matcher(declarations).find()) {
            all.add(helper);
          }
        });
    return new Addition(statement, all);
  }
}
