package org.dartconformance.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.gate.Expectations;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.run.Plan;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.core.run.Runner;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.search.Disagreement;
import org.dartconformance.internal.fuzz.search.FindingFiles;
import org.dartconformance.internal.fuzz.search.Symptom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantedFaultsTest {
  private static final List<TestCase> EXTENSIONS = Searches.casesOf("extension-resolution");

  /** No case that the tests start from has any of these faults as it is written. */
  private static final String ORIGINALS =
      """
      cases:
        - id: lamps
          source: |
            class Lamp {
              final int watts;
              const Lamp(this.watts);
              static String maker = 'own';
              int brighter(int by) => watts + by;
            }
            class Torch {
              static String maker = 'other';
            }
            extension Dimming on Lamp {
              int get dimmed => watts ~/ 2;
            }
            void main() {
              final lamp = Lamp(40);
              print(lamp.brighter(20));
              print(lamp.dimmed);
              print(Lamp.maker);
            }
          expect: {stdout: "60\\n20\\nown"}
      """;

  private static final Searches.Behaviour MISSES_NULL_CHECK =
      (program, correct) -> {
        Observation seen = correct.apply(program);
        return Examined.errorsOf(seen).stream()
                .anyMatch(error -> "nullable-receiver".equals(error.kind()))
            ? new Observation.Ran(List.of(), "", null)
            : seen;
      };

  private static final Searches.Behaviour CRASHES_ON_FINALLY =
      (program, correct) ->
          program.source().contains("finally")
              ? new Observation.Crashed("internal error at node " + program.source().length())
              : correct.apply(program);

  @TempDir Path folder;

  private Searches search(Searches.Behaviour behaviour, int count) throws Exception {
    Suite suite = Searches.load(folder, ORIGINALS);
    return new Searches(behaviour).run(suite, suite.named(), Expectations.NONE, 1, count);
  }

  private static Disagreement onlyFinding(Searches search, Symptom.Kind kind, int mostLines) {
    assertThat(search.findings).extracting(each -> each.symptom().kind()).containsExactly(kind);
    Disagreement finding = search.findings.get(0);
    assertThat(finding.program().source().lines()).hasSizeLessThanOrEqualTo(mostLines);
    assertThat(finding.program().files()).isEmpty();
    return finding;
  }

  @Test
  void anImplementationWithNoFaultGetsNoFinding() throws Exception {
    Searches search = new Searches(Searches.FAULTLESS).run(Searches.SUITE.cases(), 1, 300);
    assertThat(search.findings).isEmpty();
    assertThat(search.counts.tried()).isEqualTo(300);
    assertThat(search.counts.printing()).isGreaterThanOrEqualTo(180);
  }

  @Test
  void findsAMissedCheck() throws Exception {
    Searches search = search(MISSES_NULL_CHECK, 500);
    assertThat(search.findings)
        .isNotEmpty()
        .allSatisfy(
            finding -> {
              assertThat(finding.symptom().kind()).isEqualTo(Symptom.Kind.FALSE_ACCEPTANCE);
              assertThat(finding.candidate().expect().diagnostics().get(0).kinds())
                  .containsExactly("nullable-receiver");
              assertThat(finding.program().source().lines()).hasSizeLessThanOrEqualTo(4);
            });
  }

  @Test
  void findsAWrongLookupInOneFormOnly() throws Exception {
    Searches search =
        search(
            (program, correct) -> {
              boolean throughAlias =
                  program.source().matches("(?s).*typedef Alias1 = Lamp;.*")
                      && program.source().contains("class Torch");
              String source =
                  throughAlias
                      ? program.source().replace("Alias1.maker", "Torch.maker")
                      : program.source();
              Observation seen =
                  correct.apply(new Program(source, program.files(), program.flags()));
              return seen instanceof Observation.Ran ? seen : correct.apply(program);
            },
            300);
    assertThat(search.findings)
        .extracting(each -> each.symptom().kind())
        .contains(Symptom.Kind.WRONG_OUTPUT);
    Disagreement finding =
        search.findings.stream()
            .filter(each -> each.symptom().kind() == Symptom.Kind.WRONG_OUTPUT)
            .findFirst()
            .orElseThrow();
    assertThat(finding.program().source())
        .contains("Alias1.maker")
        .doesNotContain("Dimming", "brighter")
        .hasLineCount(4);
  }

  @Test
  void findsACrashOnceHoweverOftenItOccurs() throws Exception {
    Searches search = search(CRASHES_ON_FINALLY, 150);
    assertThat(onlyFinding(search, Symptom.Kind.CRASH, 1).program().source()).contains("finally");
    assertThat(search.counts.repeats()).isPositive();
    assertThat(search.counts.open()).isZero();
  }

  @Test
  void findsAHang() throws Exception {
    Searches search =
        search(
            (program, correct) ->
                program.source().contains("finally")
                    ? new Observation.TimedOut("stopped")
                    : correct.apply(program),
            150);
    assertThat(onlyFinding(search, Symptom.Kind.HANG, 1).program().source()).contains("finally");
  }

  @Test
  void aParserIsJudgedOnSyntaxAlone() throws Exception {
    Searches parser =
        new Searches(
            (program, correct) -> {
              List<Diagnostic> errors = new ArrayList<>(Examined.errorsOf(correct.apply(program)));
              errors.removeIf(error -> !"syntax".equals(error.kind()));
              if (program.source().contains("finally")) {
                errors.add(
                    new Diagnostic(
                        Diagnostic.Severity.ERROR, Program.MAIN, 1, 0, null, "unexpected finally"));
              }
              return new Observation.Analysed(errors);
            },
            new Descriptor("parser", "0.1", Level.PARSE, Set.of()));
    onlyFinding(parser.run(EXTENSIONS, 1, 150), Symptom.Kind.FALSE_ERROR, 1);
  }

  @Test
  void aDisagreementThatDoesNotRecurIsNoFinding() throws Exception {
    AtomicInteger calls = new AtomicInteger();
    Searches search =
        search(
            (program, correct) ->
                calls.incrementAndGet() == 5
                    ? new Observation.Crashed("cosmic ray")
                    : correct.apply(program),
            10);
    assertThat(search.findings).isEmpty();
    assertThat(search.counts.unreliable()).isOne();
  }

  @Test
  void aFaultBehindAListedOrDisputedCaseIsLeftOut() throws Exception {
    String guarded =
        "  - {id: guarded, source: 'void main() { try { print(1); } finally {} }', expect: {stdout: 1}%s}\n";
    Suite listed = Searches.load(folder, ORIGINALS + guarded.formatted(""));
    Path file =
        Files.writeString(
            folder.resolve("known.txt"),
            "known: [{id: '*/guarded', outcome: crash, reason: Known.}]");
    Searches withEntry =
        new Searches(CRASHES_ON_FINALLY)
            .run(listed, listed.named(), Expectations.read(file, Set.of()), 1, 100);
    Suite disputed =
        Searches.load(
            folder,
            ORIGINALS
                + guarded.formatted(", disputed: {text: Open., url: 'https://example.org/1'}"));
    Searches withDispute =
        new Searches(CRASHES_ON_FINALLY).run(disputed, disputed.named(), Expectations.NONE, 1, 100);
    assertThat(List.of(withEntry, withDispute))
        .allSatisfy(
            search -> {
              assertThat(search.findings).isEmpty();
              assertThat(search.counts.known()).isPositive();
            });
  }

  @Test
  void anInterruptHandsOverWhatIsNotYetReduced() {
    Thread searching = Thread.currentThread();
    AtomicInteger calls = new AtomicInteger();
    Searches search =
        new Searches(
            (program, correct) -> {
              if (calls.incrementAndGet() == 31) {
                searching.interrupt();
              }
              return new Observation.Ran(List.of(), "wrong", null);
            });
    assertThatThrownBy(() -> search.run(EXTENSIONS, 1, 30))
        .isInstanceOf(InterruptedException.class);
    assertThat(search.unconfirmed).isNotEmpty();
  }

  @Test
  void aFindingIsACaseThatOnlyTheFaultFails() throws Exception {
    Searches search = search(CRASHES_ON_FINALLY, 60);
    search.findings.addAll(search(MISSES_NULL_CHECK, 500).findings);
    Path findings = folder.resolve("findings");
    List<Path> files =
        search.findings.stream().map(new FindingFiles(findings, "planted", 1)::write).toList();

    Suite written = Suite.load(Home.locate(), List.of(findings));
    assertThat(written.warnings()).isEmpty();
    assertThat(written.named()).hasSameSizeAs(files).hasSizeGreaterThan(1);
    assertThat(outcomes(written, Searches.FAULTLESS)).containsOnly(Outcome.PASS);
    assertThat(outcomes(written, MISSES_NULL_CHECK)).contains(Outcome.FAIL);
    assertThat(outcomes(written, CRASHES_ON_FINALLY)).contains(Outcome.CRASH);

    FindingFiles again = new FindingFiles(findings, "planted", 2);
    assertThat(again.write(search.findings.get(0))).isEqualTo(files.get(0));
    Files.writeString(files.get(0), "edited by the user");
    assertThat(again.write(search.findings.get(0))).isNotIn(files);
    assertThat(files.get(0)).hasContent("edited by the user");
  }

  private static List<Outcome> outcomes(Suite suite, Searches.Behaviour behaviour)
      throws Exception {
    Plan plan =
        new Plan(
            suite,
            suite.named(),
            RunOptions.of("planted"),
            new Searches(behaviour).adapter(),
            Expectations.NONE,
            null);
    List<Outcome> outcomes = new ArrayList<>();
    Runner.run(plan, (result, differences) -> outcomes.add(result.outcome()));
    return outcomes;
  }
}
