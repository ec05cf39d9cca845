package org.dartconformance.internal.reports.board;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Results;

/** Counts outcomes against the size of the suite, never against what happened to run. */
final class Scores {
  private static final Results.Size EMPTY = new Results.Size(0, 0);

  private final List<Row> rows;

  /** The denominators for a run whose file does not give its own. */
  private final Map<String, Results.Size> sizes = new TreeMap<>();

  Scores(List<Row> rows, List<Results.SuiteInfo> suitesNewestFirst) {
    this.rows = rows;
    for (Row row : rows) {
      Results.Size size = sizes.getOrDefault(row.feature(), EMPTY);
      int shipped = row.scope() == Scope.SHIPPED ? 1 : 0;
      sizes.put(
          row.feature(), new Results.Size(size.shipped() + shipped, size.proposed() + 1 - shipped));
    }
    for (Results.SuiteInfo suite : suitesNewestFirst) {
      suite.sizes().forEach((feature, size) -> sizes.merge(feature, size, Scores::larger));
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
    Map<String, Score> scores = new TreeMap<>();
    for (Row row : rows) {
      CaseResult result = row.results().get(column);
      if (result != null) {
        Scope scope =
            result.testCase() == null ? row.scope() : Scope.of(row.id(), result.testCase());
        scores.merge(row.feature(), Score.of(scope, result.outcome()), Score::plus);
      }
    }
    Results.SuiteInfo suite = run.suite();
    (suite == null ? sizes : suite.sizes())
        .forEach(
            (feature, size) ->
                scores.put(feature, scores.getOrDefault(feature, Score.NONE).outOf(size)));
    return scores;
  }
}
