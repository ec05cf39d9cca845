package org.dartconformance.internal.core.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * What one implementation is known not to do.
 *
 * @param unsupportedFlags cases that need one of these are expected to be {@code unsupported}
 * @param supportedFlags if set, so are cases that need any flag but these
 * @param known the entries, in the file's order
 */
public record Expectations(
    Set<String> unsupportedFlags, @Nullable Set<String> supportedFlags, List<Known> known) {
  /** Every case must pass. */
  public static final Expectations NONE = new Expectations(Set.of(), null, List.of());

  static final int FORMAT = 1;
  static final String UNSUPPORTED_FLAGS = "unsupported-flags";
  static final String SUPPORTED_FLAGS = "supported-flags";
  static final String KNOWN = "known";

  private static final List<String> FILE_KEYS =
      List.of("format", UNSUPPORTED_FLAGS, SUPPORTED_FLAGS, KNOWN);
  private static final List<String> ENTRY_KEYS =
      List.of("id", "except", "kind", "outcome", "mismatches", "reason");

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
    if (root.has(UNSUPPORTED_FLAGS) && root.has(SUPPORTED_FLAGS)) {
      root.fault("give '" + UNSUPPORTED_FLAGS + "' or '" + SUPPORTED_FLAGS + "', not both");
    }
    Map<IdPattern, Integer> lines = new HashMap<>();
    List<Known> known = new ArrayList<>();
    for (YamlValue item : root.items(KNOWN)) {
      Known entry = entry(item.map(ENTRY_KEYS));
      known.add(entry);
      boolean narrowed = !entry.kinds().isEmpty() || !entry.except().isEmpty();
      for (IdPattern id : entry.ids()) {
        // Entries may share a pattern that each of them narrows in its own way.
        Integer first = narrowed && id.hasWildcard() ? null : lines.putIfAbsent(id, entry.line());
        if (first != null) {
          item.fault("duplicate id '" + id + "'; it is first on line " + first);
        }
      }
    }
    return new Expectations(
        new LinkedHashSet<>(root.names(UNSUPPORTED_FLAGS, "flag", flags)),
        root.has(SUPPORTED_FLAGS)
            ? new LinkedHashSet<>(root.names(SUPPORTED_FLAGS, "flag", flags))
            : null,
        known);
  }

  private static Known entry(YamlMap map) {
    Set<Outcome> outcomes = constants(map, "outcome", "outcome", Outcome.class);
    Set<Mismatch.Type> mismatches =
        constants(map, "mismatches", "mismatch type", Mismatch.Type.class);
    String reason = map.text("reason").strip();
    if (map.items("id").isEmpty()) {
      map.fault("'id' is missing");
    } else if (map.texts("id").stream().anyMatch(String::isBlank)) {
      map.fault("an id is empty");
    }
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
    return new Known(
        patterns(map, "id"),
        patterns(map, "except"),
        map.texts("kind").stream().map(String::strip).toList(),
        outcomes,
        List.copyOf(mismatches),
        reason,
        map.line());
  }

  private static List<IdPattern> patterns(YamlMap map, String key) {
    return map.texts(key).stream().map(String::strip).map(IdPattern::new).toList();
  }

  private static <E extends Enum<E>> Set<E> constants(
      YamlMap map, String key, String what, Class<E> type) {
    Set<E> found = EnumSet.noneOf(type);
    map.items(key).forEach(item -> item.constant(what, type).ifPresent(found::add));
    return found;
  }

  /** Whether the implementation is known to lack the flag. */
  public boolean lacks(String flag) {
    return supportedFlags == null
        ? unsupportedFlags.contains(flag)
        : !supportedFlags.contains(flag);
  }

  /** The flags of the case that the implementation is known to lack. */
  List<String> lackedBy(CaseResult result) {
    return result.needs().stream().filter(this::lacks).toList();
  }
}
