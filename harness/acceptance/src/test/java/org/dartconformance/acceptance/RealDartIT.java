package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Emulation;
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

/** The whole suite on the pinned VMs, or samples of it where they are emulated. */
class RealDartIT {
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"dart-3.0", "dart-3.3", "dart-3.7"})
  void theGateHoldsAndEveryKindIsChecked(String impl) {
    Installed.require(impl);

    WholeRun run = WholeRun.on(impl);

    assertThat(run.call().exitCode()).as(run.call().out() + run.call().err()).isZero();
    List<CaseResult> results = ResultsFile.read(run.out()).results();
    assertThat(results).hasSameSizeAs(run.cases());
    assertThat(results).filteredOn(CaseResult::kindUnchecked).extracting(CaseResult::id).isEmpty();
  }

  /** This feature has passes, known failures and unsupported cases on Dart 3.7. */
  @Test
  void theEngineGivesTheVerdictsOfTheCommandLine() {
    Installed.require("dart-3.7");
    Map<String, String> expected = Verdicts.of(ResultsFile.read(WholeRun.on("dart-3.7").out()));
    List<String> feature =
        WholeRun.on("dart-3.7").cases().stream()
            .filter(each -> each.feature().equals("variance"))
            // Without the experiment a case would take further hosts.
            .filter(
                each ->
                    !Emulation.isOn() || (each.needs().contains("variance") && each.twin() == null))
            .map(TestCase::id)
            .toList();
    List<String> ids = Emulation.sample("variance cases through JUnit", feature, 24);
    expected.keySet().removeIf(id -> !ids.contains(TestCase.withoutTwin(id)));

    EngineExecutionResults run =
        EngineTestKit.engine("dart-conformance")
            .selectors(selectClass(SuiteIT.class))
            .configurationParameters(
                Map.of(
                    "conform.impl",
                    "dart-3.7",
                    "conform.filter",
                    String.join(",", ids),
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

    Set<String> flags =
        Set.copyOf(ResultsFile.read(WholeRun.on("dart-3.7").out()).implementation().flags());
    List<TestCase> lacking =
        Suite.load(Home.locate(), List.of()).cases().stream()
            .filter(each -> !flags.containsAll(each.needs()))
            .toList();
    List<TestCase> cases = Emulation.sampleCases("cases forced on dart-3.7", lacking, 120);

    Conform.call(
        Emulation.onCases(
            cases, "run", "--impl", "dart-3.7", "--force", "--no-reports", "--out", out));
    List<CaseResult> forced = ResultsFile.read(out).results();

    assertThat(forced).hasSameSizeAs(cases);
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
