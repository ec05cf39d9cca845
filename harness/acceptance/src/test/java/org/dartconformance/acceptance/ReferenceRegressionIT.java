package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Emulation;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Cases on the parts of the language that the suite takes for granted. A real Dart has to pass them
 * too, so that they hold the reference to Dart and not to itself.
 */
class ReferenceRegressionIT {
  private static final Path CASES = Conform.HOME.resolve("harness/reference/src/test/cases");

  private static final Path DEPARTURES = CASES.resolveSibling("departures");

  @TempDir private Path out;

  @Test
  void theReferencePasses() {
    assertPasses("reference", cases());
  }

  @Test
  void aRealDartAgrees() {
    Installed.require("dart-3.7");
    assertPasses("dart-3.7", Emulation.sample("regression cases on dart-3.7", cases(), 80));
  }

  @Test
  void theReferenceFollowsTheSpecificationWhereDartDoesNot() {
    assertThat(departuresOn("reference")).isNotEmpty().containsOnly(Outcome.PASS);
  }

  @Test
  void eachListedDepartureIsOne() {
    Installed.require("dart-3.7");
    assertThat(departuresOn("dart-3.7")).isNotEmpty().containsOnly(Outcome.FAIL);
  }

  private List<Outcome> departuresOn(String implementation) {
    Conform.call(
        "run",
        DEPARTURES,
        "--impl",
        implementation,
        "--timeout",
        120,
        "--no-reports",
        "--out",
        out);
    return ResultsFile.read(out.resolve("results.json")).results().stream()
        .map(CaseResult::outcome)
        .toList();
  }

  private static List<TestCase> cases() {
    return Suite.load(Home.locate(), List.of(CASES)).named();
  }

  private void assertPasses(String implementation, List<TestCase> cases) {
    Conform run =
        Conform.call(
            Emulation.onCases(
                cases,
                "run",
                CASES,
                "--impl",
                implementation,
                "--timeout",
                120,
                "--no-reports",
                "--out",
                out));
    assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
  }
}
