package org.dartconformance.acceptance.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dartconformance.acceptance.support.Emulation;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DifferentialIT {
  private static final int MUTANTS = 300;

  @BeforeEach
  void requireRealDart() {
    Installed.require(Differential.REAL_DART);
  }

  @Test
  void theReferenceAgreesWithARealDartOnMutants() throws Exception {
    int mutants = Emulation.count("mutants", MUTANTS, 120);
    Findings findings = Differential.run(1, mutants, List.of());

    assertThat(findings.acceptable()).withFailMessage(findings::report).isTrue();
    assertThat(findings.count(Agreement.SAME_RUN::equals)).isGreaterThan(mutants / 5);
    assertThat(findings.count(Agreement.BOTH_REJECT::equals)).isGreaterThan(mutants / 5);
  }

  @Test
  void aReferenceWithOtherRulesIsCaught() throws Exception {
    Path feature = Home.locate().cases().resolve("extension-resolution");
    List<Comparison> all = Differential.run(1, MUTANTS / 2, List.of(feature)).comparisons();
    List<Program> programs = all.stream().map(each -> withOtherRules(each.mutant())).toList();

    List<Observation> altered =
        Differential.observe(Adapters.DEFAULT, Suite.vocabulary(Home.locate()), programs);

    assertThat(
            IntStream.range(0, all.size())
                .mapToObj(i -> Agreement.of(altered.get(i), all.get(i).real())))
        .contains(Agreement.DIFFERENT_OUTPUT);
  }

  /** A flag does not apply to a file that asks for an older language, so that line goes. */
  private static Program withOtherRules(Mutant mutant) {
    Map<String, String> files = new TreeMap<>(mutant.program().allFiles());
    files.replaceAll((name, text) -> text.replace(Mutant.VERSION, ""));
    return new Program(
        files.remove(Program.MAIN), files, Set.of("extension-types", "extension-wins"));
  }
}
