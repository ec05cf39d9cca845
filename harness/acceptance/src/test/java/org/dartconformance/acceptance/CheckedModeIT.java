package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dartconformance.acceptance.support.Conform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No case makes a value that lacks its static type, under any design. */
class CheckedModeIT {
  @TempDir private Path folder;

  @Test
  void theWholeSuitePasses() {
    assertPassesChecked("cases");
  }

  @Test
  void theReferencesOwnCasesPass() {
    assertPassesChecked("harness/reference/src/test/cases");
  }

  @Test
  void execOffersItOnTheReferenceAlone() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.dart"), "void main() { print(1); assert(false, 'no'); }");

    assertThat(Conform.call("exec", file, "--checked")).isEqualTo(new Conform(0, "1\n", ""));
    assertThat(Conform.call("exec", file, "--checked", "--enable-asserts").err())
        .contains("Failed assertion: no");
    Conform other = Conform.call("exec", file, "--checked", "--impl", "dart-3.7");
    assertThat(other.exitCode()).isEqualTo(2);
    assertThat(other.err()).contains("--checked needs the reference");
  }

  private void assertPassesChecked(String cases) {
    Conform run =
        Conform.call(
            "run",
            Conform.HOME.resolve(cases),
            "--impl",
            "reference-checked",
            "--timeout",
            120,
            "--no-reports",
            "--out",
            folder);
    assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
  }
}
