package org.dartconformance.internal.reports.board;

import java.util.List;
import java.util.regex.Pattern;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.input.Names;

/** What speaks for a case's expectation, the strongest first. */
public enum Evidence {
  CONFIRMED("confirmed", "A real Dart passes the case."),
  TWIN_CONFIRMED("twin confirmed", "A real Dart passes the case's desugared twin."),
  REFERENCE_ONLY(
      "reference only",
      "No real Dart of these runs passes it. The reference does, which is no evidence."),
  UNCONFIRMED("unconfirmed", "Neither a real Dart nor the reference passes it in these runs.");

  /** The Dart team's own tools, as the built-in adapters name them. */
  private static final Pattern REAL_DART =
      Pattern.compile("dart(-\\d+(\\.\\d+)*|-analyzer|-aot|2js)?(-stable|-dev)?");

  private final String title;
  private final String meaning;

  Evidence(String title, String meaning) {
    this.title = title;
    this.meaning = meaning;
  }

  static Evidence of(Row row, List<Column> columns) {
    Evidence best = UNCONFIRMED;
    for (int i = 0; i < columns.size(); i++) {
      CaseResult result = row.results().get(i);
      if (result != null && !row.outdates(result)) {
        Evidence given = givenBy(columns.get(i), result, row);
        best = given.compareTo(best) < 0 ? given : best;
      }
    }
    return best;
  }

  private static Evidence givenBy(Column column, CaseResult result, Row row) {
    Results run = column.results();
    String name = run.implementation().name();
    if (column.isReference()) {
      return bearsOut(run, result) ? REFERENCE_ONLY : UNCONFIRMED;
    } else if (!REAL_DART.matcher(name).matches()) {
      return UNCONFIRMED;
    } else if (bearsOut(run, result)) {
      return CONFIRMED;
    }
    CaseResult twin = result.twin();
    return twin != null && bearsOut(run, twin) && !Row.differ(row.twin(), twin.testCase())
        ? TWIN_CONFIRMED
        : UNCONFIRMED;
  }

  /** A pass says nothing if it was luck, lacked the case's flags, or left the point unjudged. */
  private static boolean bearsOut(Results run, CaseResult result) {
    Results.Run how = run.run();
    boolean lacksFlags =
        how != null && how.forced() && !run.implementation().flags().containsAll(result.needs());
    TestCase testCase = result.testCase();
    Level level = run.implementation().level();
    boolean judgedWhole =
        level == Level.RUN
            || (level == Level.CHECK && testCase != null && testCase.expect().negative());
    return result.outcome() == Outcome.PASS
        && result.flaky().isEmpty()
        && judgedWhole
        && !lacksFlags;
  }

  public String title() {
    return title;
  }

  public String meaning() {
    return meaning;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
