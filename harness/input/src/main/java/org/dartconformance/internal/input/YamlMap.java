package org.dartconformance.internal.input;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A YAML map with fixed keys; see {@link YamlValue#map}. */
public final class YamlMap {
  private final YamlValue value;
  private final Map<String, YamlValue> entries;

  YamlMap(YamlValue value, Map<String, YamlValue> entries) {
    this.value = value;
    this.entries = entries;
  }

  public int line() {
    return value.line();
  }

  public void fault(String cause) {
    value.fault(cause);
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  public Optional<YamlValue> optional(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  public Optional<YamlValue> required(String key) {
    if (!has(key)) {
      fault("'" + key + "' is missing");
    }
    return optional(key);
  }

  /** The text, or null if the key is absent. */
  public @Nullable String optionalText(String key) {
    return optional(key).flatMap(YamlValue::text).orElse(null);
  }

  /** The text, or a fault and empty text if the key is absent. */
  public String text(String key) {
    return required(key).flatMap(YamlValue::text).orElse("");
  }

  public boolean truth(String key) {
    return optional(key).map(YamlValue::truth).orElse(false);
  }

  /** The list's items; none if the key is absent. */
  public List<YamlValue> items(String key) {
    return optional(key).map(YamlValue::items).orElse(List.of());
  }

  /** The list's items as text; none if the key is absent. */
  public List<String> texts(String key) {
    return items(key).stream().flatMap(item -> item.text().stream()).toList();
  }

  /** The distinct items of a list, each of which must be one of {@code known}. */
  public List<String> names(String key, String what, Collection<String> known) {
    Set<String> names = new LinkedHashSet<>();
    items(key).forEach(item -> item.oneOf(what, known).ifPresent(names::add));
    return List.copyOf(names);
  }

  /** Refuses a file whose optional {@code format} key names a version that is not this one. */
  public void checkFormat(int supported) {
    optional("format")
        .filter(format -> format.number().orElse(supported) != supported)
        .ifPresent(
            format ->
                format.fault(
                    "this release reads format " + supported + "; the file needs another release"));
  }
}
