package org.dartconformance.internal.fuzz.search;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Settings;
import org.dartconformance.internal.core.gate.Gate;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.fuzz.oracle.Target;
import org.dartconformance.internal.reference.CheckedReferenceAdapter;
import org.dartconformance.internal.reference.ReferenceAdapter;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.jspecify.annotations.Nullable;

/**
 * A search whose input has all been validated.
 *
 * @param originals the cases and twins that programs are made from
 * @param known the cases and twins that are disputed, or that the expectation file lists
 * @param knownToCrash those that it lists as crashing or timing out; they are not among {@code
 *     known}
 * @param enabled flags that every program has on
 * @param time null for no limit
 * @param version null for the one that the implementation implies
 */
public record SearchPlan(
    Adapter adapter,
    Settings settings,
    Vocabulary vocabulary,
    List<TestCase> originals,
    List<TestCase> known,
    List<TestCase> knownToCrash,
    Set<String> enabled,
    long seed,
    int count,
    @Nullable Duration time,
    @Nullable LanguageVersion version) {

  /** What narrows a search, as the user gave it. */
  public record Scope(
      Set<String> enabled,
      long seed,
      int count,
      @Nullable Duration time,
      @Nullable String version) {}

  /**
   * Takes the cases, the implementation and the expectations of a run.
   *
   * @param otherCases cases besides the run's that may be disputed or listed
   */
  public static SearchPlan of(Plan run, List<TestCase> otherCases, Scope scope) {
    Vocabulary vocabulary = run.suite().vocabulary();
    vocabulary.checkFlags(scope.enabled());
    Gate gate = new Gate(run.expectations());
    Predicate<TestCase> isKnown =
        each -> each.disputed() != null || !allows(gate, each, Outcome.PASS);
    Predicate<TestCase> crashes =
        each ->
            !allows(gate, each, Outcome.PASS)
                && (allows(gate, each, Outcome.CRASH) || allows(gate, each, Outcome.TIMEOUT));
    List<TestCase> all = Stream.concat(run.suite().cases().stream(), otherCases.stream()).toList();
    return new SearchPlan(
        run.adapter().name().equals(ReferenceAdapter.NAME)
            ? new CheckedReferenceAdapter()
            : run.adapter(),
        run.options().settings(vocabulary),
        vocabulary,
        withTwins(run.selected()).filter(isKnown.negate()).toList(),
        withTwins(all).filter(isKnown.and(crashes.negate())).toList(),
        withTwins(all).filter(crashes).toList(),
        scope.enabled(),
        scope.seed(),
        scope.count(),
        scope.time(),
        scope.version() == null ? null : Target.parseVersion(scope.version()));
  }

  private static Stream<TestCase> withTwins(List<TestCase> cases) {
    return cases.stream()
        .flatMap(each -> Stream.concat(Stream.of(each), Stream.ofNullable(each.twin())));
  }

  private static boolean allows(Gate gate, TestCase testCase, Outcome outcome) {
    return gate.differences(
            new CaseResult(
                testCase.id(),
                testCase.feature(),
                outcome,
                List.of(),
                false,
                List.of(),
                null,
                null,
                testCase,
                null))
        .isEmpty();
  }
}
