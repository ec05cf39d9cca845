package org.dartconformance.internal.core.suite;

import java.util.regex.Pattern;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;

/** What an id may look like. Ids become parts of addresses, file names and commands. */
final class Ids {
  static final int MAX_LENGTH = 120;

  private static final Pattern VALID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]*");

  private Ids() {}

  /** The map's {@code id}; empty text, and a fault, if it is missing or malformed. */
  static String of(YamlMap map) {
    YamlValue value = map.required("id").orElse(null);
    String id = value == null ? null : value.text().map(String::strip).orElse(null);
    if (value == null || id == null) {
      return "";
    }
    if (id.length() > MAX_LENGTH || !VALID.matcher(id).matches()) {
      value.fault(
          "the id '"
              + id
              + "' must start with a letter or digit and hold at most "
              + MAX_LENGTH
              + " letters, digits, '-', '_' and '.'");
      return "";
    }
    return id;
  }
}
