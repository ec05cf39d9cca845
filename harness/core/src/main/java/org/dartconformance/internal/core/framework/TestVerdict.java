package org.dartconformance.internal.core.framework;

import java.util.List;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.text.FailureText;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.CommandName;

/** A case's result and the gate's word on it, in the three states that test frameworks know. */
public record TestVerdict(State state, String message) {
  static final TestVerdict IN_ANOTHER_SHARD =
      new TestVerdict(State.FORESEEN, "another shard runs this case");

  /** What a test framework shows. */
  public enum State {
    PASSED,
    /** The case did not pass, as the expectations foresee. It fails no build and is no pass. */
    FORESEEN,
    FAILED
  }

  static TestVerdict of(Plan plan, CaseResult result, List<Difference> differences) {
    if (!differences.isEmpty()) {
      return new TestVerdict(
          State.FAILED,
          differences.stream()
              .map(each -> explain(plan, result, each))
              .collect(Collectors.joining("\n")));
    }
    return result.outcome() == Outcome.PASS
        ? new TestVerdict(State.PASSED, "")
        : new TestVerdict(
            State.FORESEEN, Printable.of(result.outcome() + ", as expected: " + result.known()));
  }

  /** Without a checkout there may be no command line that finds the adapter, only the build. */
  private static String explain(Plan plan, CaseResult result, Difference difference) {
    return plan.suite().home().bundled()
        ? FailureText.of(
            plan,
            result,
            difference,
            "add " + CommandName.quote("-Dconform.filter=" + result.id()) + " to the build")
        : FailureText.of(plan, result, difference);
  }
}
