package org.dartconformance.internal.impact.comparison;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.reference.library.MissingNames;
import org.dartconformance.internal.reference.source.Unknown;
import org.jspecify.annotations.Nullable;

/**
 * Charges each undecided site to one missing thing. This is an estimate: a site is charged to the
 * last unknown name before it, or to the one in the declaration that last gave an unknown type.
 */
final class MissingCosts {
  private static final String UNTRACED = "errors, or something that a dependency lacks";

  private final Map<String, Integer> costs = new HashMap<>();

  /** The unknown places of each file by offset, without those that no type can come from. */
  private final Map<String, NavigableMap<Integer, Unknown>> origins = new HashMap<>();

  /**
   * For each unknown name, which its message has, in how many places each missing thing may be its
   * supplier.
   */
  private final Map<String, Map<String, Integer>> votes = new HashMap<>();

  /** Takes in the unknown places of an analysis, before its files are charged. */
  void learn(Map<String, List<Unknown>> unknowns) {
    unknowns.forEach(
        (file, places) -> {
          NavigableMap<Integer, Unknown> byOffset = new TreeMap<>();
          for (Unknown unknown : places) {
            Map<String, Integer> counts =
                votes.computeIfAbsent(unknown.otherwise(), n -> new HashMap<>());
            unknown.suppliers().forEach(supplier -> counts.merge(supplier, 1, Integer::sum));
            if (!isDirectiveOrAnnotation(unknown)) {
              byOffset.put(unknown.offset(), unknown);
            }
          }
          origins.put(file, byOffset);
        });
  }

  private static boolean isDirectiveOrAnnotation(Unknown unknown) {
    String text = unknown.file().text();
    int offset = unknown.offset();
    return text.startsWith("'", offset)
        || text.startsWith("\"", offset)
        || text.startsWith("@", offset - 1);
  }

  void charge(String file, FileFacts facts, List<Site> undecided) {
    if (undecided.isEmpty()) {
      return;
    }
    NavigableMap<Integer, Unknown> causes = new TreeMap<>(originsIn(file));
    for (Site site : facts.sites()) {
      Site.Place declaration = site.unknownAt();
      Unknown cause =
          declaration == null ? null : nearest(originsIn(declaration.file()), declaration.offset());
      if (cause != null) {
        causes.putIfAbsent(site.offset(), cause);
      }
    }
    Map<Integer, Unknown> direct = new HashMap<>();
    facts.unknowns().forEach(unknown -> direct.put(unknown.offset(), unknown));
    for (Site site : undecided) {
      Map.Entry<Integer, Unknown> before = causes.floorEntry(site.offset());
      Unknown cause =
          direct.getOrDefault(
              site.offset(), before != null ? before.getValue() : nearest(causes, site.offset()));
      costs.merge(cause == null ? UNTRACED : likeliestSupplier(cause), 1, Integer::sum);
    }
  }

  private NavigableMap<Integer, Unknown> originsIn(String file) {
    return origins.getOrDefault(file, Collections.emptyNavigableMap());
  }

  private static @Nullable Unknown nearest(NavigableMap<Integer, Unknown> places, int offset) {
    return Stream.of(places.floorEntry(offset), places.ceilingEntry(offset))
        .filter(Objects::nonNull)
        .min(Comparator.comparingInt(entry -> Math.abs(entry.getKey() - offset)))
        .map(Map.Entry::getValue)
        .orElse(null);
  }

  /** Of the missing libraries that a file imports, the one most often imported with that name. */
  private String likeliestSupplier(Unknown unknown) {
    Map<String, Integer> counts = Objects.requireNonNull(votes.get(unknown.otherwise()));
    // A newer platform is a candidate for nearly every name, and has few of them.
    return Collections.max(
        unknown.suppliers(),
        Comparator.comparingInt(
            each -> each.equals(MissingNames.NEWER_PLATFORM) ? 0 : counts.getOrDefault(each, 0)));
  }

  /** The costliest first. */
  List<CodeFindings.Missing> ranked() {
    return costs.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(entry -> new CodeFindings.Missing(entry.getKey(), entry.getValue()))
        .toList();
  }
}
