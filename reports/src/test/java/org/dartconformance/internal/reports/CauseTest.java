package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.core.results.Outcome.FAIL;
import static org.dartconformance.internal.core.results.Outcome.PASS;
import static org.dartconformance.internal.core.results.Outcome.UNSUPPORTED;
import static org.dartconformance.internal.reports.Fixtures.result;
import static org.dartconformance.internal.reports.Fixtures.run;

import java.util.List;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.board.Cause;
import org.junit.jupiter.api.Test;

class CauseTest {
  private static CaseResult rejected(String id, String message) {
    Diagnostic error = new Diagnostic(Diagnostic.Severity.ERROR, "main.dart", 1, 1, null, message);
    return result(
        Fixtures.testCase(id),
        FAIL,
        new Observed(List.of(error), null, null, null),
        new Mismatch(Mismatch.Type.UNEXPECTED_ERROR, null));
  }

  @Test
  void groupsByReasonOrElseBySymptomWithTheMostUrgentFirst() {
    Results results =
        run(
                "x",
                result("f/a", FAIL).withKnown("Bug 7."),
                result("f/b", UNSUPPORTED)
                    .withKnown("No flag.")
                    .withTwin(result("f/b#twin", FAIL).withKnown("Bug 7.")),
                rejected("f/c", "Expected ';'."),
                rejected("f/d", "The getter 'one' isn't defined for 'A'."),
                rejected("f/e", "The getter 'two' isn't defined for 'B'."),
                result("f/f", FAIL).withKnown("Unexplained: line 2 differs"),
                Fixtures.disputed("f/g", FAIL),
                result("f/h", PASS),
                result("f/i", PASS),
                result(
                    Fixtures.testCase("f/j"),
                    UNSUPPORTED,
                    new Observed(List.of(), null, null, "no dart:io")))
            .differences(
                new Difference("f/i", Difference.Type.UNEXPECTED_PASS, "it passes"),
                new Difference("f/j", Difference.Type.NEWLY_UNSUPPORTED, "not judged"))
            .build();

    assertThat(Cause.of(results))
        .map(cause -> cause.kind() + " " + cause.ids() + " " + cause.text())
        .containsExactly(
            "UNEXPECTED [f/d, f/e] fail: unexpected-error – The getter … isn't defined for ….",
            "UNEXPECTED [f/c] fail: unexpected-error – Expected ';'.",
            "UNEXPECTED [f/i] pass, where the expectation file has another outcome",
            "NEWLY_UNSUPPORTED [f/j] no dart:io",
            "UNEXPLAINED [f/f] fail: wrong-output",
            "KNOWN [f/a, f/b#twin] Bug 7.",
            "DISPUTED [f/g] Undecided. https://example.org/dispute",
            "UNSUPPORTED [f/b] No flag.");
  }
}
