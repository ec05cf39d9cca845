package org.dartconformance.internal.core.gate;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Difference.Type;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Outcome;

/** Finds every difference between verdicts and an expectation file. */
public final class Gate {
  private final Expectations expectations;

  public Gate(Expectations expectations) {
    this.expectations = expectations;
  }

  /** The result with the reason that the file gives for it, if the file foresees it. */
  public CaseResult explain(CaseResult result) {
    CaseResult twin = result.twin();
    String reason = null;
    if (compare(result).isEmpty()) {
      Known entry = expectations.known().get(result.id());
      if (entry != null) {
        reason = entry.reason();
      } else if (result.outcome() == Outcome.UNSUPPORTED) {
        reason =
            "The implementation lacks " + String.join(", ", expectations.lackedBy(result)) + ".";
      }
    }
    return result.withKnown(reason).withTwin(twin == null ? null : explain(twin));
  }

  /** The differences of a result and of its twin. */
  public List<Difference> differences(CaseResult result) {
    return result.andTwin().stream().flatMap(each -> compare(each).stream()).toList();
  }

  /** The entries that match none of the ids, which must be those of the whole suite. */
  public List<Difference> staleEntries(Set<String> ids) {
    return expectations.known().values().stream()
        .filter(entry -> !ids.contains(entry.id()))
        .map(
            entry ->
                new Difference(
                    entry.id(),
                    Type.STALE_ENTRY,
                    "the entry on line " + entry.line() + " matches no case"))
        .toList();
  }

  Optional<Difference> compare(CaseResult result) {
    Known entry = expectations.known().get(result.id());
    if (entry == null) {
      Outcome implied =
          expectations.lackedBy(result).isEmpty() ? Outcome.PASS : Outcome.UNSUPPORTED;
      entry = new Known(result.id(), Set.of(implied), List.of(), "", 0);
    }
    if (entry.allows(result)) {
      return Optional.empty();
    }
    String got =
        describe(
            result.flaky().isEmpty() ? List.of(result.outcome()) : result.flaky(),
            " and ",
            result.mismatchTypes());
    String wanted = describe(entry.outcomes(), " or ", entry.mismatches());
    return Optional.of(
        new Difference(result.id(), typeOf(result, entry), "expected " + wanted + ", got " + got));
  }

  private static Type typeOf(CaseResult result, Known entry) {
    if (!result.flaky().isEmpty()) {
      return Type.FLAKY;
    } else if (result.outcome() == Outcome.PASS) {
      return Type.UNEXPECTED_PASS;
    } else if (result.outcome() == Outcome.UNSUPPORTED) {
      return Type.NEWLY_UNSUPPORTED;
    }
    return entry.outcomes().equals(Set.of(Outcome.PASS))
        ? Type.NEW_FAILURE
        : Type.DIFFERENT_FAILURE;
  }

  private static String describe(
      Collection<Outcome> outcomes, String joiner, List<Mismatch.Type> types) {
    return outcomes.stream().map(Outcome::toString).collect(Collectors.joining(joiner))
        + (types.isEmpty() ? "" : " " + types);
  }
}
