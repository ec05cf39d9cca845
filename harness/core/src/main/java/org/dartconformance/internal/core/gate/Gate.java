package org.dartconformance.internal.core.gate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Difference.Type;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Outcome;
import org.jspecify.annotations.Nullable;

/** Finds every difference between verdicts and an expectation file. */
public final class Gate {
  private final Expectations expectations;
  private final Map<String, Known> byExactId = new HashMap<>();
  private final List<Known> withWildcards = new ArrayList<>();

  public Gate(Expectations expectations) {
    this.expectations = expectations;
    for (Known entry : expectations.known()) {
      entry.ids().stream()
          .filter(id -> !id.hasWildcard())
          .forEach(id -> byExactId.put(id.text(), entry));
      if (entry.ids().stream().anyMatch(IdPattern::hasWildcard)) {
        withWildcards.add(entry);
      }
    }
  }

  /** The result with the reason that the file gives for it, if the file foresees it. */
  public CaseResult explain(CaseResult result) {
    CaseResult twin = result.twin();
    return result
        .withKnown(compare(result).isEmpty() ? reasonFor(result) : null)
        .withTwin(twin == null ? null : explain(twin));
  }

  private @Nullable String reasonFor(CaseResult result) {
    Optional<Known> entry = entryFor(result);
    List<String> lacked = expectations.lackedBy(result);
    if (entry.isPresent()) {
      return entry.get().reason();
    } else if (result.outcome() == Outcome.PASS) {
      return null;
    }
    return result.outcome() == Outcome.UNSUPPORTED && !lacked.isEmpty()
        ? "The implementation lacks " + String.join(", ", lacked) + "."
        : "The case is disputed.";
  }

  /** The differences of a result and of its twin. */
  public List<Difference> differences(CaseResult result) {
    return result.andTwin().stream().flatMap(each -> compare(each).stream()).toList();
  }

  /** An entry with the case's own id outranks a lacked flag, which outranks a pattern. */
  Optional<Known> entryFor(CaseResult result) {
    return exactEntry(result).or(() -> patternEntries(result).stream().findFirst());
  }

  Optional<Known> exactEntry(CaseResult result) {
    return Optional.ofNullable(byExactId.get(result.id()))
        .filter(entry -> entry.admits(result.id(), result.testCase()));
  }

  /** In the file's order. A disputed case is gated only by an entry that names it in full. */
  List<Known> patternEntries(CaseResult result) {
    if (result.disputed() || !expectations.lackedBy(result).isEmpty()) {
      return List.of();
    }
    return withWildcards.stream()
        .filter(
            entry ->
                entry.ids().stream().anyMatch(id -> id.hasWildcard() && id.matches(result.id())))
        .filter(entry -> entry.admits(result.id(), result.testCase()))
        .toList();
  }

  /** What is expected of the case if no entry covers it. */
  Known implied(CaseResult result) {
    return Known.implied(
        expectations.lackedBy(result).isEmpty() ? Outcome.PASS : Outcome.UNSUPPORTED);
  }

  Optional<Difference> compare(CaseResult result) {
    Optional<Known> written = entryFor(result);
    Known entry = written.orElseGet(() -> implied(result));
    if (entry.allows(result) || (written.isEmpty() && result.disputed())) {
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
