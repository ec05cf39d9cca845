package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.internal.core.judge.Judge;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.run.Dispatcher;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.Test;

/**
 * Dart 3.13 applies its new limits to every program, and the reference only on request. A case that
 * breaks one, say with a {@code final} parameter, would pass here and fail a correct Dart.
 */
class NewestDartIT {
  private static final Suite SUITE = Suite.load(Home.locate(), List.of());

  @Test
  void everyCaseAlsoPassesUnderTheLimitsOfDart313() throws Exception {
    List<TestCase> cases = SUITE.cases();
    Settings settings = RunOptions.of(Adapters.DEFAULT).settings(SUITE.vocabulary());
    Judge judge = new Judge(Level.RUN, SUITE.vocabulary().kinds());
    List<String> passed = Collections.synchronizedList(new ArrayList<>());

    try (Implementation reference =
        Adapters.start(Adapters.find(Adapters.DEFAULT, SUITE.vocabulary()), settings)) {
      Dispatcher.observe(
          reference,
          settings,
          cases.stream().map(NewestDartIT::askingForDart313).toList(),
          (index, seen) -> {
            if (judge.judge(cases.get(index), seen).outcome() == Outcome.PASS) {
              passed.add(cases.get(index).id());
            }
          });
    }

    Set<String> passing = Set.copyOf(passed);
    assertThat(passing).isNotEmpty();
    assertThat(cases.stream().map(TestCase::id).filter(id -> !passing.contains(id))).isEmpty();
  }

  private static Program askingForDart313(TestCase each) {
    Set<String> flags = new HashSet<>(each.needs());
    flags.add("primary-constructors");
    return new Program(each.source(), each.files(), flags);
  }
}
