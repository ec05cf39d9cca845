package org.dartconformance.internal.reference.ast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The URI of an import or export, with its {@code if (key == 'value') 'uri'} clauses. */
public record ConfigurableUri(String fallback, List<Configuration> configurations) {
  /** One clause. Its value is {@code true} where none is written. */
  public record Configuration(String key, String value, String uri) {}

  /** The first URI whose condition holds where these keys are {@code true}, or else the default. */
  public String select(Predicate<String> isDeclared) {
    for (Configuration each : configurations) {
      if (each.value().equals(isDeclared.test(each.key()) ? "true" : "")) {
        return each.uri();
      }
    }
    return fallback;
  }

  /** Every URI that some compiler may select. */
  public List<String> choices() {
    List<String> all = new ArrayList<>(List.of(fallback));
    configurations.forEach(each -> all.add(each.uri()));
    return all;
  }
}
