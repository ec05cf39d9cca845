package org.dartconformance.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.internal.input.YamlNode.Mapping;
import org.dartconformance.internal.input.YamlNode.Scalar;
import org.dartconformance.internal.input.YamlNode.Sequence;

/**
 * A value in a user's YAML file. Asking for the wrong shape records a fault and gives an empty
 * answer, so that reading goes on and finds the other faults too.
 */
public final class YamlValue {
  private final String file;
  private final Faults faults;
  private final String name;
  private final int line;
  private final YamlNode node;

  private YamlValue(String file, Faults faults, String name, int line, YamlNode node) {
    this.file = file;
    this.faults = faults;
    this.name = name;
    this.line = line;
    this.node = node;
  }

  /** The file's one document; nothing, and a fault, if it cannot be read or parsed. */
  public static Optional<YamlValue> read(Path file, Faults faults) {
    return faults.attempt(() -> parse(TextFile.shown(file), TextFile.read(file), faults));
  }

  /** Parses text that is already decoded; throws {@link BadInputException} if it is not YAML. */
  public static YamlValue parse(String file, String text, Faults faults) {
    YamlNode root = YamlParser.parse(file, text, faults);
    return new YamlValue(file, faults, "the file", root.line(), root);
  }

  public String file() {
    return file;
  }

  /** The line of the value's key, or of the value itself in a list. */
  public int line() {
    return line;
  }

  public void fault(String cause) {
    faults.add(file, line, cause);
  }

  public boolean isMap() {
    return node instanceof Mapping;
  }

  public Optional<String> text() {
    if (!(node instanceof Scalar scalar)) {
      fault(name + " must be text; put it in quotes or in a | block");
    } else if (scalar.blank()) {
      fault(name + " has no value; write '' for empty text");
    } else {
      return Optional.of(scalar.text());
    }
    return Optional.empty();
  }

  /** Text in which every character counts, such as a program. Warns if YAML probably changed it. */
  public Optional<String> exactText() {
    warnOfPitfall();
    return text();
  }

  /** The {@link #items}, each as {@link #exactText}. */
  public List<String> exactTexts() {
    warnOfPitfall();
    return items().stream().flatMap(item -> item.exactText().stream()).toList();
  }

  private void warnOfPitfall() {
    if (node instanceof Scalar scalar) {
      scalar.pitfall().get().ifPresent(pitfall -> faults.warn(file, line, name + " " + pitfall));
    }
  }

  /** Text that must be one of {@code known}, apart from spaces around it. */
  public Optional<String> oneOf(String what, Collection<String> known) {
    Optional<String> text = text().map(String::strip);
    if (text.isPresent() && !known.contains(text.get())) {
      fault(Names.unknown(what, text.get(), known));
      return Optional.empty();
    }
    return text;
  }

  /** The constant that the text spells, as {@link Names#of} does. */
  public <E extends Enum<E>> Optional<E> constant(String what, Class<E> type) {
    List<String> known = Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
    return oneOf(what, known).map(text -> type.getEnumConstants()[known.indexOf(text)]);
  }

  public Optional<Integer> number() {
    Optional<String> text = text().map(String::strip);
    if (text.isPresent() && !text.get().matches("-?[0-9]{1,9}")) {
      fault(name + " must be a whole number, not '" + text.get() + "'");
      return Optional.empty();
    }
    return text.map(Integer::valueOf);
  }

  public boolean truth() {
    String text = text().orElse("false").toLowerCase(Locale.ROOT);
    if (!List.of("true", "yes", "false", "no").contains(text)) {
      fault(name + " must be true or false");
    }
    return text.equals("true") || text.equals("yes");
  }

  /** The items of a list. A lone value counts as a list of one, and no value as an empty list. */
  public List<YamlValue> items() {
    if (node instanceof Sequence sequence) {
      String itemName = "an item of " + name;
      List<YamlValue> items = new ArrayList<>(sequence.items().size());
      for (YamlNode item : sequence.items()) {
        items.add(new YamlValue(file, faults, itemName, item.line(), item));
      }
      return items;
    }
    return node instanceof Scalar scalar && scalar.blank() ? List.of() : List.of(this);
  }

  /** The entries of a map whose keys are the user's own. */
  public Map<String, YamlValue> entries() {
    Map<String, YamlValue> entries = new LinkedHashMap<>();
    if (node instanceof Mapping mapping) {
      for (YamlNode.Entry entry : mapping.entries()) {
        String key = entry.key();
        entries.put(key, new YamlValue(file, faults, "'" + key + "'", entry.line(), entry.value()));
      }
    } else if (!(node instanceof Scalar scalar && scalar.blank())) {
      fault(name + " must be a map of keys and values");
    }
    return entries;
  }

  /** A map with no keys but these. */
  public YamlMap map(Collection<String> keys) {
    Map<String, YamlValue> entries = entries();
    entries.forEach(
        (key, value) -> {
          if (!keys.contains(key)) {
            value.fault(Names.unknown("key", key, keys));
          }
        });
    return new YamlMap(this, entries);
  }

  /** A map with no keys but these. */
  public YamlMap map(String... keys) {
    return map(Arrays.asList(keys));
  }
}
