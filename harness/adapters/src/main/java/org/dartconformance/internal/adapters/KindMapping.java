package org.dartconformance.internal.adapters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;
import org.jspecify.annotations.Nullable;

/** Maps an implementation's messages or codes to the suite's kinds. The first match wins. */
public final class KindMapping {
  private record Row(Pattern pattern, String kind) {}

  private final List<Row> rows = new ArrayList<>();

  private KindMapping() {}

  /** The mapping for the front end that the VM and the compilers share. */
  public static KindMapping frontEnd() {
    return DataFiles.yaml("front-end-messages.yaml", root -> read(root, YamlValue::text));
  }

  /** Reads a list of {@code kind} and {@code patterns}; {@code kindOf} may refuse a kind. */
  public static KindMapping read(YamlValue list, Function<YamlValue, Optional<String>> kindOf) {
    KindMapping mapping = new KindMapping();
    for (YamlValue item : list.items()) {
      YamlMap entry = item.map("kind", "patterns");
      String kind = entry.required("kind").flatMap(kindOf).orElse("");
      entry.required("patterns");
      entry
          .items("patterns")
          .forEach(value -> pattern(value).ifPresent(p -> mapping.rows.add(new Row(p, kind))));
    }
    return mapping;
  }

  /** A regular expression from a YAML file; nothing, and a fault, if it is malformed. */
  public static Optional<Pattern> pattern(YamlValue value) {
    try {
      return value.text().map(Pattern::compile);
    } catch (PatternSyntaxException e) {
      value.fault("invalid regular expression: " + e.getDescription());
      return Optional.empty();
    }
  }

  /** The kind of the first pattern that is found in the text; null if there is none. */
  public @Nullable String kindOf(String message) {
    for (Row row : rows) {
      if (row.pattern().matcher(message).find()) {
        return row.kind();
      }
    }
    return null;
  }

  public Set<String> kinds() {
    return rows.stream().map(Row::kind).collect(Collectors.toSet());
  }
}
