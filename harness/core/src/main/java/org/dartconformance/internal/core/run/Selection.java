package org.dartconformance.internal.core.run;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.gate.IdPattern;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * Which of the loaded cases to take. An empty list restricts nothing.
 *
 * @param globs patterns for the full id or the id within its feature, with {@code *} and {@code ?}
 * @param ids the only ids to take, or null
 */
public record Selection(List<String> features, List<String> globs, @Nullable Set<String> ids) {
  public static final Selection ALL = new Selection(List.of(), List.of(), null);

  /** The chosen cases, in order. Choosing none is an error. */
  public List<TestCase> of(Suite suite) {
    Set<String> known = suite.cases().stream().map(TestCase::feature).collect(Collectors.toSet());
    for (String feature : features) {
      if (!known.contains(feature)) {
        throw new BadInputException(
            "no case is selected: " + Names.unknown("feature", feature, known));
      }
    }
    List<IdPattern> patterns =
        globs.stream().map(TestCase::withoutTwin).map(IdPattern::new).toList();
    List<TestCase> chosen =
        suite.named().stream()
            .filter(each -> features.isEmpty() || features.contains(each.feature()))
            .filter(each -> ids == null || ids.contains(each.id()))
            .filter(each -> patterns.isEmpty() || patterns.stream().anyMatch(p -> matches(p, each)))
            .toList();
    if (chosen.isEmpty()) {
      throw new BadInputException(
          "no case is selected"
              + (globs.isEmpty() ? "" : ": no id matches " + String.join(" or ", globs)));
    }
    return chosen;
  }

  private static boolean matches(IdPattern pattern, TestCase each) {
    return pattern.matches(each.id())
        || pattern.matches(each.id().substring(each.feature().length() + 1));
  }
}
