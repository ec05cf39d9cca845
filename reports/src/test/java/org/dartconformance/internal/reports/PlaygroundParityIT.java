package org.dartconformance.internal.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's worker must observe just what the reference observes on the JVM. */
class PlaygroundParityIT {
  private static final Path REFERENCE_TESTS =
      Path.of(System.getProperty("conform.home"), "harness/reference/src/test");
  private static final int PROGRAMS_PER_CALL = 50;

  /** Answers in ASCII, since WebDriver cannot carry half of a surrogate pair. */
  private static final String RUN_ALL =
      """
      (async () => {
        worker.timeLimitSeconds = 100;
        const answers = [];
        for (const {files = {}, flags = []} of JSON.parse(arguments[0])) {
          answers.push(await worker.ask('run', Object.entries(files), flags));
        }
        return JSON.stringify(answers).replace(/[^ -~]/g,
            (unit) => '\\\\u' + unit.charCodeAt(0).toString(16).padStart(4, '0'));
      })()
      """;

  @TempDir static Path folder;
  private static Browser browser;
  private static Implementation reference;

  @BeforeAll
  static void start() throws Exception {
    String site = PlaygroundSite.write(folder, Fixtures.result("f/ok", Outcome.PASS));
    browser = Browser.start();
    browser.open(site + "playground.html");
    browser.find("#results[aria-busy=false]");
    reference = PlaygroundSite.referenceOnTheJvm();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
    if (reference != null) {
      reference.close();
    }
  }

  @Test
  void everyCaseOfTheSuite() throws Exception {
    Map<String, Program> programs = programsOf(List.of());

    assertThat(programs).hasSizeGreaterThan(1000);
    assertThat(differences(programs)).isEmpty();
  }

  @Test
  void theCoreLibraryRows() throws Exception {
    Path tables =
        REFERENCE_TESTS.resolve("resources/org/dartconformance/internal/reference/corelib");
    String template = Files.readString(tables.resolve("program.dart.in"));
    Map<String, Program> programs = new LinkedHashMap<>();
    try (Stream<Path> files = Files.list(tables)) {
      for (Path table : files.filter(file -> file.toString().endsWith(".txt")).toList()) {
        for (String row : Files.readAllLines(table)) {
          String expression = row.split(" ==> ")[0];
          programs.put(expression, program(template.formatted(expression)));
        }
      }
    }

    assertThat(programs).hasSizeGreaterThan(100);
    assertThat(differences(programs)).isEmpty();
  }

  @Test
  void generatedIntegersAndDoubles() throws Exception {
    Map<String, Program> programs = new LinkedHashMap<>();
    for (String expression : new NumberExpressions(Long.getLong("numbers.seed", 1)).generate()) {
      programs.put(
          expression, program("import 'dart:math';\nmain() => print(" + expression + ");"));
    }

    assertThat(differences(programs)).isEmpty();
  }

  @Test
  void theReferencesOwnRunningCasesAreAlikeOrTooDeep() throws Exception {
    Map<String, Program> programs = programsOf(List.of(REFERENCE_TESTS.resolve("cases/running")));

    assertThat(programs).isNotEmpty();
    assertThat(differences(programs))
        .allSatisfy(
            difference -> assertThat(difference).contains("Unsupported[", "browser’s stack"))
        .hasSizeLessThan(programs.size() / 10);
  }

  private static Program program(String source) {
    return new Program(source, Map.of(), Set.of());
  }

  private static Map<String, Program> programsOf(List<Path> paths) {
    Map<String, Program> programs = new LinkedHashMap<>();
    for (TestCase testCase : Suite.load(Home.locate(), paths).cases()) {
      programs.put(testCase.id(), testCase.program());
    }
    return programs;
  }

  private static List<String> differences(Map<String, Program> programs) throws Exception {
    List<String> names = List.copyOf(programs.keySet());
    List<String> differences = new ArrayList<>();
    for (int from = 0; from < names.size(); from += PROGRAMS_PER_CALL) {
      List<String> batch = names.subList(from, Math.min(names.size(), from + PROGRAMS_PER_CALL));
      JsonNode answers = inTheBrowser(batch.stream().map(programs::get).toList());
      for (int i = 0; i < batch.size(); i++) {
        Observation expected = reference.observe(programs.get(batch.get(i)));
        Observation actual = observation(answers.get(i));
        if (!actual.equals(expected)) {
          differences.add(
              batch.get(i) + "\n  JVM:     " + expected + "\n  browser: " + actual + "\n");
        }
      }
    }
    System.out.println(names.size() + " programs, " + differences.size() + " differ in Chromium");
    return differences;
  }

  private static JsonNode inTheBrowser(List<Program> programs) throws IOException {
    String request =
        Json.MAPPER.writeValueAsString(
            programs.stream()
                .map(each -> Map.of("files", each.allFiles(), "flags", each.flags()))
                .toList());
    return Json.MAPPER.readTree((String) browser.evaluate(RUN_ALL, request));
  }

  private static Observation observation(JsonNode answer) {
    List<Diagnostic> diagnostics =
        answer.path("diagnostics").valueStream().map(PlaygroundParityIT::diagnostic).toList();
    String detail = answer.path("detail").asText();
    return switch (answer.get("status").asText()) {
      case "ran" ->
          new Observation.Ran(
              diagnostics,
              answer.get("stdout").asText(),
              answer.has("thrown") ? thrown(answer.get("thrown")) : null);
      case "rejected" -> new Observation.Analysed(diagnostics);
      case "unsupported" -> new Observation.Unsupported(detail);
      case "timeout" -> new Observation.TimedOut(detail);
      default -> new Observation.Crashed(detail);
    };
  }

  private static Thrown thrown(JsonNode thrown) {
    return new Thrown(
        thrown.get("type").asText(),
        thrown.get("supertypes").valueStream().map(JsonNode::asText).toList(),
        thrown.get("message").asText());
  }

  private static Diagnostic diagnostic(JsonNode diagnostic) {
    return new Diagnostic(
        Diagnostic.Severity.valueOf(diagnostic.get("severity").asText().toUpperCase(Locale.ROOT)),
        diagnostic.get("file").asText(),
        diagnostic.get("line").asInt(),
        diagnostic.get("column").asInt(),
        diagnostic.get("kind").asText(),
        diagnostic.get("message").asText());
  }
}
