package org.dartconformance.internal.core.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.Phase;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Outcome;

/** Draws the verdict on one case from what an implementation of some level did with it. */
public final class Judge {
  private final Level level;
  private final Map<String, Phase> kinds;

  public Judge(Level level, Map<String, Phase> kinds) {
    this.level = level;
    this.kinds = kinds;
  }

  public CaseResult judge(TestCase testCase, Observation observation) {
    if (observation instanceof Observation.Ran ran) {
      return compare(testCase, ran, ran.warnings());
    } else if (observation instanceof Observation.Analysed analysed) {
      return compare(testCase, analysed, analysed.diagnostics());
    }
    return result(testCase, outcomeWithoutAnswer(observation), List.of(), false, observation);
  }

  /** The outcome of a program that was neither analysed nor run to its end. */
  public static Outcome outcomeWithoutAnswer(Observation observation) {
    if (observation instanceof Observation.Unsupported) {
      return Outcome.UNSUPPORTED;
    }
    return observation instanceof Observation.TimedOut ? Outcome.TIMEOUT : Outcome.CRASH;
  }

  private CaseResult compare(
      TestCase testCase, Observation observation, List<Diagnostic> reported) {
    Expect expect = testCase.expect();
    boolean rejected = reported.stream().anyMatch(Diagnostic::isError);
    if (level == Level.RUN && rejected && observation instanceof Observation.Ran) {
      return judge(
          testCase,
          new Observation.Crashed("the implementation ran a program that it had rejected"));
    }
    DiagnosticComparison diagnostics =
        new DiagnosticComparison(level, kinds, expect.diagnostics(), reported);
    List<Mismatch> mismatches = new ArrayList<>(diagnostics.mismatches());
    if (level == Level.RUN && !expect.negative() && !rejected) {
      if (!(observation instanceof Observation.Ran ran)) {
        return judge(
            testCase,
            new Observation.Crashed("the implementation neither rejected nor ran the program"));
      }
      mismatches.addAll(RunComparison.mismatches(expect, ran));
    }
    Optional<String> unjudged = diagnostics.unjudged();
    if (mismatches.isEmpty() && unjudged.isPresent()) {
      return judge(testCase, new Observation.Unsupported(unjudged.get()));
    }
    Outcome outcome = mismatches.isEmpty() ? Outcome.PASS : Outcome.FAIL;
    return result(
        testCase, outcome, List.copyOf(mismatches), diagnostics.kindUnchecked(), observation);
  }

  private static CaseResult result(
      TestCase testCase,
      Outcome outcome,
      List<Mismatch> mismatches,
      boolean kindUnchecked,
      Observation observation) {
    return new CaseResult(
        testCase.id(),
        testCase.feature(),
        outcome,
        mismatches,
        kindUnchecked,
        List.of(),
        null,
        Observed.of(observation),
        testCase,
        null);
  }
}
