package org.dartconformance.acceptance.gating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.acceptance.gating.Project.GOOD;
import static org.dartconformance.acceptance.gating.Project.bad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.gate.Expectations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Entries for many cases, for disputed and retired ones, and how {@code bless} treats them. */
class EntriesIT {
  private static final String DISPUTED =
      "{id: moot, source: 'void main() => print(1);', expect: {stdout: 2}, disputed: {text: t, url: 'https://example.org/1'}}";
  private static final String TWINNED =
      "{id: t, needs: [enum-parse], source: 'void main() {}', desugared: 'void main() {}', expect: {stdout: x}}";

  private Project project;

  @BeforeEach
  void writeCases(@TempDir Path folder) {
    project = new Project(folder).withCases(GOOD, bad("bad1"), bad("bad2"), TWINNED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id: [f/bad1, f/bad2, f/t, 'f/t#twin'] | 0 | The gate holds
          id: ['f/bad?', f/t*]                     | 0 | The gate holds
          id: 'f/*', except: f/good             | 0 | The gate holds
          id: 'f/*'                             | 1 | UNEXPECTED PASS f/good
          id: [f/bad*, f/t]                     | 1 | NEW FAILURE f/t#twin
          id: 'f/*', except: [f/good, f/bad2]   | 1 | NEW FAILURE f/bad2
          id: 'f/*', kind: syntax               | 1 | NEW FAILURE f/bad1
          id: [f/bad1, f/bad1]                  | 2 | known.yaml:1: duplicate id 'f/bad1'
          id: ['']                              | 2 | known.yaml:1: an id is empty
          id: []                                | 2 | known.yaml:1: 'id' is missing
          """)
  void anEntryCoversItsListOrPattern(String ids, int exitCode, String text) {
    Conform run = project.gate("known: [{" + ids + ", outcome: fail, reason: r}]");

    assertThat(run.out() + run.err()).contains(text);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  @Test
  void eachIdThatMatchesNothingIsStaleInAScopeAndInItsMerge() {
    Path known =
        project.write(
            "known.yaml",
            "known: [{id: [f/bad*, 'f/t*', f/gone*], except: f/typo, outcome: fail, reason: r}]");
    Object[] arguments = {
      "--extra",
      project.cases(),
      "--expectations",
      known,
      "--scope",
      "shipped",
      "--shard",
      "1/1",
      "--no-reports"
    };

    assertThat(project.run(arguments).out())
        .contains("STALE ENTRY f/gone*", "STALE ENTRY f/typo", "fails: 2 stale-entry");
    assertThat(Conform.call("merge", project.out(), "--out", project.out(), "--no-reports").out())
        .contains("fails: 2 stale-entry");
    project.bless();
    assertThat(known).content().contains("f/bad*", "f/t*").doesNotContain("gone", "typo");
  }

  @Test
  void aPatternThatAllowsAnythingIsPointedOut() {
    assertThat(project.gate("known: [{id: '*', outcome: [pass, fail], reason: r}]").out())
        .contains("line 1 lets the cases that it covers with '*' pass or not");
  }

  @Test
  void supportedFlagsAreGatedBothWays() {
    String entry = "known: [{id: 'f/*', except: f/good, outcome: fail, reason: r}]\n";

    assertThat(project.gate(entry + "supported-flags: []").out())
        .contains("DIFFERENT FAILURE f/t (expected unsupported");
    assertThat(project.bless().out()).contains("supported enum-parse");
    assertThat(project.known()).content().contains("\nsupported-flags:\n  - enum-parse\n");
    assertThat(project.gateAgain().exitCode()).isZero();
  }

  @Test
  void aFirstBlessLeavesOneReasonForOneSymptom() {
    project.gate("known: []");
    project.bless();

    assertThat(Expectations.read(project.known(), Set.of()).known())
        .extracting(entry -> entry.ids().toString())
        .containsExactly("[f/bad1, f/bad2]", "[f/t, f/t#twin]");
    assertThat(project.gateAgain().out()).contains("still needs its reason: 4", "The gate holds");
  }

  @Test
  void blessTakesAPassingCaseOutOfAListOrAPattern() {
    project.gate(
        """
        known:
          - id:
              - f/good
              - f/bad1 # the first
              - f/bad2
            outcome: fail
            reason: listed
          - {id: 'f/*', outcome: fail, reason: the rest}
        """);
    project.bless();

    assertThat(project.known())
        .hasContent(
            """
            format: 1
            unsupported-flags: []
            known:
              - id:
                  # the first
                  - f/bad1
                  - f/bad2
                outcome: fail
                reason: listed
              - id: f/*
                except: f/good
                outcome: fail
                reason: the rest
            """);
    assertThat(project.gateAgain().exitCode()).isZero();
  }

  @Test
  void blessKeepsSectionsModeAndLineEnds() throws IOException {
    String before =
        """
        format: 1
        unsupported-flags: []
        known:
          - id: f/t*
            outcome: fail
            reason: last in order

          # Printing
          - id: f/good
            outcome: fail # only about f/good
            reason: mended
          - id: f/bad*
            outcome: fail
            reason: open
        """;
    String mark = Character.toString(0xFEFF);
    project.gate(mark + before.replace("\n", "\r\n"));
    Files.setPosixFilePermissions(project.known(), PosixFilePermissions.fromString("rw-rw----"));

    assertThat(project.bless().out()).contains("above a removed item: # Printing");
    assertThat(Files.readString(project.known()))
        .isEqualTo(
            mark + before.replaceAll("(?s)  - id: f/good.*mended\n", "").replace("\n", "\r\n"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(project.known())))
        .isEqualTo("rw-rw----");
  }

  @Test
  void blessRefusesAReadOnlyFile() throws IOException {
    project.gate("known: []");
    Files.setPosixFilePermissions(project.known(), PosixFilePermissions.fromString("r--r--r--"));

    Conform bless = project.bless();

    assertThat(bless.exitCode()).isEqualTo(2);
    assertThat(bless.err()).contains("known.yaml: the file is read-only");
    assertThat(bless.out()).doesNotContain("added");
    assertThat(project.known()).hasContent("known: []");
  }

  @Test
  void blessDoesNotStartAnotherFileInPlaceOfAMissingOne() throws IOException {
    project.gate("known: []");
    Files.delete(project.known());

    assertThat(project.bless().err()).contains("gated on this file, which is not here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          known: []                                           | 0
          known: [{id: 'f/m*', outcome: crash, reason: r}]    | 0
          known: [{id: f/moot, outcome: fail, reason: r}]     | 0
          known: [{id: f/moot, outcome: crash, reason: r}]    | 1
          """)
  void aDisputedCaseIsGatedOnlyByItsOwnEntry(String expectations, int exitCode) {
    assertThat(project.withCases(DISPUTED).gate(expectations).exitCode()).isEqualTo(exitCode);
    assertThat(project.bless().out()).doesNotContain("added");
    assertThat(project.gateAgain().exitCode()).isZero();
  }

  @Test
  void anEntryForARetiredCaseGetsANote() {
    Path cases = project.write("suite/cases/diagnostics.yaml", "kinds: []").getParent();
    project.write(
        "suite/cases/f/feature.yaml", "{title: t, summary: s, rules: [{id: r, text: t}]}");
    project.write("suite/cases/f/topic.yaml", "cases: [" + GOOD + "]");
    project.write("suite/cases/retired.yaml", "retired: [{id: f/old, reason: Now f/good.}]");
    project.write("known.yaml", "known: [{id: [f/old, 'f/old#twin'], outcome: fail, reason: r}]");

    Conform run = project.run(cases, "--expectations", project.known(), "--no-reports");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out())
        .contains(
            "'f/old' is retired, so its entry on line 1 can go: Now f/good.",
            "'f/old#twin' is retired");

    project.write("suite/cases/retired.yaml", "retired: [{id: f/good, reason: r}]");
    assertThat(project.run(cases, "--expectations", project.known()).out())
        .contains("2 stale-entry");
    assertThat(Conform.call("check", cases).err()).contains("'f/good' is retired, but a case has");
  }
}
