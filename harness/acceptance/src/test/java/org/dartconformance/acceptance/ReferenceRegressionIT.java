package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Installed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Cases on the parts of the language that the suite takes for granted. A real Dart has to pass them
 * too, so that they hold the reference to Dart and not to itself.
 */
class ReferenceRegressionIT {
  private static final Path CASES = Conform.HOME.resolve("harness/reference/src/test/cases");

  @TempDir private Path out;

  @Test
  void theReferencePasses() {
    assertPasses("reference");
  }

  @Test
  void aRealDartAgrees() {
    Installed.require("dart-3.7");
    assertPasses("dart-3.7");
  }

  private void assertPasses(String implementation) {
    Conform run =
        Conform.call(
            "run", CASES, "--impl", implementation, "--timeout", 120, "--no-reports", "--out", out);
    assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
  }
}
