package org.dartconformance.internal.core.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.core.Fixtures;
import org.dartconformance.internal.core.results.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  @TempDir Path root;

  private String verdict(Level level, String expect, Observation observation) {
    String yaml =
        "- {id: a, source: \"a\\nb\\nc\\n\", files: {lib.dart: z}, expect: {" + expect + "}}";
    CaseResult result =
        new Judge(level, Fixtures.KINDS)
            .judge(new Fixtures(root).suite(yaml).cases().get(0), observation);
    return Stream.concat(Stream.of(result.outcome()), result.mismatchTypes().stream())
            .map(Object::toString)
            .collect(Collectors.joining(" "))
        + (result.kindUnchecked() ? " unchecked" : "");
  }

  /** Reads "2:syntax 3:? w1:unsafe": lines with kinds, where ? is unmapped and w is a warning. */
  private static List<Diagnostic> diagnostics(String text) {
    return Pattern.compile("(w?)(\\d):(\\S+)")
        .matcher(text)
        .results()
        .map(
            m ->
                new Diagnostic(
                    m.group(1).isEmpty() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                    Program.MAIN,
                    Integer.parseInt(m.group(2)),
                    1,
                    m.group(3).equals("?") ? null : m.group(3),
                    "m"))
        .toList();
  }

  @ParameterizedTest(name = "{0}: {1} against {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CHECK | {at: b, kind: type-mismatch}                       | 2:type-mismatch                    | pass
          CHECK | {at: b, kind: type-mismatch}                       | none                               | fail missing-error
          CHECK | {at: b, kind: type-mismatch}                       | w2:type-mismatch                   | fail missing-error
          CHECK | {at: b, kind: type-mismatch}                       | 3:type-mismatch                    | fail missing-error unexpected-error
          CHECK | {at: b, kind: type-mismatch}                       | 2:undefined-member                 | fail wrong-error
          CHECK | {at: b, kind: type-mismatch}                       | 2:undefined-member 2:type-mismatch | pass
          CHECK | {at: b, kind: type-mismatch}                       | 2:?                                | pass unchecked
          CHECK | {at: b, kind: type-mismatch}                       | 2:? 2:type-mismatch                | pass
          CHECK | {at: b, kind: type-mismatch}                       | 2:type-mismatch 2:syntax           | fail wrong-error
          CHECK | {at: b, kind: type-mismatch}                       | 2:? 2:syntax                       | fail wrong-error unchecked
          CHECK | {at: b, kind: type-mismatch}                       | 2:type-mismatch 1:syntax           | fail unexpected-error wrong-error
          CHECK | {at: b, kind: type-mismatch}                       | 2:type-mismatch 0:?                | fail unexpected-error
          CHECK | {at: b, kind: type-mismatch}                       | 2:type-mismatch w1:unsafe          | pass
          CHECK | {at: b, kind: syntax}                              | 2:syntax 2:type-mismatch           | pass
          CHECK | {at: b, kind: syntax}                              | 2:type-mismatch                    | fail wrong-error
          CHECK | {at: b}                                            | 2:syntax                           | pass unchecked
          CHECK | {line: [1, 3], kind: [syntax, type-mismatch]}      | 3:type-mismatch                    | pass
          CHECK | {line: [1, 3], kind: type-mismatch}                | 2:type-mismatch                    | fail missing-error unexpected-error
          CHECK | {at: z, file: lib.dart, kind: syntax}              | 1:syntax                           | fail missing-error unexpected-error
          CHECK | {at: a, kind: syntax}, {at: c, kind: syntax}       | 1:syntax                           | fail missing-error
          CHECK | {at: a, kind: syntax}, {at: c, optional: true}     | 1:syntax                           | pass
          CHECK | {at: a, kind: syntax}, {at: c, optional: true}     | 1:syntax 3:?                       | pass
          CHECK | {at: b, kind: unsafe, severity: warning}           | w2:unsafe w1:?                     | pass
          CHECK | {at: b, kind: unsafe, severity: warning}           | w2:unsafe w1:unsafe                | fail unexpected-error
          CHECK | {at: b, kind: unsafe, severity: warning}           | 2:unsafe                           | fail missing-error unexpected-error
          PARSE | {at: b, kind: type-mismatch}                       | none                               | pass
          PARSE | {at: b, kind: type-mismatch}                       | 2:?                                | fail wrong-error
          PARSE | {at: b, kind: type-mismatch}                       | 3:undefined-member                 | pass
          PARSE | {at: b, kind: syntax}                              | none                               | fail missing-error
          PARSE | {at: b, kind: syntax}                              | 2:syntax                           | pass
          PARSE | {at: b, kind: [syntax, type-mismatch]}             | none                               | pass unchecked
          PARSE | {line: 1}                                          | none                               | unsupported
          PARSE | {line: 1}                                          | 1:undefined-member                 | unsupported
          PARSE | {line: 1}                                          | 1:?                                | pass unchecked
          PARSE | {line: 1}                                          | 2:?                                | fail unexpected-error
          PARSE | {line: 1, kind: syntax}, {line: 2}                 | 1:syntax                           | unsupported
          PARSE | {line: 1, kind: syntax}, {line: 2}                 | none                               | fail missing-error
          PARSE | {line: 1, kind: type-mismatch}, {line: 2}          | none                               | unsupported
          """)
  void diagnosticsMatchByPlaceAndKind(
      Level level, String expected, String reported, String verdict) {
    assertThat(
            verdict(
                level,
                "diagnostics: [" + expected + "]",
                new Observation.Analysed(diagnostics(reported))))
        .isEqualTo(verdict);
  }

  @ParameterizedTest(name = "{0} against {1}, {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stdout: x                                  | x;    |            | pass
          stdout: "x\\ny\\n"                         | x~;y  |            | pass
          stdout: x                                  | x;;   |            | fail wrong-output
          stdout: x                                  | 'x '  |            | fail wrong-output
          stdout: ""                                 | x     |            | fail wrong-output
          stdout: x                                  | x     | _TypeError | fail unexpected-throw
          completes: true                            | x     |            | pass
          completes: true                            | x     | _TypeError | fail unexpected-throw
          prints: [b, d]                             | abc   |            | fail wrong-output
          throws: {type: TypeError}                  | x     | _TypeError | pass
          throws: {type: TypeError}                  | x     |            | fail missing-throw
          throws: {type: StateError}                 | x     | _TypeError | fail wrong-throw
          throws: {type: Box}                        | x     | Box<int>   | pass
          throws: {type: Bo}                         | x     | Box<int>   | fail wrong-throw
          throws: {type: TypeError, message: cast}   | x     | _TypeError | pass
          throws: {type: TypeError, message: other}  | x     | _TypeError | fail wrong-throw
          stdout: y, throws: {type: TypeError}       | x     | _TypeError | fail wrong-output
          diagnostics: [{at: b}]                     | x     | _TypeError | fail missing-error
          """)
  void runsMatchByOutputAndEnding(String expect, String output, String thrownType, String verdict) {
    Thrown thrown =
        thrownType == null ? null : new Thrown(thrownType, List.of("TypeError"), "a bad cast");
    String stdout = output.replace(';', '\n').replace('~', '\r');

    assertThat(verdict(Level.RUN, expect, new Observation.Ran(List.of(), stdout, thrown)))
        .isEqualTo(verdict);
  }

  @Test
  void onlyALowerLevelMayLeaveAProgramUnrun() {
    Observation accepted = new Observation.Analysed(List.of());

    assertThat(verdict(Level.CHECK, "stdout: x", accepted)).isEqualTo("pass");
    assertThat(verdict(Level.RUN, "stdout: x", accepted)).isEqualTo("crash");
    assertThat(verdict(Level.RUN, "stdout: x", new Observation.Analysed(diagnostics("1:?"))))
        .isEqualTo("fail unexpected-error");
  }

  @Test
  void noAnswerNeverPassesANegativeCase() {
    String expect = "diagnostics: [{at: b}]";

    assertThat(verdict(Level.RUN, expect, new Observation.Crashed("c"))).isEqualTo("crash");
    assertThat(verdict(Level.RUN, expect, new Observation.TimedOut("t"))).isEqualTo("timeout");
    assertThat(verdict(Level.RUN, expect, new Observation.Unsupported("u")))
        .isEqualTo("unsupported");
    assertThat(verdict(Level.RUN, expect, new Observation.Ran(diagnostics("2:?"), "", null)))
        .isEqualTo("crash");
  }
}
