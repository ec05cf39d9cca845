package org.dartconformance.internal.core.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One sentence of the language's design.
 *
 * @param flag the flag under which it holds; null if it holds with none
 * @param ours whether it is this suite's choice and not upstream's
 * @param url the upstream section or comment that states it
 */
public record Rule(
    String id, String text, @Nullable String flag, boolean ours, @Nullable String url) {
  /** A rule that a case names as {@code rule} or {@code feature/rule}, in the second form. */
  public static String fullId(String caseFeature, String name) {
    return name.contains("/") ? name : caseFeature + "/" + name;
  }

  /** The rule that a case of {@code caseFeature} names so. */
  public static Optional<Rule> find(List<Feature> features, String caseFeature, String name) {
    String[] parts = fullId(caseFeature, name).split("/", 2);
    return features.stream()
        .filter(feature -> feature.id().equals(parts[0]))
        .findFirst()
        .flatMap(feature -> feature.rule(parts[1]));
  }
}
