package org.dartconformance.acceptance.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Thrown;
import org.junit.jupiter.api.Test;

class AgreementTest {
  private static final Observation REJECTED =
      new Observation.Analysed(
          List.of(new Diagnostic(Diagnostic.Severity.ERROR, "main.dart", 3, 1, null, "No.")));
  private static final Observation UNSUPPORTED = new Observation.Unsupported("dart:io");

  private static Observation printed(String output) {
    return new Observation.Ran(List.of(), output, null);
  }

  private static Observation threw(String type, String... supertypes) {
    return new Observation.Ran(List.of(), "", new Thrown(type, List.of(supertypes), type));
  }

  @Test
  void acceptanceAndOutputAreCompared() {
    assertThat(Agreement.of(REJECTED, REJECTED)).isEqualTo(Agreement.BOTH_REJECT);
    assertThat(Agreement.of(printed("1\n"), printed("1\r\n"))).isEqualTo(Agreement.SAME_RUN);
    assertThat(Agreement.of(printed("1"), printed("2"))).isEqualTo(Agreement.DIFFERENT_OUTPUT);
    assertThat(Agreement.of(printed(""), REJECTED)).isEqualTo(Agreement.FALSE_ACCEPTANCE);
    assertThat(Agreement.of(REJECTED, printed(""))).isEqualTo(Agreement.FALSE_ERROR);
  }

  @Test
  void errorsAreComparedByTheirCoreClasses() {
    Observation typeError = threw("_TypeError", "Error", "TypeError");
    assertThat(Agreement.of(threw("_CastError", "TypeError", "Error"), typeError))
        .isEqualTo(Agreement.SAME_RUN);
    assertThat(
            List.of(
                Agreement.of(threw("StateError", "Error", "StateError"), typeError),
                Agreement.of(printed(""), typeError),
                Agreement.of(threw("String"), threw("int"))))
        .containsOnly(Agreement.DIFFERENT_THROW);
  }

  @Test
  void onlyTheReferencesCrashIsADisagreement() {
    Observation crashed = new Observation.Crashed("gone");
    assertThat(Agreement.of(crashed, REJECTED).disagrees()).isTrue();
    assertThat(Agreement.of(REJECTED, crashed)).isEqualTo(Agreement.NO_ANSWER);
    assertThat(Agreement.of(UNSUPPORTED, REJECTED).compared()).isFalse();
  }

  @Test
  void aRunFailsAtOnePercentOrWhenItComparesTooLittle() {
    assertThat(findings(100, 1, printed("")).acceptable()).isTrue();
    assertThat(findings(99, 1, printed("")).acceptable()).isFalse();
    assertThat(findings(90, 10, UNSUPPORTED).acceptable()).isTrue();
    assertThat(findings(89, 11, UNSUPPORTED).acceptable()).isFalse();
  }

  @Test
  void theReportShowsTheProgramAndBothAnswers() {
    assertThat(findings(3, 1, printed("out\n")).report())
        .contains(
            """
            === FALSE_ACCEPTANCE: feature/case after [SWAP_TYPE]
            --- main.dart
            main() {}
            --- reference
            out
            (ends normally)
            --- dart-3.7
            main.dart:3: No.
            """)
        .endsWith("Disagreements: 1 of 4 compared (25.00%)\n");
  }

  /** The real Dart rejects everything; the reference does so {@code agreeing} times. */
  private static Findings findings(int agreeing, int others, Observation other) {
    Program program = new Program("main() {}", Map.of(), Set.of());
    Mutant mutant = new Mutant("feature/case", List.of(Mutation.SWAP_TYPE), program);
    List<Comparison> all = new ArrayList<>();
    all.addAll(Collections.nCopies(agreeing, new Comparison(mutant, REJECTED, REJECTED)));
    all.addAll(Collections.nCopies(others, new Comparison(mutant, other, REJECTED)));
    return new Findings(0, 1, all);
  }
}
