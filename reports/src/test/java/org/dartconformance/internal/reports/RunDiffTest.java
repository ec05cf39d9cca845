package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.core.results.Outcome.CRASH;
import static org.dartconformance.internal.core.results.Outcome.FAIL;
import static org.dartconformance.internal.core.results.Outcome.PASS;
import static org.dartconformance.internal.reports.Fixtures.result;
import static org.dartconformance.internal.reports.Fixtures.run;

import java.util.List;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.diff.RunDiff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunDiffTest {
  @ParameterizedTest
  @CsvSource({
    "PASS,        FAIL,        REGRESSION",
    "PASS,        CRASH,       REGRESSION",
    "PASS,        TIMEOUT,     REGRESSION",
    "PASS,        UNSUPPORTED, REGRESSION",
    "FAIL,        PASS,        FIX",
    "UNSUPPORTED, PASS,        FIX",
    "UNSUPPORTED, FAIL,        CHANGED",
    "FAIL,        CRASH,       CHANGED",
  })
  void classifies(Outcome before, Outcome after, RunDiff.Kind kind) {
    RunDiff diff =
        RunDiff.of(run("x", result("f/a", before)).build(), run("x", result("f/a", after)).build());

    assertThat(diff.changes()).map(RunDiff.Change::kind).containsExactly(kind);
    assertThat(diff.regressed()).isEqualTo(kind == RunDiff.Kind.REGRESSION);
  }

  @Test
  void aKnownFailureAFlakyPassAndATwinRegressToo() {
    CaseResult passing = result("f/c", PASS).withTwin(result("f/c#twin", PASS));
    RunDiff diff =
        RunDiff.of(
            run("x", result("f/a", PASS), result("f/b", PASS), passing).build(),
            run(
                    "x",
                    result("f/a", FAIL).withKnown("blessed"),
                    result("f/b", PASS).withFlaky(List.of(PASS, FAIL)),
                    passing.withTwin(result("f/c#twin", FAIL)))
                .build());

    assertThat(diff.with(RunDiff.Kind.REGRESSION))
        .map(RunDiff.Change::id)
        .containsExactly("f/a", "f/b", "f/c#twin");
  }

  @Test
  void aCaseThatARunDidNotReachIsNotRemoved() {
    Results before = run("x", result("f/a", PASS)).build();
    RunDiff cutShort = RunDiff.of(before, run("x").incomplete().build());
    RunDiff filtered = RunDiff.of(before, run("x").filtered().build());

    assertThat(cutShort.changes())
        .map(RunDiff.Change::kind)
        .containsExactly(RunDiff.Kind.UNVERIFIED);
    assertThat(cutShort.regressed()).isTrue();
    assertThat(filtered.changes()).map(RunDiff.Change::kind).containsExactly(RunDiff.Kind.NOT_RUN);
    assertThat(filtered.regressed()).isFalse();
  }

  @Test
  void printsEachGroupWithIdsAsText() {
    RunDiff diff =
        RunDiff.of(
            run(
                    "x",
                    result("f/a", PASS),
                    result("f/b", CRASH),
                    result("f/c", PASS),
                    result("f/same", FAIL))
                .build(),
            run(
                    "y",
                    result("f/a", FAIL),
                    result("f/b", PASS),
                    result("f/\n::error\u001b", FAIL),
                    result("f/same", FAIL))
                .build());

    assertThat(String.join("\n", diff.lines()))
        .isEqualTo(
            """
            Old: x (1.2.3, level run), 4 cases
            New: y (1.2.3, level run), 4 cases

            Regressions (1)
              - f/a  pass -> fail: wrong-output

            Fixes (1)
              - f/b  crash -> pass

            Added (1)
              - f/␊::error␛  fail: wrong-output

            Removed (1)
              - f/c  pass

            1 regression, 1 fixed, 1 added, 1 removed, 1 unchanged\
            """);
  }
}
