package org.dartconformance.internal.reference.flow;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The identity of a value. Each assignment makes a new one, which ends the old one's promotions.
 */
final class ValueVersion {
  /** What was learnt from the condition that this value is the result of. */
  final @Nullable Branches condition;

  private @Nullable Map<String, Field> fields;

  /** A promotable field of this value. */
  record Field(int slot, ValueVersion version) {}

  ValueVersion(@Nullable Branches condition) {
    this.condition = condition;
  }

  Map<String, Field> fields() {
    return fields == null ? Map.of() : fields;
  }

  void add(String name, Field field) {
    if (fields == null) {
      fields = new HashMap<>();
    }
    fields.put(name, field);
  }
}
