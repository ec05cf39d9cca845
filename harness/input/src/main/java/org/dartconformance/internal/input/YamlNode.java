package org.dartconformance.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** YAML as written: scalars stay text, so that {@code 3.10} and {@code no} mean what they say. */
sealed interface YamlNode {
  int line();

  /**
   * A piece of text.
   *
   * @param blank tells a key with no value from one whose value is {@code ''}
   * @param pitfall gives, once the file is parsed, why the text may not be what its writer meant
   */
  record Scalar(int line, String text, boolean blank, Supplier<Optional<String>> pitfall)
      implements YamlNode {}

  record Sequence(int line, List<YamlNode> items) implements YamlNode {}

  record Mapping(int line, List<Entry> entries) implements YamlNode {}

  record Entry(int line, String key, YamlNode value) {}
}
