package org.dartconformance.internal.core.gate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * An entry of an expectation file.
 *
 * @param ids the cases that it covers, apart from those in {@code except}
 * @param kinds if not empty, it covers only cases that demand a diagnostic of one of these kinds
 * @param outcomes more than one if the case is flaky
 * @param mismatches how a {@code fail} fails; empty if any way will do
 * @param line where the entry is written; 0 if it is new
 */
public record Known(
    List<IdPattern> ids,
    List<IdPattern> except,
    List<String> kinds,
    Set<Outcome> outcomes,
    List<Mismatch.Type> mismatches,
    String reason,
    int line) {

  /** Starts the reason of an entry that {@code bless} wrote and nobody has explained yet. */
  public static final String UNEXPLAINED = CaseResult.UNEXPLAINED;

  /** What is expected of a case that has no entry. */
  static Known implied(Outcome outcome) {
    return new Known(List.of(), List.of(), List.of(), Set.of(outcome), List.of(), "", 0);
  }

  Known withIds(List<IdPattern> newIds, List<IdPattern> newExcept) {
    return new Known(newIds, newExcept, kinds, outcomes, mismatches, reason, line);
  }

  /** Whether {@code kind} and {@code except} leave the case in the entry. */
  boolean admits(String id, @Nullable TestCase testCase) {
    return isOfKind(testCase) && except.stream().noneMatch(each -> each.matches(id));
  }

  boolean isOfKind(@Nullable TestCase testCase) {
    return kinds.isEmpty()
        || (testCase != null
            && testCase.expect().diagnostics().stream()
                .filter(each -> !each.optional())
                .anyMatch(each -> !Collections.disjoint(each.kinds(), kinds)));
  }

  boolean allows(CaseResult result) {
    return outcomes.contains(result.outcome())
        && outcomes.containsAll(result.flaky())
        && (result.outcome() != Outcome.FAIL
            || mismatches.isEmpty()
            || mismatches.equals(result.mismatchTypes()));
  }

  /** Warns of a pattern that allows a pass too: no regression in its cases fails the gate. */
  public Optional<String> note() {
    return ids.stream()
        .filter(id -> id.hasWildcard() && outcomes.contains(Outcome.PASS))
        .findFirst()
        .map(
            id ->
                "note: the entry on line "
                    + line
                    + " lets the cases that it covers with '"
                    + id
                    + "' pass or not");
  }

  public boolean explained() {
    return !reason.startsWith(UNEXPLAINED);
  }

  /** The first id, which names the entry in messages. */
  public String name() {
    return ids.get(0).text();
  }
}
