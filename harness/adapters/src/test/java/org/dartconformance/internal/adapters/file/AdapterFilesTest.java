package org.dartconformance.internal.adapters.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tool here is {@code sh}, so that each program can act out what a compiler might do. */
@DisabledOnOs(OS.WINDOWS)
class AdapterFilesTest {
  private static final String TEMPLATE =
      """
      level: run
      command: [sh, "{main}", "{flags}"]
      flags: {variance: [--one, "two words"], extension-types: []}
      exit-codes: {compile-error: 1, uncaught-error: 2}
      diagnostic: '^(?<file>\\S+):(?<line>\\d+): (?<severity>\\w+) (?:\\[(?<code>\\w+)] )?(?<message>.*)'
      kinds:
        - front-end
        - {kind: type-mismatch, patterns: ['^E7$', '^Expected a number']}
      uncaught:
        pattern: '^Uncaught (?:(?<type>\\w+): )?(?<message>.*)'
        types: [{is: [RangeError, ArgumentError], patterns: [out of range, ^_Range]}]
      """;

  @TempDir Path folder;

  private Adapter read(String text) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(folder.resolve("my tools")).resolve("my dart.yaml"), text);
    return new AdapterFiles()
        .read(file, Set.of("variance", "extension-types"), Set.of("syntax", "type-mismatch"));
  }

  private Implementation start(String template, Duration timeout) throws Exception {
    return read(template).start(new Settings(timeout, 1, Isolation.BATCH, Set.of()));
  }

  private Observation observe(String template, String script, String... flags) throws Exception {
    try (Implementation tool = start(template, Duration.ofSeconds(60))) {
      return tool.observe(new Program(script, Map.of("lib/a b.dart", "other"), Set.of(flags)));
    }
  }

  private static Observation printed(String text) {
    return new Observation.Ran(List.of(), text, null);
  }

  private static Diagnostic error(String file, int line, String kind, String message) {
    return new Diagnostic(Diagnostic.Severity.ERROR, file, line, 0, kind, message);
  }

  @Test
  void describesItselfAndAsksForItsVersion() throws Exception {
    try (Implementation tool =
        start(
            TEMPLATE + "version: {command: [echo, Tool 3.10.1-dev on x64]}",
            Duration.ofSeconds(1))) {
      assertThat(tool.descriptor())
          .isEqualTo(
              new Descriptor(
                  "my-dart", "3.10.1-dev", Level.RUN, Set.of("variance", "extension-types")));
    }
  }

  @Test
  void wordsReachTheToolWithNoShellBetween() throws Exception {
    String template =
        TEMPLATE.replace("\"{flags}\"]", "\"{flags}\", '$HOME; *', '{{main}}', '{files}']")
            + "env: {PLACE: '{here}/x'}";

    assertThat(
            observe(template, "for w; do echo \"${w#$PWD/}\"; done; echo \"$PLACE\"", "variance"))
        .isEqualTo(
            printed(
                "--one\ntwo words\n$HOME; *\n{main}\nlib/a b.dart\nmain.dart\n"
                    + folder
                    + "/my tools/x\n"));
  }

  @Test
  void findsDiagnosticsWhateverFormTheirPathsHave() throws Exception {
    String script =
        """
        echo "$PWD/main.dart:1: error [E7] first" >&2
        printf '\\033[31m./main.dart:2: error\\033[0m Expected a number\\r\\n' >&2
        echo "file://$PWD/lib/a%20b.dart:3: error Expected an identifier, but got '.'."
        echo "main.dart:4: note see here"
        echo "main.dart:5: warning odd"
        exit 1
        """;

    assertThat(observe(TEMPLATE, script))
        .isEqualTo(
            new Observation.Analysed(
                List.of(
                    error("main.dart", 1, "type-mismatch", "E7: first"),
                    error("main.dart", 2, "type-mismatch", "Expected a number"),
                    error("lib/a b.dart", 3, "syntax", "Expected an identifier, but got '.'."),
                    new Diagnostic(Diagnostic.Severity.WARNING, "main.dart", 5, 0, null, "odd"))));
  }

  @Test
  void whatAProgramPrintsIsNoDiagnostic() throws Exception {
    assertThat(observe(TEMPLATE, "echo main.dart:1: error no"))
        .isEqualTo(printed("main.dart:1: error no\n"));
  }

  @Test
  void anUncaughtErrorIsTypedByItsNameOrItsText() throws Exception {
    List<String> classes = List.of("RangeError", "ArgumentError");

    assertThat(observe(TEMPLATE, "echo a; echo Uncaught 5 is out of range >&2; exit 2"))
        .isEqualTo(
            new Observation.Ran(
                List.of(), "a\n", new Thrown("RangeError", classes, "5 is out of range")));
    assertThat(observe(TEMPLATE, "echo Uncaught _Range: 5 >&2; exit 2"))
        .isEqualTo(new Observation.Ran(List.of(), "", new Thrown("_Range", classes, "5")));
    assertThat(observe(TEMPLATE, "echo Uncaught Mine: out of range >&2; exit 2"))
        .isEqualTo(
            new Observation.Ran(List.of(), "", new Thrown("Mine", List.of(), "out of range")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo oops >&2; exit 1 | the diagnostic pattern found none\\nstderr:\\noops
          exit 2 | the uncaught pattern found none
          echo main.dart:1: error x >&2 | means success, but the command reported an error
          echo main.dart:1: error x >&2; exit 70 | exit code 70 is not one that the tool should give
          kill -9 $$ | exit code 137
          yes | printed more than the limit
          yes main.dart:1: error x >&2 | printed more than the limit
          """)
  void anAnswerThatDoesNotAddUpIsACrash(String script, String account) throws Exception {
    assertThat(observe(TEMPLATE, script))
        .isInstanceOfSatisfying(
            Observation.Crashed.class,
            crash -> assertThat(crash.detail()).contains(account.replace("\\n", "\n")));
  }

  @Test
  void aHangIsEndedWithAllThatItStarted() throws Exception {
    try (Implementation tool = start(TEMPLATE, Duration.ofMillis(300))) {
      assertThat(tool.observe(new Program("sleep 600; :", Map.of(), Set.of())))
          .isInstanceOf(Observation.TimedOut.class);
      assertThat(ProcessHandle.current().descendants()).isEmpty();
    }
  }

  @Test
  void aSecondStepRunsWhatTheFirstBuilt() throws Exception {
    String template = TEMPLATE + "run: [sh, '{dir}/built']";

    assertThat(observe(template, "echo compiling; echo 'echo ran' >built"))
        .isEqualTo(printed("ran\n"));
    assertThat(observe(template, "echo 'echo main.dart:1: error x >&2; exit 1' >built"))
        .isInstanceOf(Observation.Crashed.class);
  }

  @Test
  void aCheckerMayExitAlikeWithAndWithoutErrors() throws Exception {
    String template =
        "{level: check, command: [sh, main.dart], exit-codes: {compile-error: 0}, diagnostic: '^(?<line>\\d+) bad'}";

    assertThat(observe(template, "echo fine")).isEqualTo(new Observation.Analysed(List.of()));
    assertThat(observe(template, "echo 3 bad"))
        .isEqualTo(new Observation.Analysed(List.of(error("main.dart", 3, null, "3 bad"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no-such-tool | cannot start no-such-tool: No such file
          env, no-such-tool | could not start its command (exit code 127)
          "{env:CONFORM_UNSET}" | dart.yaml:2: the environment variable CONFORM_UNSET is not set
          """)
  void aMissingToolIsAFailureToStartAndNoVerdict(String words, String account) {
    assertThatThrownBy(() -> observe(TEMPLATE.replace("[sh,", "[" + words + ","), ""))
        .isInstanceOf(StartException.class)
        .hasMessageContaining(account);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          level: run | level: runs | :1: unknown level 'runs'; did you mean 'run'?
          level: run | level: parse | :9: 'uncaught' needs level: run
          level: run | name: ../up | :1: 'name' must be
          level: run | format: 2 | :1: this release reads format 1
          level: run | startup: -1 | :1: 'startup' must be from 0
          command: | comand: | :2: unknown key 'comand'; did you mean 'command'?
          [sh, "{main}", "{flags}"] | sh main.dart | :2: write the command as a list of words
          [sh, "{main}", "{flags}"] | [] | :2: the command is empty
          "{main}" | "{mian}" | :2: unknown placeholder 'mian'; did you mean 'main'?
          "{main}" | {main} | :2: an item of 'command' must be text; put it in quotes
          "{main}" | tool.py | :2: the command runs in the program's folder
          "{flags}" | "-x{flags}" | :2: {flags} stands for several words
          "{flags}" | x | :3: no command has "{flags}"
          variance: | varience: | :3: unknown flag 'varience'
          compile-error: 1 | ok: 1 | :4: 'compile-error' is missing
          uncaught-error: 2 | ok: 0 | :4: 'uncaught-error' here and the key 'uncaught' go together
          <line> | <row> | :5: the pattern needs a group for the line
          <file> | <fiel> | :5: unknown group 'fiel'; did you mean 'file'?
          <file> | P<file> | :5: invalid regular expression
          kind: type-mismatch | kind: mismatch | :8: unknown kind 'mismatch'
          """)
  void aFaultIsNamedWithItsLine(String right, String wrong, String fault) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("my tools")).resolve("tool.py"), "");

    assertThatThrownBy(() -> read(TEMPLATE.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("my dart.yaml" + fault);
  }

  @Test
  void aWorkerThatDiesIsACrashEvenIfItsChildHoldsThePipe() throws Exception {
    String worker =
        """
        worker:
          - sh
          - -c
          - |
            echo '{"type":"hello","protocol":1,"name":"w","version":"1","level":"run","flags":[]}'
            read -r hello; read -r batch; sleep 3 & exit 5
        """;

    try (Implementation tool = start(worker, Duration.ofSeconds(2))) {
      assertThat(tool.observe(new Program("", Map.of(), Set.of())))
          .isEqualTo(new Observation.Crashed("the worker ended with exit code 5"));
    }
  }

  @Test
  void aWorkerStartsInTheFilesFolder() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("my tools")).resolve("worker.sh"),
        """
        echo '{"type":"hello","protocol":1,"name":"w","version":"1","level":"check","flags":[]}'
        read -r hello; read -r batch
        echo '{"type":"analysed","id":1,"diagnostics":[{"line":1,"message":"E1"}]}'
        """);

    assertThat(observe("{worker: [sh, worker.sh], kinds: {kind: syntax, patterns: E1}}", ""))
        .isEqualTo(new Observation.Analysed(List.of(error("main.dart", 1, "syntax", "E1"))));
  }
}
