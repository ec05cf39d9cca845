package org.dartconformance.internal.input;

import java.util.List;

/** YAML as written: scalars stay text, so that {@code 3.10} and {@code no} mean what they say. */
sealed interface YamlNode {
  int line();

  /** {@code blank} tells a key with no value from one whose value is {@code ''}. */
  record Scalar(int line, String text, boolean blank) implements YamlNode {}

  record Sequence(int line, List<YamlNode> items) implements YamlNode {}

  record Mapping(int line, List<Entry> entries) implements YamlNode {}

  record Entry(int line, String key, YamlNode value) {}
}
