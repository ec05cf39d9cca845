package org.dartconformance.internal.adapters.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.adapters.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The SDK's tools are played by scripts that answer in the formats of the SDK's source. */
@DisabledOnOs(OS.WINDOWS)
class SdkToolsTest {
  private static final Settings SETTINGS =
      new Settings(Duration.ofSeconds(60), 1, Isolation.BATCH, Set.of());

  /** Each file is what the analyzer says of it, with a mark for its path. */
  private static final String ANALYZER =
      """
      echo "$1 $2" $(cat analysis_options.yaml) >>"$0.log"
      if grep -rq CRASH .; then echo 'The analysis server shut down unexpectedly.' >&2; exit 4; fi
      echo 'A notice on first use.'
      echo "ERROR|SYNTACTIC_ERROR|MISSING_IDENTIFIER|$PWD/canary.dart|1|14|1|Expected an identifier."
      find "$PWD" -path '*/p[0-9]*/*.dart' | while read -r file; do sed "s#@#$file#" "$file"; done
      exit 3
      """;

  /** The program is the compiler's script. */
  private static final String COMPILER = "echo \"$*\" >>\"$0.log\"; . ./main.dart";

  @TempDir Path folder;

  private Sdk sdk(String script) throws IOException {
    Path dart = Files.writeString(folder.resolve("dart"), script);
    return new Sdk(
        List.of("sh", dart.toString()), "3.10.0", Set.of("dot-shorthands"), Set.of("variance"));
  }

  private List<String> invocations() throws IOException {
    return Files.readAllLines(folder.resolve("dart.log"));
  }

  private static Program program(String source, String... flags) {
    return new Program(source, Map.of(), Set.of(flags));
  }

  private List<Observation> analyse(String script, Program... programs) throws Exception {
    Observation[] seen = new Observation[programs.length];
    try (Analyzer analyzer = new Analyzer("dart-analyzer", sdk(script), SETTINGS)) {
      analyzer.observeAll(List.of(programs), (index, observation) -> seen[index] = observation);
    }
    return List.of(seen);
  }

  private Observation compile(CompilerAdapter compiler, Program program) throws Exception {
    try (Implementation started = compiler.on(sdk(COMPILER), SETTINGS)) {
      return started.observe(program);
    }
  }

  private static Observation rejected(
      String file, int line, int column, String kind, String message) {
    return new Observation.Analysed(
        List.of(new Diagnostic(Diagnostic.Severity.ERROR, file, line, column, kind, message)));
  }

  @Test
  void theAnalyzerTakesManyProgramsInOneInvocationForEachSetOfExperiments() throws Exception {
    List<Observation> seen =
        analyse(
            ANALYZER,
            program(
                "ERROR|COMPILE_TIME_ERROR|UNDEFINED_OPERATOR|@|3|5|1|No '\\|' in a\\\\b\\nhere.\n"),
            program("INFO|LINT|PREFER_FINAL|@|1|1|1|A hint.\n", "dot-shorthands"),
            new Program(
                "",
                Map.of(
                    "lib/a.dart", "ERROR|SYNTACTIC_ERROR|EXPECTED_TOKEN|@|2|1|1|Expected ';'.\n"),
                Set.of()),
            program("WARNING|STATIC_WARNING|DEAD_CODE|@|4|2|1|Dead code.\n", "variance"),
            program("", "enum-parse"));

    assertThat(seen)
        .containsExactly(
            rejected(
                "main.dart", 3, 5, "undefined-member", "UNDEFINED_OPERATOR: No '|' in a\\b\nhere."),
            new Observation.Analysed(List.of()),
            rejected("lib/a.dart", 2, 1, "syntax", "EXPECTED_TOKEN: Expected ';'."),
            new Observation.Analysed(
                List.of(
                    new Diagnostic(
                        Diagnostic.Severity.WARNING,
                        "main.dart",
                        4,
                        2,
                        null,
                        "DEAD_CODE: Dead code."))),
            new Observation.Unsupported("needs enum-parse"));
    assertThat(invocations())
        .containsExactly(
            "analyze --format=machine",
            "analyze --format=machine analyzer: enable-experiment: [variance]");
  }

  @Test
  void onlyTheProgramThatCrashesTheAnalyzerIsBlamed() throws Exception {
    List<Observation> seen = analyse(ANALYZER, program(""), program("CRASH"), program(""));

    assertThat(List.of(seen.get(0), seen.get(2))).containsOnly(new Observation.Analysed(List.of()));
    assertThat(seen.get(1).toString())
        .startsWith("Crashed")
        .contains("exit code 4", "shut down unexpectedly");
  }

  @Test
  void aCrashThatNoProgramCausesAloneIsARestart() throws Exception {
    String crashesOnTwo =
        "if [ -d p0 ] && [ -d p1 ]; then echo 'Out of memory' >&2; exit 4; fi\n" + ANALYZER;
    try (Analyzer analyzer = new Analyzer("dart-analyzer", sdk(crashesOnTwo), SETTINGS)) {
      analyzer.observeAll(
          List.of(program(""), program("")),
          (index, seen) -> assertThat(seen).isInstanceOf(Observation.Analysed.class));

      assertThat(analyzer.restarts())
          .containsExactly(
              new Restart(
                  "dart analyze gave no whole answer (exit code 4)", 4, "Out of memory", false));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "grep -q variance analysis_options.yaml, dot-shorthands variance",
    "false, dot-shorthands"
  })
  void theAnalyzerClaimsOnlyTheFlagsThatAreOn(String varianceIsOn, String flags) throws Exception {
    String script =
        """
        echo "ERROR|SYNTACTIC_ERROR|MISSING_IDENTIFIER|$PWD/canary.dart|1|14|1|Expected an identifier."
        %s || grep -rl '<out ' "$PWD" | sed 's/.*/ERROR|SYNTACTIC_ERROR|EXPERIMENT_NOT_ENABLED|&|1|1|1|Off./'
        exit 3
        """
            .formatted(varianceIsOn);
    try (Implementation analyzer = new AnalyzerAdapter().on(sdk(script), SETTINGS)) {
      assertThat(analyzer.descriptor().flags()).containsExactlyInAnyOrder(flags.split(" "));
    }
  }

  @Test
  void anAnalyzerThatLookedAtNothingPassesNothing() throws Exception {
    assertThat(analyse("exit 0", program("")).get(0)).isInstanceOf(Observation.Crashed.class);
    assertThatThrownBy(() -> Sdk.tried(new Analyzer("dart-analyzer", sdk("exit 0"), SETTINGS)))
        .isInstanceOf(StartException.class)
        .hasMessageContaining("needs a full Dart SDK");
  }

  @ParameterizedTest
  @CsvSource({
    "AMBIGUOUS_EXTENSION_MEMBER_ACCESS, ambiguous-extension",
    "ARGUMENT_TYPE_NOT_ASSIGNABLE, type-mismatch",
    "DOT_SHORTHAND_MISSING_CONTEXT, undefined-member",
    "UNDEFINED_NAMED_PARAMETER, argument-mismatch",
    "UNDEFINED_IDENTIFIER, undefined-name",
    "UNCHECKED_USE_OF_NULLABLE_VALUE, nullable-receiver",
    "CONST_WITH_NON_CONST, not-constant",
    "EXTENSION_CONFLICTING_STATIC_AND_INSTANCE, name-clash",
    "AWAIT_IN_WRONG_CONTEXT, syntax",
    "ASSIGNMENT_TO_FINAL, undefined-member",
    "EXTENSION_TYPE_IMPLEMENTS_ITSELF, cyclic-declaration",
    "EXTENSION_TYPE_INHERITED_MEMBER_CONFLICT, name-clash",
    "CONST_CONSTRUCTOR_WITH_NON_FINAL_FIELD, not-constant",
    "PRIMARY_CONSTRUCTOR_CANNOT_REDIRECT, invalid-constructor",
    "PRIVATE_NAMED_PARAMETER_DUPLICATE_PUBLIC_NAME, name-clash",
    "UNQUALIFIED_REFERENCE_TO_STATIC_MEMBER_OF_EXTENDED_TYPE, undefined-name",
    "EMPTY_STRUCT,"
  })
  void mapsTheAnalyzersCodes(String code, String kind) {
    assertThat(Analyzer.kinds().kindOf(code)).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/analyzer-language-codes.txt")
  void mapsEveryCodeOfTheLanguage(String code) {
    assertThat(Analyzer.kinds().kindOf(code)).isNotNull();
  }

  @Test
  void mapsOnlyToTheSuitesKinds() throws IOException {
    String declared = Files.readString(Path.of("../../cases/diagnostics.yaml"));

    assertThat(Analyzer.kinds().kinds())
        .isNotEmpty()
        .allMatch(kind -> declared.contains("- id: " + kind + "\n"));
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 254})
  void readsTheErrorsOfCompileExe(int exitCode) throws Exception {
    String script =
        """
        cat >&2 <<END
        $PWD/main.dart:2:9: Error: Undefined name 'x'.
        main.dart:1:1: Error: this line is quoted source
                ^
        conform_entry.dart:4:35: Error: Undefined name 'main'.
        Error: AOT compilation failed
        END
        """;

    assertThat(compile(new CompilerAdapter.Aot(), program(script + "exit " + exitCode, "variance")))
        .isEqualTo(rejected("main.dart", 2, 9, "undefined-name", "Undefined name 'x'."));
    assertThat(invocations())
        .containsExactly(
            "compile exe --enable-experiment=variance -o conform_program.exe conform_entry.dart");
  }

  @Test
  void runsTheExecutable() throws Exception {
    String script =
        """
        echo Generated: it
        printf '#!/bin/sh\\necho hello\\necho conform-uncaught StateError Error no >&2\\nexit 255' >"$4"
        chmod +x "$4"
        """;

    assertThat(compile(new CompilerAdapter.Aot(), program(script)))
        .isEqualTo(
            new Observation.Ran(
                List.of(), "hello\n", new Thrown("StateError", List.of("Error"), "no")));
  }

  @Test
  void readsTheErrorsOfCompileJs() throws Exception {
    assumeTrue(Node.any().isPresent(), "Node.js is not installed");
    String errors =
        "printf '%s\\n' FILE:4:35: \"Error: Undefined name 'main'.\" 'Error: Compilation failed.'; exit 1";

    assertThat(compile(new CompilerAdapter.Js(), program(errors.replace("FILE", "lib/a.dart"))))
        .isEqualTo(rejected("lib/a.dart", 4, 35, "undefined-name", "Undefined name 'main'."));
    assertThat(compile(new CompilerAdapter.Js(), program(errors.replace("FILE", Guarded.ENTRY))))
        .isEqualTo(rejected("main.dart", 0, 0, "invalid-directive", "No 'main' method found."));
  }

  @Test
  void runsJavaScriptWithMicrotasksFirstAndStopsAtAnUncaughtError() throws Exception {
    assumeTrue(Node.any().isPresent(), "Node.js is not installed");
    String script =
        """
        cat >"$4" <<END
        self.setTimeout(() => { dartPrint('timer'); throw new Error('conform-uncaught E Error no'); }, 0);
        self.setTimeout(() => dartPrint('too late'), 0);
        self.scheduleImmediate(() => dartPrint('100% microtask'));
        END
        """;

    assertThat(compile(new CompilerAdapter.Js(), program(script)))
        .isEqualTo(
            new Observation.Ran(
                List.of(), "100% microtask\ntimer\n", new Thrown("E", List.of("Error"), "no")));
  }
}
