package org.dartconformance.acceptance.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.run.Adapters;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DifferentialIT {
  private static final int MUTANTS = 300;
  private static Findings findings;

  @BeforeAll
  static void compare() throws Exception {
    Installed.require(Differential.REAL_DART);
    findings = Differential.run(1, MUTANTS, List.of());
  }

  @Test
  void theReferenceAgreesWithARealDartOnMutants() {
    assertThat(findings.acceptable()).withFailMessage(findings::report).isTrue();
    assertThat(findings.count(Agreement.SAME_RUN::equals)).isGreaterThan(MUTANTS / 5);
    assertThat(findings.count(Agreement.BOTH_REJECT::equals)).isGreaterThan(MUTANTS / 5);
  }

  @Test
  void aReferenceWithOtherRulesIsCaught() throws Exception {
    Set<String> otherRules = Set.of("extension-types", "extension-wins");
    List<Comparison> all = findings.comparisons();
    List<Program> programs =
        all.stream()
            .map(each -> each.mutant().program())
            .map(program -> new Program(program.source(), program.files(), otherRules))
            .toList();

    List<Observation> altered =
        Differential.observe(Adapters.DEFAULT, Suite.vocabulary(Home.locate()), programs);

    assertThat(
            IntStream.range(0, MUTANTS)
                .mapToObj(i -> Agreement.of(altered.get(i), all.get(i).real())))
        .contains(Agreement.DIFFERENT_OUTPUT);
  }
}
