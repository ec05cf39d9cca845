package org.dartconformance.internal.reports.board;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.model.Validity;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Census;
import org.dartconformance.internal.core.results.Results;
import org.jspecify.annotations.Nullable;

/** Counts outcomes against the size of the suite, never against what happened to run. */
final class Scorer {
  private final List<Row> rows;

  /** The denominators for a run whose file does not give its own. */
  private final Map<String, Results.Size> sizes = new TreeMap<>();

  Scorer(List<Row> rows, List<Results.SuiteInfo> suitesNewestFirst) {
    this.rows = rows;
    for (Row row : rows) {
      Results.Size size = Results.Size.of(row.scope() == Scope.PROPOSED, row.disputed() ? 0 : 1);
      sizes.merge(row.feature(), size, Results.Size::plus);
    }
    for (Results.SuiteInfo suite : suitesNewestFirst) {
      suite.sizes().forEach((feature, size) -> sizes.merge(feature, size, Scorer::larger));
    }
  }

  private static Results.Size larger(Results.Size a, Results.Size b) {
    return new Results.Size(
        Math.max(a.shipped(), b.shipped()), Math.max(a.proposed(), b.proposed()));
  }

  Set<String> features() {
    return sizes.keySet();
  }

  /** By feature, for the run that fills this column of the rows. */
  Map<String, Score> of(Results run, int column) {
    Results.SuiteInfo suite = run.suite();
    return count(column, testCase -> true, suite == null ? sizes : suite.sizes());
  }

  /** Both scores of a run below level {@code run}; null if no file holds some case of it. */
  @Nullable Sides sidesOf(Results run, int column) {
    Level level = run.implementation().level();
    if (level == Level.RUN
        || rows.stream()
            .anyMatch(row -> row.testCase() == null && row.results().get(column) != null)) {
      return null;
    }
    // A run that names its suite must not be charged with cases that only other runs have.
    Census census =
        Census.of(
            run,
            rows.stream()
                .filter(row -> run.suite() == null || row.results().get(column) != null)
                .flatMap(row -> Stream.ofNullable(row.caseIn(column))));
    return new Sides(
        side(column, census, level, Validity.Demand.ACCEPT),
        side(column, census, level, Validity.Demand.REJECT));
  }

  private Map<String, Score> side(int column, Census census, Level level, Validity.Demand demand) {
    Predicate<Validity> counted = validity -> validity.demandAt(level) == demand;
    return count(
        column, testCase -> counted.test(census.validity(testCase)), census.sizes(counted));
  }

  private Map<String, Score> count(
      int column, Predicate<TestCase> counted, Map<String, Results.Size> outOf) {
    Map<String, Score> scores = new TreeMap<>();
    for (Row row : rows) {
      CaseResult result = row.results().get(column);
      TestCase testCase = row.caseIn(column);
      if (result != null
          && (testCase == null || (testCase.disputed() == null && counted.test(testCase)))) {
        scores.merge(
            row.feature(), Score.of(Scope.of(row.id(), testCase), result.outcome()), Score::plus);
      }
    }
    outOf.forEach(
        (feature, size) ->
            scores.put(feature, scores.getOrDefault(feature, Score.NONE).outOf(size)));
    return scores;
  }
}
