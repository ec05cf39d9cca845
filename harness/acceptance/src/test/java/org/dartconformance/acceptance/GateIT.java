package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.ResultsFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way of departing from an expectation file, and {@code bless}, through the command line. */
class GateIT {
  private static final String CASES =
      """
      cases:
        - {id: good, source: 'void main() => print(1);', expect: {stdout: 1}}
        - {id: bad, source: 'void main() => print(1);', expect: {stdout: 2}}
        - {id: outside, source: "import 'dart:ffi'; void main() {}", expect: {stdout: ''}}
        - {id: twinned, needs: [enum-parse], source: 'void main() {}', desugared: 'void main() => print(1);', expect: {stdout: ''}}
      """;

  @TempDir Path folder;
  private Path cases;
  private Path expectations;
  private Path out;

  @BeforeEach
  void writeCases() throws IOException {
    cases =
        Files.writeString(Files.createDirectory(folder.resolve("f")).resolve("cases.yaml"), CASES);
    expectations = folder.resolve("known.yaml");
    out = folder.resolve("out");
  }

  private Conform run(String expected, Object... more) throws IOException {
    if (expected != null) {
      Files.writeString(expectations, expected);
    }
    return Conform.call(
        Stream.concat(
                Stream.of("run", "--expectations", expectations, "--out", out, "--no-reports"),
                Stream.of(more))
            .toArray());
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bad     | known: []                                                                    | NEW FAILURE f/bad
          twinned | known: []                                                                    | NEW FAILURE f/twinned#twin
          bad     | known: [{id: f/bad, outcome: crash, reason: r}]                              | DIFFERENT FAILURE f/bad
          bad     | known: [{id: f/bad, outcome: fail, mismatches: [missing-error], reason: r}]  | DIFFERENT FAILURE f/bad
          good    | known: [{id: f/good, outcome: fail, reason: r}]                              | UNEXPECTED PASS f/good
          twinned | unsupported-flags: [enum-parse]                                              | UNEXPECTED PASS f/twinned
          outside | known: []                                                                    | NEWLY UNSUPPORTED f/outside
          outside | known: [{id: f/outside, outcome: fail, reason: r}]                           | NEWLY UNSUPPORTED f/outside
            """)
  void aDifferenceGivesExit1(String id, String expected, String heading) throws IOException {
    Conform run = run(expected, cases, "--filter", id);

    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains(heading + " (", "The gate fails").doesNotContain("\033");
  }

  @Test
  void anEntryThatMatchesNoCaseFailsOnlyAWholeSuiteRun() throws IOException {
    String stale = "known: [{id: variance/gone, outcome: fail, reason: r}]";

    assertThat(run(stale, cases, "--filter", "good").exitCode()).isZero();
    Conform whole = run(stale);
    assertThat(whole.exitCode()).isEqualTo(1);
    assertThat(whole.out()).contains("STALE ENTRY variance/gone", "The gate fails: 1 stale-entry");
  }

  @Test
  void aFlakyEntryAllowsEachOfItsOutcomes() throws IOException {
    String flaky =
        "known: [{id: f/good, outcome: [pass, fail], reason: r}, {id: f/bad, outcome: [pass, fail], reason: r}]";

    assertThat(run(flaky, cases, "--filter", "good", "--filter", "f/b?d").exitCode()).isZero();
  }

  @Test
  void failedRerunsWhatFailedTheGate() throws IOException {
    run("known: [{id: f/outside, outcome: unsupported, reason: r}]", cases);

    assertThat(run(null, cases, "--failed").exitCode()).isEqualTo(1);
    assertThat(ResultsFile.read(out).results())
        .extracting(CaseResult::id)
        .containsExactly("f/bad", "f/twinned");
  }

  @Test
  void blessMakesTheGateHoldAndKeepsWhatPeopleWrote() throws IOException {
    run(
        """
        # Ours.
        known:
          # See the tracker.
          - id: f/bad
            outcome: crash # since May
            reason: 'Prints: #1'
          - {id: f/good, outcome: fail, reason: mended}
          - {id: other/not-run, outcome: timeout, reason: slow}
        """,
        cases);

    Conform bless = Conform.call("bless", "--impl", "reference", "--out", out);

    assertThat(bless.out()).contains("removed f/good", "changed f/bad", "added f/twinned#twin");
    assertThat(Files.readString(expectations))
        .startsWith(
            """
            # Ours.
            format: 1
            unsupported-flags: []
            known:
              # See the tracker.
              # since May
              - id: f/bad
                outcome: fail
                mismatches: [wrong-output]
            """)
        .containsIgnoringWhitespaces("reason: 'Unexplained: wrong-output")
        .containsIgnoringWhitespaces("The reason for the earlier outcome: Prints: #1")
        .contains("other/not-run")
        .doesNotContain("f/good");
    assertThat(run(null, cases).exitCode()).isZero();
    assertThat(cases).hasContent(CASES);
  }

  @Test
  void blessRefusesResultsThatDoNotDescribeTheImplementation() throws IOException {
    run("known: []", cases, "--force");

    assertThat(Conform.call("bless", "--impl", "reference", "--out", out).err())
        .contains("--force");
    assertThat(Conform.call("bless", "--impl", "dart-3.7", "--out", out).err())
        .contains("these are results of reference");
    assertThat(expectations).hasContent("known: []");
  }

  @Test
  void aFaultyExpectationFileGivesExit2BeforeAnythingRuns() throws IOException {
    Conform run = run("unsupported-flags: [varience]\nknown:\n- {id: f/bad, outcome: fial}", cases);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "known.yaml:1: unknown flag 'varience'; did you mean 'variance'?",
            "known.yaml:3: unknown outcome 'fial'",
            "known.yaml:3: 'reason' is missing");
    assertThat(out).doesNotExist();
  }
}
