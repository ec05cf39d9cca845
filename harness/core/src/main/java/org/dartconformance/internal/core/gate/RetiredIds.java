package org.dartconformance.internal.core.gate;

import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;

/**
 * The ids that an earlier release had and this one has not. An entry for one gets a note and fails
 * no gate, so that an upgrade does not turn an expectation file stale.
 *
 * @param reasons why each left the suite, by id
 */
public record RetiredIds(Map<String, String> reasons) {
  public static final RetiredIds NONE = new RetiredIds(Map.of());

  /** Reads the suite's list, and throws all its faults at once. */
  public static RetiredIds of(Home home) {
    if (!Files.exists(home.retired())) {
      return NONE;
    }
    Faults faults = new Faults();
    Map<String, String> reasons = new TreeMap<>();
    YamlValue.read(home.retired(), faults)
        .ifPresent(
            root -> root.map("retired").items("retired").forEach(item -> add(item, reasons)));
    faults.throwIfAny();
    return new RetiredIds(reasons);
  }

  private static void add(YamlValue item, Map<String, String> reasons) {
    YamlMap map = item.map("id", "reason");
    String id = map.text("id").strip();
    if (reasons.put(id, map.text("reason").strip()) != null) {
      item.fault("duplicate id '" + id + "'");
    }
  }

  /** Why a case that the pattern names left the suite. A twin leaves with its case. */
  public Optional<String> reasonFor(IdPattern pattern) {
    return reasons.entrySet().stream()
        .filter(
            retired ->
                pattern.matches(retired.getKey())
                    || pattern.matches(retired.getKey() + TestCase.TWIN_SUFFIX))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
