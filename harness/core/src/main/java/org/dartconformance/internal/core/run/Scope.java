package org.dartconformance.internal.core.run;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.input.Names;

/** The two halves of the suite: cases that need only shipped flags, and those that need more. */
public enum Scope {
  SHIPPED,
  PROPOSED;

  public static Scope parse(String name) {
    return Names.parse(Scope.class, "scope", name);
  }

  public static Scope of(TestCase testCase) {
    return testCase.proposal() ? PROPOSED : SHIPPED;
  }

  /**
   * Says so if only proposals and experiments turn the run red. A twin is written in shipped Dart,
   * so one that differs is a fault in the shipped language.
   *
   * @param option how this front end selects {@link #SHIPPED}
   */
  public static Optional<String> hint(Results results, String option) {
    Set<String> proposed = new HashSet<>();
    for (CaseResult result : results.results()) {
      if (result.testCase() != null && result.testCase().proposal()) {
        proposed.add(result.id());
      }
    }
    boolean applies =
        results.finished()
            && proposed.size() < results.results().size()
            && !results.differences().isEmpty()
            && results.differences().stream().allMatch(each -> proposed.contains(each.id()));
    return applies
        ? Optional.of(
            "Only cases that need an experiment or a proposal differ. To gate on the shipped language alone, add "
                + option)
        : Optional.empty();
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
