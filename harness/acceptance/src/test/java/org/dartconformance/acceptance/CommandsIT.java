package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.internal.adapters.vm.PinnedVmAdapter;
import org.dartconformance.internal.core.model.Rule;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsIT {
  @TempDir Path folder;

  private Path write(String name, String text) {
    AtomicFile.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  @Test
  void theSuitePassesCheckAndEveryKnownFailureIsExplained() {
    Conform check = Conform.call("check");

    assertThat(check.exitCode()).as(check.err()).isZero();
    assertThat(check.out()).startsWith("No faults.");
  }

  @Test
  void listGivesTheContractsKeys() throws IOException {
    Path file =
        write(
            "f/c.yaml",
            "cases: [{id: a, source: p, expect: {diagnostics: [{at: p}]}, under: {enum-parse: {stdout: x, desugared: q}}}]");

    JsonNode list = Json.MAPPER.readTree(Conform.call("list", "--json", file).out());

    assertThat(list)
        .map(
            each ->
                Stream.of("id", "feature", "rules", "needs", "negative", "desugared")
                    .map(key -> each.get(key).toString().replace("\"", ""))
                    .toList()
                    .toString())
        .containsExactly(
            "[f/a, f, [], [], true, false]", "[f/a@enum-parse, f, [], [enum-parse], false, true]");
  }

  @Test
  void showPrintsACaseWithItsRules() {
    Suite suite = Suite.load(Home.locate(), List.of());
    TestCase first = suite.cases().get(0);
    Rule rule =
        Rule.find(suite.vocabulary().features(), first.feature(), first.rules().get(0))
            .orElseThrow();

    assertThat(Conform.call("show", first.id()).out())
        .contains(first.title(), rule.text(), first.source().lines().findFirst().orElseThrow());
    assertThat(Conform.call("show", first.id() + "x").err())
        .contains("did you mean '" + first.id() + "'?");
  }

  @Test
  void execRunsAProgramWithTheFilesThatItImports() {
    write("lib/e.dart", "enum E { one }");
    Path program =
        write("bin/my tool.dart", "import '../lib/e.dart';\nvoid main() => print(E.parse('one'));");

    assertThat(Conform.call("exec", program, "--enable", "enum-parse"))
        .isEqualTo(new Conform(0, "E.one\n", ""));
    Conform without = Conform.call("exec", program);
    assertThat(without.exitCode()).isEqualTo(1);
    assertThat(without.err()).contains("my tool.dart:2:", "[undefined-member]");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          run --filter nothing-has-this-id                                | no case is selected
          run --feature varience                                          | did you mean 'variance'?
          run --impl dart-3.8                                             | unknown implementation 'dart-3.8'
          run no/such.yaml                                                | no/such.yaml: no such file
          run --expectations no/such.yaml                                 | no/such.yaml: cannot be read
          run --out pom.xml                                               | is not a folder
          run --shard 0/2                                                 | there is no shard 0/2
          run --jobs 0                                                    | jobs must be
          run --timeout NaN                                               | the timeout must be
          run --isolation proces                                          | did you mean 'process'?
          run --forse                                                     | --force
          rnu                                                             | run
          exec x.dart --enable enum-pars                                  | did you mean 'enum-parse'?
          exec x.dart --enable extension-wins,extension-clash-error       | contradict each other
          install reference                                               | is not fetched
          """)
  void badUsageGivesExit2AndNoStackTrace(String line, String message) {
    Conform call = Conform.call((Object[]) line.split(" "));

    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void anImplementationThatCannotStartGivesExit3() throws Exception {
    ProcessBuilder process = Conform.process("run", "--impl", "dart", "--out", folder);
    process.environment().put("DART_SDK", folder.toString());

    Conform run = Conform.finish(process);

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).contains("has no bin/dart");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theUsersOwnSdkIsFoundThroughDartSdk() throws Exception {
    Installed.require("dart-3.7");
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("bin")).resolve("dart"),
        new PinnedVmAdapter.Dart37().binary().file());
    ProcessBuilder process =
        Conform.process("exec", write("a.dart", "void main() => print(1 + 1);"), "--impl", "dart");
    process
        .environment()
        .putAll(
            Map.of(
                "DART_SDK",
                folder.toString(),
                "CONFORM_CACHE",
                folder.resolve("cache").toString()));

    assertThat(Conform.finish(process)).isEqualTo(new Conform(0, "2\n", ""));
  }
}
