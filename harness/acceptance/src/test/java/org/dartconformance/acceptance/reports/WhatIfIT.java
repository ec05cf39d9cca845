package org.dartconformance.acceptance.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.results.FindingsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code whatif} on the reference. */
class WhatIfIT {
  @TempDir Path folder;

  private void put(String name, String text) throws IOException {
    Path file = folder.resolve("project").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private Conform whatIf(String flag, Object... more) {
    Conform call =
        Conform.call(
            Stream.concat(Stream.of("whatif", flag, "--no-sdk", "--out", folder), Stream.of(more))
                .toArray());
    assertThat(call.exitCode()).as(call.err()).isZero();
    return call;
  }

  /** Each finding's effect by the last step of its id, from a file that fits the schema. */
  private Map<String, String> effects(String flag) throws IOException {
    String json = Files.readString(folder.resolve("whatif-" + flag + ".json"));
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Conform.HOME.resolve("schemas/whatif.schema.json")))
                .validate(json, InputFormat.JSON))
        .isEmpty();
    Map<String, String> effects = new TreeMap<>();
    for (JsonNode finding : new ObjectMapper().readTree(json).get("findings")) {
      effects.put(finding.get("id").asText().replaceAll(".*/", ""), finding.get("effect").asText());
    }
    return effects;
  }

  @Test
  void findsEachEffectInAUsersProject() throws IOException {
    String shadow = "import '../lib/c.dart';\nextension E on C { %s }\n";
    put("pubspec.yaml", "name: project\n");
    put("lib/c.dart", "part 'part.dart';\nclass C { String get who => 'instance'; }\n");
    put("lib/part.dart", "part of 'c.dart';\n");
    put(".dart_tool/hidden.dart", "not Dart");
    put(
        "bin/silent.dart",
        shadow.formatted("String get who => 'extension';") + "void main() => print(C().who);\n");
    put("bin/library.dart", shadow.formatted("int get who => 1;") + "String name() => C().who;\n");
    put(
        "bin/legal.dart",
        shadow.formatted("int get who => 1;") + "void main() => print(C().who.isOdd);\n");

    Conform call = whatIf("extension-wins", folder.resolve("project"));

    assertThat(effects("extension-wins"))
        .isEqualTo(
            Map.of(
                "silent.dart", "silent-change",
                "library.dart", "stops-compiling",
                "legal.dart", "starts-compiling"));
    assertThat(call.out())
        .startsWith("Silently changed (1)")
        .containsSubsequence(
            "off prints: instance", "on  prints: extension", "bin/library.dart:3:22")
        .contains("1 start compiling, 1 unchanged\n");
  }

  @Test
  void showsAChangeInALibraryWithItsLineAndBothMeanings() throws IOException {
    put(
        "greet.dart",
        """
        class User { String get name => 'Ada'; }
        extension Polite on User { String get name => 'Ms Lovelace'; }
        String greet(User u) => u.name; // \u001b[31m
        """);

    Conform call = whatIf("extension-wins", folder.resolve("project"));

    assertThat(effects("extension-wins")).isEqualTo(Map.of("greet.dart", "silent-change"));
    assertThat(call.out())
        .containsSubsequence(
            "greet.dart:3:27\n",
            "    | String greet(User u) => u.name; // \\u{1b}[31m\n",
            "    |                           ^^^^\n",
            "off: the getter 'name' of the class 'User'",
            "on:  the getter 'name' of the extension 'Polite'",
            "silent-change: read",
            "333.33",
            "Decided 1 of 1 use (100.0%)",
            "1 silently changed");
  }

  @Test
  void alwaysWritesTheListsOfTheContract() throws IOException {
    put("a.dart", "int a = 1;");
    put("lints/rules.yaml", "linter: {}");

    whatIf("extension-wins", folder.resolve("project/a.dart"), folder.resolve("project/lints"));

    assertThat(effects("extension-wins")).isEmpty();
    assertThat(Files.readString(folder.resolve("whatif-extension-wins.json")))
        .contains("\"errors\" : [ ]", "\"changes\" : [ ]", "\"undecided\" : 0");
  }

  @Test
  void aLibraryWithAnErrorIsListedAndNotUnchanged() throws IOException {
    put("a.dart", "int a = '';");
    put("data.yaml", "cases: [not, ours]");

    Conform call = whatIf("extension-wins", folder.resolve("project"));

    assertThat(call.out())
        .containsSubsequence("Errors without the flag", "data.yaml:1", "a.dart:1:9: ");
    assertThat(FindingsFile.read(folder).get(0).unchanged()).isZero();
  }

  @Test
  void refusesCodeOfWhichNothingCanBeRead() throws IOException {
    Path latin = Files.write(folder.resolve("a.dart"), new byte[] {'/', '/', (byte) 0xE9, '\n'});

    Conform call = Conform.call("whatif", "extension-wins", latin, "--out", folder);

    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains("a.dart:1: byte 0xE9");
  }

  @Test
  void execAndWhatIfTakeTheFilesOfAConditionalImport() throws IOException {
    put("stub.dart", "const who = 'stub';");
    put(
        "on the vm.dart",
        "class C { get a => 'vm'; } extension E on C { get a => 'extension'; } final who = C().a;");
    put(
        "main.dart",
        "import /* a */ 'stub' '.dart'\n  if (dart.library.io) 'on%20the%20vm.dart';\nmain() => print(who);");
    Path program = folder.resolve("project/main.dart");

    assertThat(Conform.call("exec", program)).isEqualTo(new Conform(0, "vm\n", ""));
    whatIf("extension-wins", program);
    assertThat(effects("extension-wins")).isEqualTo(Map.of("main.dart", "silent-change"));
    whatIf("extension-wins", program, "--no-run");
    assertThat(effects("extension-wins")).isEmpty();
  }

  @Test
  void extensionWinsSilentlyChangesShippedCases() throws IOException {
    whatIf("extension-wins");

    assertThat(effects("extension-wins"))
        .containsEntry("after-the-member-is-added", "silent-change")
        .doesNotContainValue("undecided");
  }

  @ParameterizedTest
  @ValueSource(strings = {"static-extensions", "enum-parse"})
  void anAdditiveDesignSilentlyChangesNoShippedCase(String flag) throws IOException {
    whatIf(flag);

    assertThat(effects(flag).values())
        .contains("starts-compiling")
        .doesNotContain("silent-change", "undecided");
  }

  @Test
  void takesTheCasesOfProposalsOnlyWhenAsked() throws IOException {
    Path cases = Conform.HOME.resolve("cases/enum-parsing");
    whatIf("enum-parse", cases);
    Set<String> shipped = effects("enum-parse").keySet();
    whatIf("enum-parse", cases, "--proposals");

    assertThat(effects("enum-parse").keySet())
        .containsAll(shipped)
        .hasSizeGreaterThan(shipped.size());
  }
}
