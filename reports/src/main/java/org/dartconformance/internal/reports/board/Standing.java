package org.dartconformance.internal.reports.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.Dispute;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.text.Explanation;
import org.dartconformance.internal.reports.text.Text;

/**
 * A result as a CI job should see it: red only if the gate is.
 *
 * @param message one line that says why; empty for a plain pass
 */
public record Standing(CaseResult result, Status status, String message) {
  /** How a test report counts the result. */
  public enum Status {
    PASSED,
    UNSUPPORTED,
    /** The case fails as the expectation file says. */
    KNOWN,
    /** The case fails, but is disputed. */
    DISPUTED,
    /** The result differs from the expectation file. */
    FAILED,
    /** The same, by a crash or timeout. */
    BROKEN
  }

  /** The standing of each of the run's results, in their order. */
  public static List<Standing> of(Results run) {
    Map<String, List<Difference>> differences = new HashMap<>();
    for (Difference difference : run.differences()) {
      differences
          .computeIfAbsent(TestCase.withoutTwin(difference.id()), id -> new ArrayList<>())
          .add(difference);
    }
    return run.results().stream()
        .map(result -> of(result, differences.getOrDefault(result.id(), List.of())))
        .toList();
  }

  private static Standing of(CaseResult result, List<Difference> differences) {
    boolean broken = result.outcome() == Outcome.CRASH || result.outcome() == Outcome.TIMEOUT;
    Status red = broken ? Status.BROKEN : Status.FAILED;
    if (!differences.isEmpty()) {
      return new Standing(
          result, red, differences.stream().map(Standing::say).collect(Collectors.joining("; ")));
    }
    for (CaseResult each : result.andTwin()) {
      if (each.outcome().failing() && each.known() == null && !result.disputed()) {
        String whose = each == result ? "" : "twin: ";
        return new Standing(result, red, whose + Explanation.brief(each));
      }
    }
    TestCase testCase = result.testCase();
    Dispute dispute = testCase == null ? null : testCase.disputed();
    if (result.outcome().failing() && dispute != null) {
      return new Standing(
          result, Status.DISPUTED, Text.line("Disputed: " + dispute.text() + " " + dispute.url()));
    } else if (result.outcome().failing()) {
      return new Standing(result, Status.KNOWN, Text.line("Known failure: " + result.known()));
    } else if (result.outcome() == Outcome.UNSUPPORTED) {
      Observed observed = result.observed();
      String why = observed == null || observed.detail() == null ? "" : ": " + observed.detail();
      return new Standing(result, Status.UNSUPPORTED, Text.line("Unsupported" + why));
    }
    return new Standing(result, Status.PASSED, "");
  }

  private static String say(Difference difference) {
    String whose = difference.id().endsWith(TestCase.TWIN_SUFFIX) ? "twin: " : "";
    return Text.line(whose + difference.type() + ": " + difference.message());
  }

  /** What makes the run red without belonging to one of its results; stale entries last. */
  public static List<String> runFaults(Results run) {
    List<String> faults = new ArrayList<>();
    if (!run.finished()) {
      faults.add("The run was cut short after " + Text.count(run.results().size(), "case"));
    }
    if (!run.differences().isEmpty()) {
      Set<String> ids = run.results().stream().map(CaseResult::id).collect(Collectors.toSet());
      run.differences().stream()
          .filter(difference -> !ids.contains(TestCase.withoutTwin(difference.id())))
          .sorted(
              Comparator.comparing(difference -> difference.type() == Difference.Type.STALE_ENTRY))
          .forEach(difference -> faults.add(say(difference) + " (" + difference.id() + ")"));
    }
    return faults.stream().map(Text::line).toList();
  }

  /** How many results and faults make the run red. */
  public static long countUnexpected(Results run) {
    return of(run).stream().filter(Standing::red).count() + runFaults(run).size();
  }

  public boolean red() {
    return status == Status.FAILED || status == Status.BROKEN;
  }
}
