package org.dartconformance.internal.core.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.core.gate.IdPattern;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.YamlFiles;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Which of the loaded cases to take. An empty list restricts nothing.
 *
 * @param globs patterns for the full id or the id within its feature, with {@code *} and {@code ?}
 * @param scope null for both
 */
public record Selection(List<String> features, List<String> globs, @Nullable Scope scope) {
  public static final Selection ALL = new Selection(List.of(), List.of(), null);

  /** Loads the cases. A folder without any file is an error, even beside one that has some. */
  public static Suite load(List<Path> paths, List<Path> extra) {
    Suite suite = Suite.load(Home.locate(), paths, extra);
    Faults faults = new Faults();
    Stream.concat(paths.stream(), extra.stream())
        .filter(path -> YamlFiles.under(path).isEmpty())
        .forEach(
            path ->
                faults.add(
                    TextFile.shown(path),
                    0,
                    "no case is selected: the folder holds no .yaml or .yml file"));
    faults.throwIfAny();
    return suite;
  }

  /** Whether it leaves out nothing but the other scope. */
  public boolean takesAllOfItsScope() {
    return features.isEmpty() && globs.isEmpty();
  }

  /** The chosen cases, in order. A feature or a pattern that chooses none is an error. */
  public List<TestCase> of(Suite suite) {
    Set<String> known = suite.cases().stream().map(TestCase::feature).collect(Collectors.toSet());
    List<TestCase> candidates =
        suite.named().stream()
            .filter(each -> scope == null || scope == Scope.of(each))
            .filter(each -> features.isEmpty() || features.contains(each.feature()))
            .toList();
    String inScope = scope == null ? "" : " in the scope '" + scope + "'";
    Faults faults = new Faults();
    for (String feature : features) {
      if (!known.contains(feature)) {
        refuse(Names.unknown("feature", feature, known), faults);
      } else if (candidates.stream().noneMatch(each -> each.feature().equals(feature))) {
        refuse("'" + feature + "' has none in the given files" + inScope, faults);
      }
    }
    faults.throwIfAny();
    List<IdPattern> patterns =
        globs.stream().map(TestCase::withoutTwin).map(IdPattern::new).toList();
    for (IdPattern pattern : patterns) {
      if (candidates.stream().noneMatch(each -> matches(pattern, each))) {
        String inFeatures = features.isEmpty() ? "" : " in " + String.join(", ", features);
        refuse("no id matches " + pattern + inFeatures + inScope, faults);
      }
    }
    faults.throwIfAny();
    if (candidates.isEmpty()) {
      throw new BadInputException("no case is selected" + inScope);
    }
    return candidates.stream()
        .filter(each -> patterns.isEmpty() || patterns.stream().anyMatch(p -> matches(p, each)))
        .toList();
  }

  private static void refuse(String why, Faults faults) {
    faults.add("", 0, "no case is selected: " + why);
  }

  private static boolean matches(IdPattern pattern, TestCase each) {
    return pattern.matches(each.id())
        || pattern.matches(each.id().substring(each.feature().length() + 1));
  }
}
