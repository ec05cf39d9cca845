package org.dartconformance.internal.cli.co19;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class ImporterTest {
  private static final String MAIN = "main() {}\n";
  private static final String MARKER = "// ^\n// [analyzer] unspecified\n// [cfe] unspecified\n";

  @TempDir Path root;

  private void write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private List<Importer.Summary> run(String... folders) {
    return new Importer(Set.of("dot-shorthands", "extension-types"))
        .run(List.of(folders).stream().map(root::resolve).toList(), root.resolve("out"));
  }

  private Map<String, Object> imported(String id) throws IOException {
    assertThat(run("Area/Topic").get(0).skipped()).isEmpty();
    Map<String, List<Map<String, Object>>> file =
        new Yaml().load(Files.readString(root.resolve("out/co19-topic/" + id + ".yaml")));
    return file.get("cases").get(0);
  }

  @Test
  void aTestWithNoMarkerMustComplete() throws IOException {
    write("Area/Topic/deep/Sum_A01_t02.dart", MAIN);
    write("Area/Topic/deep/unused_lib.dart", "");
    assertThat(imported("deep-sum-a01-t02"))
        .isEqualTo(
            Map.of(
                "id",
                "deep-sum-a01-t02",
                "title",
                "deep/Sum_A01_t02.dart",
                "source",
                MAIN,
                "expect",
                Map.of("completes", true)));
  }

  @Test
  void helpersMoveIntoTheCaseAndStillFindEachOther() throws IOException {
    write("Area/Topic/a_t01.dart", "import '../../Utils/check.dart';\npart \"a_part.dart\";\n");
    write("Area/Topic/a_part.dart", "part of 'a_t01.dart';\n");
    write("Utils/check.dart", "export '../Area/main.dart';\npart 'more.dart';\n");
    write("Utils/more.dart", "part of 'check.dart';\n");
    write("Area/main.dart", "import '../'\n 'Area/Topic/a_t01.dart';\n");
    assertThat(imported("a-t01"))
        .containsEntry("source", "import 'Utils/check.dart';\npart \"a_part.dart\";\n")
        .containsEntry(
            "files",
            Map.of(
                "a_part.dart", "part of 'main.dart';\n",
                "Utils/check.dart", "export '../_main.dart';\npart 'more.dart';\n",
                "Utils/more.dart", "part of 'check.dart';\n",
                "_main.dart", "import 'main.dart'\n;\n"));
  }

  @Test
  void aHelperOfSeveralTestsIsStoredOnce() throws IOException {
    write("Utils/check.dart", "check() {}\n");
    write("Area/Topic/a_t01.dart", "import '../../Utils/check.dart';\nimport 'a_lib.dart';\n");
    write("Area/Topic/a_lib.dart", "own() {}\n");
    write("Area/Topic/deep/b_t01.dart", "import '../../../Utils/check.dart';\n");
    assertThat(imported("a-t01")).containsEntry("files", Map.of("a_lib.dart", "own() {}\n"));
    assertThat(root.resolve("out/co19-topic/shared").toFile().list()).hasSize(1);
    assertThat(root.resolve("out/co19-topic/deep-b-t01.yaml")).content().doesNotContain("check()");
    assertThat(Suite.load(Home.locate(), List.of(root.resolve("out"))).named())
        .extracting(each -> each.files().get("Utils/check.dart"))
        .containsExactly("check() {}\n", "check() {}\n");
  }

  @Test
  void aSecondImportReplacesSharedFilesButNoEditedOne() throws IOException {
    write("Topic/a_t01.dart", "import 'lib.dart';");
    write("Topic/b_t01.dart", "import 'lib.dart';");
    write("Topic/lib.dart", "old() {}");
    run("Topic");
    write("Topic/lib.dart", "fresh() {}");
    File[] shared = run("Topic").get(0).output().resolve("shared").toFile().listFiles();
    assertThat(shared).hasSize(1);
    assertThat(shared[0]).hasContent("fresh() {}");

    Files.writeString(shared[0].toPath(), "mine");
    assertThatThrownBy(() -> run("Topic")).hasMessageContaining("is not from an import");
    assertThat(shared[0]).hasContent("mine");
  }

  @Test
  void markersCountInHelpersAndOnMissingImports() throws IOException {
    write("Area/Topic/a_t01.dart", "import 'a_lib.dart';\nimport 'absent.dart';\n" + MARKER);
    write("Area/Topic/a_lib.dart", "int x = '';\n" + MARKER);
    List<Object> errors = List.of(Map.of("line", 2), Map.of("line", 1, "file", "a_lib.dart"));
    assertThat(imported("a-t01")).containsEntry("expect", Map.of("diagnostics", errors));
  }

  @Test
  void onlyATestThatUsesTheAsyncHelpersMustAnnounceSuccess() throws IOException {
    write("Utils/wait.dart", "asyncStart() => print('unittest-suite-wait-for-done');\n");
    write("Area/Topic/a_t01.dart", "import '../../Utils/wait.dart';\nmain() => asyncStart();\n");
    write("Area/Topic/a_t02.dart", "import '../../Utils/wait.dart';\n// asyncStart\n" + MAIN);
    assertThat(imported("a-t01"))
        .containsEntry("expect", Map.of("prints", List.of("unittest-suite-success")));
    assertThat(imported("a-t02")).containsEntry("expect", Map.of("completes", true));
  }

  @Test
  void experimentsBecomeFlagsOrAreAlreadyPartOfTheLanguage() throws IOException {
    write(
        "Area/Topic/a_t01.dart",
        "// SharedOptions=--enable-experiment=inline-class,records"
            + " --enable-experiment=dot-shorthands\n// Requirements=nnbd-strong\n");
    assertThat(imported("a-t01"))
        .containsEntry("needs", List.of("dot-shorthands", "extension-types"));
  }

  @Test
  void testsOfDart313AreTakenOnceTheSuiteHasTheirFlags() throws IOException {
    write(
        "Topic/a_t01.dart",
        "// @dart = 3.13\n// SharedOptions=--enable-experiment=primary-constructors,private-named-parameters\n");
    Importer importer = new Importer(Set.of("primary-constructors", "private-named-parameters"));
    Importer.Summary summary =
        importer.run(List.of(root.resolve("Topic")), root.resolve("out")).get(0);
    assertThat(summary.output().resolve("a-t01.yaml"))
        .content()
        .contains("- primary-constructors", "- private-named-parameters", "// @dart = 3.13");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"  indented\n", "trailing \n\n\n", "\ttab", "é\u0085\u2028😀\0", "no: 1", "true"})
  void theSourceIsKeptExactly(String source) throws IOException {
    write("Area/Topic/a_t01.dart", source);
    assertThat(imported("a-t01")).containsEntry("source", source);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "int x = ''; //# 01: compile-time error | 1: it is a multitest",
        "/// @runtime-error | 1: @runtime-error names no place",
        "// SharedOptions=--enable-experiment=macros | 1: the suite has no flag for experiment"
            + " macros",
        "// SharedOptions=-Dkey=value | 1: a case cannot ask for SharedOptions=-Dkey=value",
        "// Requirements=nnbd-weak | 1: a case cannot ask for Requirements=nnbd-weak",
        "// OtherResources=data.txt | 1: a case cannot ask for OtherResources=data.txt",
        "import 'dart:html'; | 1: dart:html needs a browser",
        "import 'absent.dart'; | 1: 'absent.dart' does not exist",
        "import 'package:a/a.dart'; | 1: 'package:a/a.dart' is no relative path of a Dart file",
        "import 'notes.txt'; | 1: 'notes.txt' is no relative path of a Dart file",
        "x;~// ^~// [cfe] unspecified | ` no error is expected of both front ends`"
      })
  void whatNoCaseCanSayIsSkippedWithItsReason(String source, String reason) throws IOException {
    write("Topic/a_t01.dart", source.replace('~', '\n'));
    write("Topic/a_t02.dart", MAIN);
    write("Topic/notes.txt", "not Dart");
    Importer.Summary summary = run("Topic").get(0);
    assertThat(summary.imported()).isEqualTo(1);
    assertThat(summary.skipped()).singleElement().asString().contains("a_t01.dart:" + reason);
    assertThat(summary.output().resolve("skipped.txt")).content().contains(reason);
    assertThat(summary.output().resolve("a-t01.yaml")).doesNotExist();
  }

  @Test
  void aHelperInALegacyEncodingIsNamed() throws IOException {
    write("Topic/a_t01.dart", "import 'a_lib.dart';");
    Files.writeString(root.resolve("Topic/a_lib.dart"), "\n// café au lait", ISO_8859_1);
    assertThat(run("Topic").get(0).skipped().get(0)).contains("a_lib.dart:2: byte 0xE9");
  }

  @Test
  void namesThatCollideStayApart() throws IOException {
    write("One/Topic/a_b_t01.dart", MAIN);
    write("One/Topic/a/b_t01.dart", MAIN);
    write("Two/Topic/c_t01.dart", MAIN);
    assertThat(run("One/Topic", "Two/Topic", "One/Topic")).hasSize(2);
    assertThat(root.resolve("out/co19-topic").toFile().list())
        .containsExactlyInAnyOrder("a-b-t01.yaml", "a-b-t01-2.yaml");
    assertThat(root.resolve("out/co19-topic-2/c-t01.yaml")).exists();
  }

  @Test
  void aSecondImportReplacesTheFirst() throws IOException {
    write("Topic/old_t01.dart", MAIN);
    write("Topic/new_t01.dart", "import 'absent.dart';");
    run("Topic");
    Files.move(root.resolve("Topic/old_t01.dart"), root.resolve("Topic/absent.dart"));
    assertThat(run("Topic").get(0).output().toFile().list()).containsExactly("new-t01.yaml");
  }

  @Test
  void allFaultsAreReportedAndNothingIsWritten() throws IOException {
    write("Good/a_t01.dart", MAIN);
    write("Empty/a_lib.dart", "");
    write("Taken/a_t01.dart", MAIN);
    write("out/co19-taken/a-t01.yaml", "mine");
    assertThatThrownBy(() -> run("Good", "Empty", "Absent", "Taken"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Empty: holds no co19 test")
        .hasMessageContaining("Absent: no such folder")
        .hasMessageContaining("a-t01.yaml: is not from an import");
    assertThat(root.resolve("out/co19-good")).doesNotExist();
    assertThat(root.resolve("out/co19-taken/a-t01.yaml")).hasContent("mine");
  }
}
