package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.Flag;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.run.Dispatcher;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With a flag off, the reference fails each case that needs it, unless the case is a control. */
class FlagDependenceIT {
  private static final Suite SUITE = Suite.load(Home.locate(), List.of());

  static Collection<String> flags() {
    return SUITE.vocabulary().flags().keySet();
  }

  @ParameterizedTest
  @MethodSource("flags")
  void casesDependOnTheirFlag(String name) throws Exception {
    Flag flag = SUITE.vocabulary().flags().get(name);
    List<TestCase> cases =
        SUITE.cases().stream()
            .filter(each -> each.needs().contains(name) && each.control() == null)
            .toList();
    Settings settings = RunOptions.of(Adapters.DEFAULT).settings(SUITE.vocabulary());
    Judge judge = new Judge(Level.RUN, SUITE.vocabulary().kinds());
    Map<String, Outcome> outcomes = new TreeMap<>();

    try (Implementation reference =
        Adapters.start(Adapters.find(Adapters.DEFAULT, SUITE.vocabulary()), settings)) {
      Dispatcher.observe(
          reference,
          settings,
          cases.stream().map(each -> without(flag, each)).toList(),
          (index, seen) ->
              outcomes.put(
                  cases.get(index).id(),
                  judge.judge(cases.get(index), inOriginalLines(flag, seen)).outcome()));
    }

    assertThat(outcomes).hasSizeGreaterThanOrEqualTo(8);
    outcomes.values().removeIf(Outcome.FAIL::equals);
    assertThat(outcomes).as("cases that do not fail without " + name).isEmpty();
  }

  /** A shipped feature is always on, and only the language version before it turns it off. */
  private static boolean dependsOnVersion(Flag flag) {
    return flag.since() != null && !flag.id().equals("assertions");
  }

  private static Program without(Flag flag, TestCase each) {
    Set<String> flags = new HashSet<>(each.needs());
    flags.remove(flag.id());
    if (!dependsOnVersion(flag)) {
      return new Program(each.source(), each.files(), flags);
    }
    String[] since = flag.since().split("\\.");
    String marker = "// @dart=" + since[0] + "." + (Integer.parseInt(since[1]) - 1) + "\n";
    Map<String, String> files = new HashMap<>(each.files());
    files.replaceAll((path, text) -> marker + text);
    return new Program(marker + each.source(), files, flags);
  }

  private static Observation inOriginalLines(Flag flag, Observation seen) {
    if (dependsOnVersion(flag) && seen instanceof Observation.Analysed analysed) {
      return new Observation.Analysed(
          analysed.diagnostics().stream()
              .map(
                  d ->
                      new Diagnostic(
                          d.severity(), d.file(), d.line() - 1, d.column(), d.kind(), d.message()))
              .toList());
    }
    return seen;
  }
}
