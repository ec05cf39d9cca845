package org.dartconformance.acceptance.differential;

import static org.assertj.core.api.Assertions.assertThat;

import org.dartconformance.acceptance.support.Installed;
import org.junit.jupiter.api.Test;

class DifferentialIT {
  private static final int MUTANTS = 300;

  @Test
  void theReferenceAgreesWithARealDartOnMutants() throws Exception {
    Installed.require(Differential.REAL_DART);

    Findings findings = Differential.run(1, MUTANTS);

    assertThat(findings.acceptable()).withFailMessage(findings::report).isTrue();
    assertThat(findings.count(Agreement.SAME_RUN::equals)).isGreaterThan(MUTANTS / 5);
    assertThat(findings.count(Agreement.BOTH_REJECT::equals)).isGreaterThan(MUTANTS / 5);
  }
}
