package org.dartconformance.internal.core.gate;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;

/**
 * What one implementation is known not to do.
 *
 * @param unsupportedFlags cases that need one of these are expected to be {@code unsupported}
 * @param known entries by case id; an entry outranks a flag
 */
public record Expectations(Set<String> unsupportedFlags, Map<String, Known> known) {
  /** Every case must pass. */
  public static final Expectations NONE = new Expectations(Set.of(), Map.of());

  static final int FORMAT = 1;
  static final List<String> FILE_KEYS = List.of("format", "unsupported-flags", "known");
  static final List<String> ENTRY_KEYS = List.of("id", "outcome", "mismatches", "reason");

  /** Reads a file, and throws all its faults at once. */
  public static Expectations read(Path file, Set<String> flags) {
    Faults faults = new Faults();
    Expectations read =
        YamlValue.read(file, faults).map(root -> read(root.map(FILE_KEYS), flags)).orElse(NONE);
    faults.throwIfAny();
    return read;
  }

  private static Expectations read(YamlMap root, Set<String> flags) {
    root.checkFormat(FORMAT);
    Map<String, Known> known = new TreeMap<>();
    for (YamlValue item : root.items("known")) {
      Known entry = entry(item.map(ENTRY_KEYS));
      Known first = known.putIfAbsent(entry.id(), entry);
      if (first != null) {
        item.fault("duplicate id '" + entry.id() + "'; it is first on line " + first.line());
      }
    }
    return new Expectations(new TreeSet<>(root.names("unsupported-flags", "flag", flags)), known);
  }

  private static Known entry(YamlMap map) {
    Set<Outcome> outcomes = constants(map, "outcome", "outcome", Outcome.class);
    Set<Mismatch.Type> mismatches =
        constants(map, "mismatches", "mismatch type", Mismatch.Type.class);
    String reason = map.text("reason").strip();
    if (map.items("outcome").isEmpty()) {
      map.fault("'outcome' is missing");
    } else if (outcomes.equals(Set.of(Outcome.PASS)) && map.items("outcome").size() == 1) {
      map.fault("a case that passes needs no entry");
    } else if (!mismatches.isEmpty() && !outcomes.isEmpty() && !outcomes.contains(Outcome.FAIL)) {
      map.fault("only the outcome 'fail' has 'mismatches'");
    }
    if (map.has("reason") && reason.isEmpty()) {
      map.fault("'reason' is empty; say why the case does not pass");
    }
    return new Known(map.text("id").strip(), outcomes, List.copyOf(mismatches), reason, map.line());
  }

  private static <E extends Enum<E>> Set<E> constants(
      YamlMap map, String key, String what, Class<E> type) {
    Set<E> found = EnumSet.noneOf(type);
    map.items(key).forEach(item -> item.constant(what, type).ifPresent(found::add));
    return found;
  }

  /** The flags of the case that the implementation is known to lack. */
  List<String> lackedBy(CaseResult result) {
    return result.needs().stream().filter(unsupportedFlags::contains).toList();
  }
}
