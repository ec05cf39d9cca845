package org.dartconformance.internal.reports.board;

import java.util.List;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.jspecify.annotations.Nullable;

/**
 * One case on the board.
 *
 * @param testCase as the newest run that has it states it; null if no file does
 * @param twin its {@code desugared} form, in the same way
 * @param results one for each column; null where the case was not run
 */
public record Row(
    String id,
    String feature,
    @Nullable TestCase testCase,
    @Nullable TestCase twin,
    List<@Nullable CaseResult> results) {

  public Scope scope() {
    return Scope.of(id, testCase);
  }

  public boolean disputed() {
    return testCase != null && testCase.disputed() != null;
  }

  /** The case as the column's run states it, or else as the row does. */
  @Nullable TestCase caseIn(int column) {
    CaseResult result = results.get(column);
    return result == null || result.testCase() == null ? testCase : result.testCase();
  }

  /** Whether the result is of another program or expectation than the one that this row shows. */
  public boolean outdates(CaseResult result) {
    return differ(testCase, result.testCase());
  }

  /** Whether both versions of a case are known, and ask different things of an implementation. */
  public static boolean differ(@Nullable TestCase one, @Nullable TestCase other) {
    return one != null
        && other != null
        && !(one.source().equals(other.source())
            && one.files().equals(other.files())
            && one.needs().equals(other.needs())
            && (one.expect() == other.expect() || one.expect().equals(other.expect())));
  }
}
