package org.dartconformance.internal.reference.value;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A record. Its Dart equality calls {@code ==} on the fields, so Java's is identity. */
public final class RecordValue {
  private static final RecordValue EMPTY = new RecordValue(List.of(), new TreeMap<>());

  private final List<Object> positional;
  private final SortedMap<String, Object> named;

  /** Takes ownership of the fields. VM: there is only one empty record. */
  public static RecordValue of(List<Object> positional, SortedMap<String, Object> named) {
    return positional.isEmpty() && named.isEmpty() ? EMPTY : new RecordValue(positional, named);
  }

  private RecordValue(List<Object> positional, SortedMap<String, Object> named) {
    this.positional = positional;
    this.named = named;
  }

  /** The positional fields. */
  public List<Object> positional() {
    return positional;
  }

  /** The named fields, by name. */
  public SortedMap<String, Object> named() {
    return named;
  }

  /** The field that the getter {@code name} reads, such as {@code $1}; null if there is none. */
  public @Nullable Object field(String name) {
    for (int i = 0; name.startsWith("$") && i < positional.size(); i++) {
      if (name.equals("$" + (i + 1))) {
        return positional.get(i);
      }
    }
    return named.get(name);
  }
}
