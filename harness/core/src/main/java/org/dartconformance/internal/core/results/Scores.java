package org.dartconformance.internal.core.results;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.model.Validity.Demand;

/**
 * The cases that an implementation of some level must accept, apart from those that it must reject.
 * One score for both would flatter a parser that accepts everything.
 */
public record Scores(Fraction accepts, Fraction rejects) {
  /** The cases that pass, out of the suite's, whatever was run. */
  public record Fraction(int pass, int total) {
    @Override
    public String toString() {
      return pass + "/" + total;
    }
  }

  /** Over the shipped cases of every feature. */
  public static Scores shipped(Results run) {
    return of(run, false, feature -> true);
  }

  /** Over the proposed or the shipped cases of some features. */
  public static Scores of(Results run, boolean proposal, Predicate<String> features) {
    Census census =
        Census.of(
            run, run.results().stream().flatMap(result -> Stream.ofNullable(result.testCase())));
    Level level = run.implementation().level();
    Map<Demand, Integer> pass = new EnumMap<>(Demand.class);
    Map<Demand, Integer> total = new EnumMap<>(Demand.class);
    for (Census.Group group : census.groups()) {
      if (group.proposal() == proposal && features.test(group.feature())) {
        total.merge(group.validity().demandAt(level), group.cases(), Integer::sum);
      }
    }
    for (CaseResult result : run.results()) {
      TestCase testCase = result.testCase();
      if (result.outcome() == Outcome.PASS
          && testCase != null
          && !result.disputed()
          && testCase.proposal() == proposal
          && features.test(result.feature())) {
        pass.merge(census.validity(testCase).demandAt(level), 1, Integer::sum);
      }
    }
    Function<Demand, Fraction> fraction =
        demand -> new Fraction(pass.getOrDefault(demand, 0), total.getOrDefault(demand, 0));
    return new Scores(fraction.apply(Demand.ACCEPT), fraction.apply(Demand.REJECT));
  }

  /**
   * Stands in for a feature's full score where it has nothing to reject, such as "56 parsed". As
   * "56/56" it would read as if the tool had the feature, of which it was asked nothing.
   */
  public static String merelyAccepted(int cases, Level level) {
    return cases + (level == Level.PARSE ? " parsed" : " compiled");
  }

  @Override
  public String toString() {
    return "accepts valid " + accepts + ", rejects invalid " + rejects;
  }
}
