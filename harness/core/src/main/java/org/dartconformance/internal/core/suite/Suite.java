package org.dartconformance.internal.core.suite;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.Fault;
import org.dartconformance.internal.input.Faults;

/**
 * Loaded cases.
 *
 * @param cases what scores are counted against, sorted by id: the whole suite if any of it was
 *     named, and the files from outside it
 * @param named those of them in the paths that the user gave
 * @param whole whether {@code named} holds the whole suite
 * @param files each case file's place on disk, by {@link TestCase#file()}
 * @param expectationFiles the expectation files that lay among the named files
 * @param warnings where YAML probably changed a program or an output against its writer's intent
 */
public record Suite(
    Home home,
    Vocabulary vocabulary,
    List<TestCase> cases,
    List<TestCase> named,
    boolean whole,
    Map<String, Path> files,
    List<Path> expectationFiles,
    List<Fault> warnings) {

  private static final int MOST_WARNINGS = 50;

  /** Loads the paths, or the whole suite if there are none; throws all faults at once. */
  public static Suite load(Home home, List<Path> paths) {
    Faults faults = new Faults();
    Suite suite = new SuiteLoader(home, paths, faults).load();
    faults.throwIfAny();
    return suite;
  }

  /** As {@link #load(Home, List)}, with further paths beside those or beside the whole suite. */
  public static Suite load(Home home, List<Path> paths, List<Path> extra) {
    List<Path> all = new ArrayList<>(paths.isEmpty() ? List.of(home.cases()) : paths);
    all.addAll(extra);
    return load(home, all);
  }

  /**
   * As {@link #load}, and also holds the suite's own cases to its standards. Collects the faults.
   */
  public static Suite check(Home home, List<Path> paths, Faults faults) {
    SuiteLoader loader = new SuiteLoader(home, paths, faults);
    Suite suite = loader.load();
    new Standards(suite, faults).check(loader.ruleEntries());
    return suite;
  }

  /** The suite's flags and kinds without its cases. */
  public static Vocabulary vocabulary(Home home) {
    Faults faults = new Faults();
    Vocabulary vocabulary = SuiteLoader.vocabularyOf(home, faults).finish();
    faults.throwIfAny();
    return vocabulary;
  }

  /** The first warnings as lines to print, and a count of the rest. */
  public List<String> warningLines() {
    List<String> lines = new ArrayList<>();
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> lines.add(warning.asWarning().toString()));
    if (warnings.size() > MOST_WARNINGS) {
      lines.add("and " + (warnings.size() - MOST_WARNINGS) + " more warnings");
    }
    return lines;
  }

  public Path fileOf(TestCase testCase) {
    return requireNonNull(files.get(testCase.file()));
  }

  /** The ids of {@link #cases} and of their twins. */
  public Set<String> ids() {
    Set<String> ids = new HashSet<>();
    for (TestCase each : cases) {
      ids.add(each.id());
      if (each.twin() != null) {
        ids.add(each.twin().id());
      }
    }
    return ids;
  }
}
