package org.dartconformance.internal.reports.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.Dispute;
import org.dartconformance.internal.core.model.Rule;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.LineDiff;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Rerun;
import org.dartconformance.internal.core.results.Results;

/** A verdict in plain text, for the formats that have no page to link to. */
public final class Explanation {
  private Explanation() {}

  /** The outcome and its cause, such as "fail: wrong-output". */
  public static String brief(CaseResult result) {
    String types =
        result.mismatchTypes().stream().map(Object::toString).collect(Collectors.joining(", "));
    return result.outcome() + (types.isEmpty() ? "" : ": " + types);
  }

  /** The place, the rules, what went wrong with the case or its twin, and the rerun command. */
  public static String full(Results results, CaseResult result) {
    List<String> lines = new ArrayList<>();
    TestCase testCase = result.testCase();
    if (testCase != null) {
      lines.add("Case: " + testCase.title() + " (" + testCase.file() + ":" + testCase.line() + ")");
      for (String name : testCase.rules()) {
        Rule.find(results.features(), testCase.feature(), name)
            .ifPresent(rule -> lines.add("Rule: " + rule.text()));
      }
      if (!testCase.bugs().isEmpty()) {
        lines.add("Bugs: " + String.join(", ", testCase.bugs()));
      }
      Dispute dispute = testCase.disputed();
      if (dispute != null) {
        lines.add("Disputed: " + dispute.text() + " " + dispute.url());
      }
    }
    addCauses(result, lines);
    CaseResult twin = result.twin();
    if (twin != null && twin.outcome().failing()) {
      lines.add("Twin: " + twin.outcome());
      addCauses(twin, lines);
    }
    lines.add("Rerun: " + Rerun.command(results, result));
    return Text.visible(String.join("\n", lines));
  }

  private static void addCauses(CaseResult result, List<String> lines) {
    result.mismatches().forEach(mismatch -> lines.add(mismatch.toString()));
    Observed observed = result.observed();
    if (observed != null && observed.detail() != null) {
      lines.add(result.outcome() + ": " + observed.detail());
    }
    lines.addAll(outputDiff(result));
    if (result.known() != null) {
      lines.add("Known: " + result.known());
    }
  }

  /** The expected output against the actual one; empty unless the output was wrong. */
  public static List<String> outputDiff(CaseResult result) {
    TestCase testCase = result.testCase();
    Observed observed = result.observed();
    String expected = testCase == null ? null : testCase.expect().stdout();
    String actual = observed == null ? null : observed.stdout();
    if (expected == null
        || actual == null
        || result.mismatches().isEmpty()
        || !result.mismatchTypes().contains(Mismatch.Type.WRONG_OUTPUT)) {
      return List.of();
    }
    return LineDiff.ofStored(expected, actual);
  }
}
