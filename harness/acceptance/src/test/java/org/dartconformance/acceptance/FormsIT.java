package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dartconformance.acceptance.support.Conform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped cases of each feature reach the required share of its pairs of forms. */
class FormsIT {
  @Test
  void theSuiteReachesItsPairs() {
    Conform forms = Conform.call("forms");

    assertThat(forms.exitCode()).as(forms.out() + forms.err()).isZero();
    // No rule of assertions is about a member. Any other feature has to be measured.
    assertThat(forms.out().lines()).contains("Not measured, for lack of a forms.yaml: assertions");
  }

  @Test
  void aFeatureThatFallsShortFailsWithItsGaps(@TempDir Path home)
      throws IOException, InterruptedException {
    Path feature = Files.createDirectories(home.resolve("cases/f"));
    Files.writeString(home.resolve("cases/diagnostics.yaml"), "kinds: []");
    Files.writeString(
        feature.resolve("feature.yaml"), "{title: t, summary: s, rules: [{id: r, text: t}]}");
    Files.writeString(feature.resolve("forms.yaml"), "uses: {shipped: shorthand}");
    Files.writeString(
        feature.resolve("a.yaml"),
        "cases: [{id: a, source: 'void main() => print(1);', expect: {stdout: 1}}]");
    ProcessBuilder process = Conform.process("forms");
    process.command().add(process.command().indexOf("-jar"), "-Dconform.home=" + home);

    Conform forms = Conform.finish(process);

    assertThat(forms.exitCode()).as(forms.err()).isOne();
    assertThat(forms.out()).contains(" 0%", "Not reached in f, shipped:", "must reach 95%");
  }

  @Test
  void anUnknownFeatureIsBadUsage() {
    Conform forms = Conform.call("forms", "varience");

    assertThat(forms.exitCode()).isEqualTo(2);
    assertThat(forms.err()).contains("varience", "variance");
  }
}
