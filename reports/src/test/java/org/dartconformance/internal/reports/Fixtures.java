package org.dartconformance.internal.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.core.model.Dispute;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.ExpectedDiagnostic;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.Flag;
import org.dartconformance.internal.core.model.Rule;
import org.dartconformance.internal.core.model.SharedText;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.DatedRun;

/** Runs made up for tests. */
final class Fixtures {
  static final String STARTED = "2026-03-01T09:30:00Z";

  /** Holds what each format would act on if it were not escaped. */
  static final String HOSTILE =
      "<img src=x onerror=alert(1)></script>]]>|`**[a](b)&amp;%0A,\"\n::error::boom\r\u0000\u001b[31m\ud800";

  private Fixtures() {}

  static Feature feature(String id, String text) {
    return new Feature(
        id,
        text,
        "About " + text,
        List.of(
            new Feature.Link(text, "https://example.org/thread"),
            new Feature.Link("script", "javascript:alert(1)")),
        List.of(new Flag("wins", Flag.Status.ALTERNATIVE, null, false, List.of(), text)),
        List.of(
            new Rule(
                "first",
                "Rule of " + text,
                null,
                false,
                text.equals(HOSTILE) ? "javascript:alert(1)" : "https://example.org/spec#first")),
        List.of(text));
  }

  static Expect prints(String stdout) {
    return new Expect(stdout, List.of(), null, List.of());
  }

  static Expect rejects(int line, String at) {
    return rejects(line, at, "undefined-member");
  }

  static Expect rejects(int line, String at, String kind) {
    ExpectedDiagnostic error =
        new ExpectedDiagnostic(
            Diagnostic.Severity.ERROR,
            Program.MAIN,
            List.of(new ExpectedDiagnostic.Place(line, line, at)),
            List.of(kind),
            false);
    return new Expect(null, List.of(), null, List.of(error));
  }

  /** A case of the feature before the id's slash, and of the design after its {@code @}. */
  static TestCase testCase(String id, String title, String source, Expect expect) {
    String feature = id.substring(0, id.indexOf('/'));
    String under = id.contains("@") ? id.substring(id.indexOf('@') + 1) : null;
    return new TestCase(
        id,
        feature,
        title,
        List.of("first"),
        under == null ? List.of() : List.of(under),
        under != null,
        "cases/" + feature + "/topic.yaml",
        12,
        source,
        Map.of(),
        expect,
        under,
        null,
        null,
        null);
  }

  static TestCase testCase(String id) {
    return testCase(
        id, "Title of " + id, "void main() => print('one\\ntwo');\n", prints("one\ntwo"));
  }

  /** The case with what it says of upstream. */
  static TestCase upstream(TestCase plain, Dispute dispute, String... bugs) {
    return copy(plain, plain.files(), plain.shared(), List.of(bugs), dispute);
  }

  static TestCase sharing(TestCase plain, String path, String text) {
    return copy(
        plain, Map.of(path, text), Map.of(path, SharedText.of(text).key()), List.of(), null);
  }

  private static TestCase copy(
      TestCase plain,
      Map<String, String> files,
      Map<String, String> shared,
      List<String> bugs,
      Dispute dispute) {
    return new TestCase(
        plain.id(),
        plain.feature(),
        plain.title(),
        plain.rules(),
        plain.needs(),
        plain.proposal(),
        plain.file(),
        plain.line(),
        plain.source(),
        files,
        shared,
        plain.expect(),
        plain.under(),
        null,
        null,
        bugs,
        dispute,
        null);
  }

  static CaseResult disputed(String id, Outcome outcome) {
    Dispute dispute = new Dispute("Undecided.", "https://example.org/dispute");
    return result(upstream(testCase(id), dispute), outcome, null);
  }

  /** A parser that reports nothing. Only feature f has a case with a syntax error. */
  static RunBuilder acceptAll() {
    Mismatch missing = new Mismatch(Mismatch.Type.MISSING_ERROR, null);
    return run(
            "lax",
            result(
                    testCase("f/syntax", "Syntax", "(", rejects(1, "(", "syntax")),
                    Outcome.FAIL,
                    null,
                    missing)
                .withKnown("It is lax."),
            result("f/valid", Outcome.PASS),
            result(testCase("g/semantic", "Semantic", "x", rejects(1, "x")), Outcome.PASS, null))
        .level(Level.PARSE);
  }

  static Observed printed(String stdout) {
    return new Observed(List.of(), stdout, null, null);
  }

  static CaseResult result(TestCase testCase, Outcome outcome, Observed observed, Mismatch... why) {
    return new CaseResult(
        testCase.id(),
        testCase.feature(),
        outcome,
        List.of(why),
        false,
        List.of(),
        null,
        observed,
        testCase,
        null);
  }

  /** A failure is one of wrong output. */
  static CaseResult result(String id, Outcome outcome) {
    return outcome == Outcome.FAIL
        ? result(
            testCase(id),
            outcome,
            printed("one\nthree\n"),
            new Mismatch(Mismatch.Type.WRONG_OUTPUT, "line 2 differs"))
        : result(testCase(id), outcome, null);
  }

  static RunBuilder run(String name, CaseResult... results) {
    return new RunBuilder(name, List.of(results));
  }

  /** A run in which every text that a user can write is {@link #HOSTILE}. */
  static Results hostileRun() {
    String id = "f/../../../" + HOSTILE;
    Diagnostic error =
        new Diagnostic(Diagnostic.Severity.ERROR, Program.MAIN, 1, 2, HOSTILE, HOSTILE);
    CaseResult failed =
        result(
            testCase(id, HOSTILE, HOSTILE, prints("other")),
            Outcome.FAIL,
            new Observed(List.of(error), HOSTILE, new Thrown(HOSTILE, List.of(), HOSTILE), HOSTILE),
            new Mismatch(Mismatch.Type.WRONG_OUTPUT, HOSTILE));
    return run("../" + HOSTILE, failed, result("f/known", Outcome.FAIL).withKnown(HOSTILE))
        .features(feature("f", HOSTILE))
        .differences(new Difference(id, Difference.Type.NEW_FAILURE, HOSTILE))
        .build();
  }

  static Board board(Results... runs) {
    return Board.of(dated(runs));
  }

  static List<DatedRun> dated(Results... runs) {
    return Stream.of(runs).map(run -> DatedRun.of(run, Instant.EPOCH)).toList();
  }

  static void report(Path out, Results... runs) {
    Reports.write(dated(runs), List.of(), null, out);
  }

  /** Every file below the folder with its content. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return contents;
  }

  /** Runs of one suite of ten features, with distinct programs and a failure in each twenty. */
  static Results[] largeRuns(int cases, int implementations) {
    List<TestCase> suite = new ArrayList<>();
    for (int i = 0; i < cases; i++) {
      String id = "feature-" + i % 10 + "/case-" + i + (i % 3 == 0 ? "@wins" : "");
      String source = ("class C" + i + " { String get who => 'instance'; }\n").repeat(8);
      suite.add(testCase(id, "The title of case number " + i, source, prints("one\ntwo")));
    }
    Mismatch wrong = new Mismatch(Mismatch.Type.WRONG_OUTPUT, "line 2 differs");
    Results[] runs = new Results[implementations];
    for (int n = 0; n < implementations; n++) {
      List<CaseResult> results = new ArrayList<>();
      for (TestCase each : suite) {
        results.add(
            results.size() % 20 == n
                ? result(each, Outcome.FAIL, printed("one"), wrong).withKnown("A reason.")
                : result(each, Outcome.PASS, printed("one\ntwo")));
      }
      runs[n] = new RunBuilder("dart-3." + n, results).build();
    }
    return runs;
  }

  /** So many silent changes that all show the text, the last of them in a package of its own. */
  static CodeFindings code(String text, int changes) {
    return new CodeFindings(
        2,
        2,
        changes,
        changes + 1,
        1,
        0,
        false,
        List.of(text),
        List.of(new CodeFindings.Problem(text, 1, 1, text)),
        List.of(),
        List.of(new CodeFindings.Missing(text, 1)),
        List.of(
            new CodeFindings.PackageSummary(
                text, 1, changes - 1, changes, 1, 1, Map.of("silent-change", changes - 1)),
            new CodeFindings.PackageSummary("last", 1, 1, 1, 0, 0, Map.of("silent-change", 1))),
        IntStream.rangeClosed(1, changes)
            .mapToObj(
                line ->
                    new CodeFindings.Change(
                        text + ".dart",
                        line,
                        3,
                        Findings.Effect.SILENT_CHANGE,
                        "read",
                        text,
                        text,
                        line == changes ? "last" : text,
                        new CodeFindings.Excerpt("x." + text, 2, text.length())))
            .toList());
  }
}
