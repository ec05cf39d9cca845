package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.acceptance.support.Verdicts;
import org.dartconformance.acceptance.support.WholeRun;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/** The whole suite on the pinned VMs. */
class RealDartIT {
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"dart-3.0", "dart-3.3", "dart-3.7"})
  void theGateHoldsAndEveryKindIsChecked(String impl) {
    Installed.require(impl);

    WholeRun run = WholeRun.on(impl);

    assertThat(run.call().exitCode()).as(run.call().out() + run.call().err()).isZero();
    List<CaseResult> results = ResultsFile.read(run.out()).results();
    assertThat(results).hasSameSizeAs(Suite.load(Home.locate(), List.of()).cases());
    assertThat(results).filteredOn(CaseResult::kindUnchecked).extracting(CaseResult::id).isEmpty();
  }

  /** This feature has passes, known failures and unsupported cases on Dart 3.7. */
  @Test
  void theEngineGivesTheVerdictsOfTheCommandLine() {
    Installed.require("dart-3.7");
    Map<String, String> expected = Verdicts.of(ResultsFile.read(WholeRun.on("dart-3.7").out()));
    expected.keySet().removeIf(id -> !id.startsWith("variance/"));

    EngineExecutionResults run =
        EngineTestKit.engine("dart-conformance")
            .selectors(selectClass(SuiteIT.class))
            .configurationParameters(
                Map.of(
                    "conform.impl",
                    "dart-3.7",
                    "conform.feature",
                    "variance",
                    "conform.out",
                    out.toString()))
            .execute();

    Results results = ResultsFile.read(out);
    assertThat(Verdicts.of(results)).isEqualTo(expected);
    assertThat(run.allEvents().failed().list()).isEmpty();
    assertThat(run.testEvents().succeeded().count())
        .isEqualTo(
            results.results().stream().filter(result -> result.outcome() == Outcome.PASS).count());
  }

  /** A case that passes without its flag does not test that flag. */
  @Test
  void forcedOnDart37OnlySyntaxErrorsAndControlsPassWithoutTheirFlags() {
    Installed.require("dart-3.7");

    Conform.call("run", "--impl", "dart-3.7", "--force", "--no-reports", "--out", out);

    Results results = ResultsFile.read(out);
    List<CaseResult> forced =
        results.results().stream()
            .filter(result -> !results.implementation().flags().containsAll(result.needs()))
            .toList();
    assertThat(forced)
        .extracting(CaseResult::outcome)
        .contains(Outcome.FAIL)
        .doesNotContain(Outcome.UNSUPPORTED);
    assertThat(forced)
        .filteredOn(result -> result.outcome() == Outcome.PASS)
        .extracting(CaseResult::testCase)
        .filteredOn(
            each ->
                each.control() == null
                    && each.expect().diagnostics().stream()
                        .noneMatch(d -> d.kinds().contains("syntax")))
        .extracting(TestCase::id)
        .isEmpty();
  }
}
