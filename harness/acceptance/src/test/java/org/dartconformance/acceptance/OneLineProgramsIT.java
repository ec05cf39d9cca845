package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Emulation;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;
import org.dartconformance.internal.adapters.vm.PinnedVmAdapter;
import org.dartconformance.internal.core.run.Dispatcher;
import org.junit.jupiter.api.Test;

/**
 * Runs the rows of the reference's one-line tests on Dart 3.7, whose results they claim to hold.
 */
class OneLineProgramsIT {
  private static final Path TABLES =
      Conform.HOME.resolve(
          "harness/reference/src/test/resources/org/dartconformance/internal/reference");

  private record Row(String line, String source, Predicate<Observation> expected) {}

  @Test
  void dartGivesWhatEachRowSays() throws Exception {
    Installed.require("dart-3.7");
    List<Row> rows = Emulation.sample("one-line programs on dart-3.7", allRows(), 150);
    List<Program> programs =
        rows.stream().map(row -> new Program(row.source(), Map.of(), Set.of())).toList();
    Settings settings = new Settings(Duration.ofMinutes(2), 1, Isolation.BATCH, Set.of());
    List<String> wrong = new ArrayList<>();

    try (Implementation dart = new PinnedVmAdapter.Dart37().start(settings)) {
      List<Observation> seen = Dispatcher.observe(dart, settings, programs);
      for (int i = 0; i < rows.size(); i++) {
        if (!rows.get(i).expected().test(seen.get(i))) {
          wrong.add(rows.get(i).line() + " gave " + seen.get(i));
        }
      }
    }

    wrong.forEach(System.out::println);
    assertThat(wrong).isEmpty();
  }

  private static List<Row> allRows() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String line : linesOf("inference/accepted.txt")) {
      rows.add(new Row(line, asProgram(line), Observation.Ran.class::isInstance));
    }
    rows.addAll(rejected("inference/rejected.txt", OneLineProgramsIT::asProgram));
    rows.addAll(rejected("parser/invalid-declarations.txt", code -> code + "\nvoid main() {}"));
    rows.addAll(
        rejected(
            "parser/invalid-statements.txt",
            code -> "void test(a, b, c) {\n" + code + "\n}\nvoid main() {}"));
    rows.addAll(coreLibraryRows());
    return rows;
  }

  private static String asProgram(String code) {
    return "import 'dart:async';\n" + code + (code.contains("main(") ? "" : "\nvoid main() {}");
  }

  private static List<Row> rejected(String table, UnaryOperator<String> toProgram)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String line : linesOf(table)) {
      // The last mark counts: "//VM" stands where Dart gives another kind than the rule calls for.
      String kind = line.replaceAll(".* //(?:#|VM) ([a-z-]+).*", "$1");
      rows.add(
          new Row(
              line,
              toProgram.apply(line.substring(0, line.indexOf(" //# "))),
              seen ->
                  kind.equals("accepts") ? seen instanceof Observation.Ran : hasError(seen, kind)));
    }
    return rows;
  }

  private static boolean hasError(Observation seen, String kind) {
    return seen instanceof Observation.Analysed analysed
        && analysed.diagnostics().stream().map(Diagnostic::kind).anyMatch(kind::equals);
  }

  private static List<Row> coreLibraryRows() throws IOException {
    String template = Files.readString(TABLES.resolve("corelib/program.dart.in"));
    List<Row> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(TABLES.resolve("corelib"))) {
      for (Path table : files.filter(file -> file.toString().endsWith(".txt")).sorted().toList()) {
        for (String line : Files.readAllLines(table)) {
          String[] sides = line.split(" ==> ", 2);
          Observation printed = new Observation.Ran(List.of(), sides[1] + "\n", null);
          rows.add(new Row(line, template.formatted(sides[0]), printed::equals));
        }
      }
    }
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static List<String> linesOf(String table) throws IOException {
    return Files.readAllLines(TABLES.resolve(table)).stream()
        .filter(line -> !line.startsWith("//"))
        .toList();
  }
}
