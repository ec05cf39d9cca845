package org.dartconformance.internal.core.gate;

import java.util.List;
import java.util.Set;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Outcome;

/**
 * An entry of an expectation file.
 *
 * @param outcomes more than one if the case is flaky
 * @param mismatches how a {@code fail} fails; empty if any way will do
 * @param line where the entry is written; 0 if it is new
 */
public record Known(
    String id, Set<Outcome> outcomes, List<Mismatch.Type> mismatches, String reason, int line) {

  /** Starts the reason of an entry that {@code bless} wrote and nobody has explained yet. */
  public static final String UNEXPLAINED = "Unexplained:";

  boolean allows(CaseResult result) {
    return outcomes.contains(result.outcome())
        && outcomes.containsAll(result.flaky())
        && (result.outcome() != Outcome.FAIL
            || mismatches.isEmpty()
            || mismatches.equals(result.mismatchTypes()));
  }

  public boolean explained() {
    return !reason.startsWith(UNEXPLAINED);
  }
}
