package org.dartconformance.internal.core.model;

import java.util.List;
import java.util.Optional;

/** A folder of cases, as its {@code feature.yaml} describes it. */
public record Feature(
    String id,
    String title,
    String summary,
    List<Link> links,
    List<Flag> flags,
    List<Rule> rules,
    List<String> notModelled) {

  /** An upstream thread or specification. The address is {@code http} or {@code https}. */
  public record Link(String title, String url) {}

  public Optional<Rule> rule(String ruleId) {
    return rules.stream().filter(rule -> rule.id().equals(ruleId)).findFirst();
  }
}
