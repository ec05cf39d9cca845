package org.dartconformance.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.results.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class DoctorIT {
  /** Finds the probes' syntax errors, and nothing else. */
  private static final String FINDER = "! grep -rn '+ [);]' .";

  @TempDir Path folder;

  private Conform doctor(String level, String script, String more) throws IOException {
    String template =
        """
        level: %s
        command: [sh, -c, %s]
        exit-codes: {compile-error: 1}
        diagnostic: '^(?<file>[^:]+):(?<line>\\d+):(?<message>.*)'
        %s
        """
            .formatted(level, Json.MAPPER.valueToTree(script), more);
    return Conform.call(
        "doctor", "--impl", Files.writeString(folder.resolve("tool.yaml"), template));
  }

  @Test
  void theReferenceIsSound() {
    Conform doctor = Conform.call("doctor");

    assertThat(doctor.out())
        .contains("ok       reports a failed cast", "ok       has the flag dot-shorthands")
        .doesNotContain("problem", "note");
    assertThat(doctor.exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true | the adapter accepts everything
          echo main.dart:3:no; exit 1 | the adapter rejects everything
          echo broken >&2; exit 9 | the adapter gives no usable answer
          """)
  void namesAnAdapterThatAnswersAllAlike(String script, String diagnosis) throws IOException {
    Conform doctor = doctor("run", script, "");

    assertThat(doctor.out())
        .contains("problem  " + diagnosis)
        .containsOnlyOnce("problem  the adapter");
    assertThat(doctor.exitCode()).isEqualTo(1);
  }

  @Test
  void notesMessagesThatMapToNoKind() throws IOException {
    Conform doctor = doctor("parse", FINDER, "");

    assertThat(doctor.out())
        .contains(
            "note     reports a syntax error on its line", "It maps to no kind: print(2 + );");
    assertThat(doctor.exitCode()).isZero();
  }

  @Test
  void findsAParserThatClaimsToCheck() throws IOException {
    Conform doctor = doctor("check", FINDER, "");

    assertThat(doctor.out())
        .contains("problem  reports a type error", "has the level parse")
        .doesNotContain("everything");
    assertThat(doctor.exitCode()).isEqualTo(1);
  }

  @Test
  void findsAFlagThatIsClaimedAndNotOn() throws IOException {
    Conform doctor =
        doctor("parse", "! grep -rnE '\\+ [);]|extension type' .", "flags: [extension-types]");

    assertThat(doctor.out()).contains("problem  has the flag extension-types");
    assertThat(doctor.exitCode()).isEqualTo(1);
  }

  @Test
  void aToolThatDoesNotStartGivesExitCodeThree() throws IOException {
    assertThat(doctor("parse", "no-such-tool", "").exitCode()).isEqualTo(3);
  }
}
