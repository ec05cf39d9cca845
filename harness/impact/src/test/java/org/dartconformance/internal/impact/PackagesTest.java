package org.dartconformance.internal.impact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.CodeFindings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test finds the right file exactly if a planted change shows, and nothing is undecided. */
class PackagesTest {
  private static final String FLAG = "extension-wins";
  private static final String PLAIN = "class A { int get a => 1; }\n";
  private static final String RIVAL = PLAIN + "extension E on A { int get a => 2; }\n";
  private static final String USE = "\nint f(A x) => x.a;";
  private static final String USES_DEP = "import 'package:dep/dep.dart';" + USE;

  @TempDir Path root;
  private TestWorkspace files;

  @BeforeEach
  void createWorkspace() {
    files = new TestWorkspace(root);
  }

  private void assertChanges(CodeFindings code, String... places) {
    assertThat(files.shown(code.errors())).isEmpty();
    assertThat(code.undecided()).isZero();
    assertThat(files.changes(code))
        .containsExactlyElementsOf(
            Stream.of(places).map(place -> place + " silent-change").toList());
  }

  private void putConfig(String folder, String... packages) {
    files.put(
        folder + "/.dart_tool/package_config.json",
        "{\"configVersion\": 2, \"packages\": [" + String.join(",", packages) + "]}");
  }

  private static String entry(String name, String rootUri, String version) {
    return "{\"name\": \"%s\", \"rootUri\": \"%s\", \"packageUri\": \"lib/\", \"languageVersion\": \"%s\"}"
        .formatted(name, rootUri, version);
  }

  @Test
  void aConfigFindsDependenciesWhichAreNotReportedOn() {
    Path dep = files.put("pub cache/dep-1.0/lib/dep.dart", RIVAL + USE + "int wrong = '';");
    putConfig(
        "app",
        entry("dep", dep.getParent().getParent().toUri().toString(), "2.12"),
        entry("app", "../", "3.0"));
    files.putPackage("app", "app", "");
    files.put("app/lib/app.dart", USES_DEP);

    CodeFindings code = files.compare(FLAG, "app/lib");

    assertChanges(code, "app/lib/app.dart:2");
    assertThat(List.of(code.packages(), code.libraries(), code.lines(), code.sites()))
        .containsExactly(1, 1, 2, 1);
  }

  @Test
  void aWorkspacesConfigServesItsMembers() {
    putConfig(".", entry("dep", "../pkgs/other", "3.6"), entry("app", "../pkgs/app", "3.6"));
    files.put("pkgs/other/lib/dep.dart", RIVAL);
    files.putPackage("pkgs/app", "app", "resolution: workspace");
    files.put("pkgs/app/lib/app.dart", USES_DEP);

    assertChanges(files.compare(FLAG, "pkgs/app"), "pkgs/app/lib/app.dart:2");
  }

  @Test
  void configsThatDisagreeAreKeptApart() {
    files.put("cache/one/lib/dep.dart", RIVAL);
    files.put("cache/two/lib/dep.dart", PLAIN);
    for (String name : List.of("one", "two")) {
      putConfig("apps/" + name, entry("dep", "../../../cache/" + name, "3.0"));
      files.put("apps/" + name + "/lib/app.dart", USES_DEP);
    }

    assertChanges(files.compare(FLAG, "apps"), "apps/one/lib/app.dart:2");
  }

  @Test
  void ofTwoPackagesWithOneNameTheNearerIsTaken() {
    for (String checkout : List.of("one", "two")) {
      files.putPackage(checkout + "/dep", "dep", "");
      files.put(checkout + "/dep/lib/dep.dart", checkout.equals("two") ? RIVAL : PLAIN);
      files.putPackage(checkout + "/app", "app", "");
      files.put(checkout + "/app/lib/app.dart", USES_DEP);
    }
    files.putPackage("by-path", "by_path", "dependencies: {dep: {path: ../two/dep}}");
    files.put("by-path/lib/app.dart", USES_DEP);

    CodeFindings code = files.compare(FLAG);

    assertChanges(code, "by-path/lib/app.dart:2", "two/app/lib/app.dart:2");
    assertThat(code.packages()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "x/dep, y/dep, any, the package dep (several have that name)",
    "x/dep, y/dep, ^1.0.0, another version of the package dep",
    "x/dep, y/dep, '>=2.5.0 <3.0.0', another version of the package dep",
    "app/test/dep, app/test/again, any, the package dep"
  })
  void aPackageThatMayBeTheWrongOneIsMissing(
      String first, String second, String versions, String missing) {
    for (String folder : List.of(first, second)) {
      files.putPackage(folder, "dep", "version: 2.1.0-wip");
      files.put(folder + "/lib/dep.dart", RIVAL);
    }
    files.putPackage("app", "app", "dependencies: {dep: '" + versions + "'}");
    files.put("app/lib/app.dart", USES_DEP);

    CodeFindings code = files.compare(FLAG);

    assertThat(code.changes()).isEmpty();
    assertThat(code.missing()).containsExactly(new CodeFindings.Missing(missing, 1));
  }

  @Test
  void aPackageInsideAFixtureIsAFixtureToo() {
    files.putPackage("tool", "tool", "");
    files.putPackage("tool/test/sample", "sample", "");
    files.putPackage("tool/test/sample/sdk/dep", "dep", "");
    files.put("tool/test/sample/sdk/dep/lib/dep.dart", RIVAL);
    files.put("tool/test/sample/lib/sample.dart", USES_DEP);
    files.put("app.dart", USES_DEP);

    CodeFindings code = files.compare(FLAG);

    assertThat(files.changes(code))
        .containsExactly("tool/test/sample/lib/sample.dart:2 silent-change");
    assertThat(code.missing()).containsExactly(new CodeFindings.Missing("the package dep", 1));
  }

  @Test
  void followsPartsCyclesAndUrisThatLeaveLib() {
    files.putPackage("p", "p", "");
    files.put("p/lib/a.dart", "import 'src/b.dart';\nexport 'src/b.dart';\npart 'src/part.dart';");
    files.put("p/lib/src/b.dart", "import '/a.dart';\nexport '../../../a.dart';\n" + RIVAL);
    files.put("p/lib/src/part.dart", "part of 'package:p/a.dart';" + USE);

    assertChanges(files.compare(FLAG), "p/lib/src/part.dart:2");
    assertChanges(files.compare(FLAG, "p/lib/src/part.dart"), "p/lib/src/part.dart:2");
  }

  @Test
  void aConditionalImportChoosesAsTheVmDoesUnlessOnlyTheWebCompiles() {
    files.put(
        "choice.dart",
        "export 'stub.dart' if (dart.library.io) 'io.dart' if (dart.library.js_interop) 'web.dart';");
    files.put("stub.dart", PLAIN);
    files.put("io.dart", RIVAL);
    files.put("web.dart", RIVAL + "class OnlyWeb {}");
    files.put("app.dart", "import 'choice.dart';" + USE);
    files.put("page.dart", "import 'choice.dart';" + USE + " OnlyWeb? w;");

    assertChanges(files.compare(FLAG), "app.dart:2", "page.dart:2");
  }

  @Test
  void aFileCountsOnceHoweverManyLinksLeadToIt() throws IOException {
    files.put("real/a.dart", RIVAL + USE);
    files.put("user.dart", "import 'real/a.dart'; import 'alias/a.dart'; A? a;");
    Files.createSymbolicLink(root.resolve("alias"), root.resolve("real"));
    Files.createSymbolicLink(root.resolve("real/loop"), root);

    CodeFindings code = files.compare(FLAG);

    assertChanges(code, "real/a.dart:4");
    assertThat(code.libraries()).isEqualTo(2);
  }

  @Test
  void anOldPackageGetsTheFlagAndKeepsItsVersionsRules() {
    files.putPackage("p", "p", "environment:\n  sdk: '>=2.12.0-0 <3.0.0'");
    files.put("p/lib/a.dart", RIVAL + USE + "\nclass Mixed with A {}\nint g(int _) => _;");
    files.put("p/lib/b.dart", "var record = (1, 2);");

    CodeFindings code = files.compare(FLAG);

    assertThat(files.changes(code)).containsExactly("p/lib/a.dart:4 silent-change");
    assertThat(files.shown(code.errors())).singleElement().asString().startsWith("p/lib/b.dart:1:");
    assertThat(code.unchanged()).isZero();
  }

  @Test
  void whatNoDartThreeCompilesIsListedAndMissing() {
    files.putPackage("dep", "dep", "environment: {sdk: '>=2.7.0 <3.0.0'}");
    files.put("dep/lib/dep.dart", RIVAL + "int x = null;");
    files.put("app.dart", USES_DEP);
    files.put("future.dart", "// @dart=9.0\n");
    files.put("orphan.dart", "part of nothing;");

    CodeFindings code = files.compare(FLAG);

    assertThat(code.errors()).isEmpty();
    assertThat(code.undecided()).isEqualTo(1);
    assertThat(files.shown(code.skipped()))
        .containsExactly(
            "dep/pubspec.yaml:0: the language version 2.7 is from before null safety",
            "future.dart:0: the reference does not support language version 9.0",
            "orphan.dart:0: it is a part of no library that was analysed");
  }

  @Test
  void namesTheMissingThingsByWhatTheyCost() {
    files.put(
        "a.dart",
        "import 'package:meta/meta.dart';\nimport 'package:test/test.dart';\n@sealed class A {}\nf() => expect(1).a.b;");
    files.put("b.dart", "import 'package:test/test.dart';\nf() => expect(1.isEven);");
    files.put("c.dart", "part 'c.g.dart';\nf() => _$generated();");

    CodeFindings code = files.compare(FLAG);

    assertThat(code.errors()).isEmpty();
    assertThat(code.unchanged()).isZero();
    assertThat(code.sites() - code.undecided()).isEqualTo(1);
    assertThat(code.missing().get(0)).isEqualTo(new CodeFindings.Missing("the package test", 4));
    assertThat(code.missing()).anyMatch(each -> each.name().endsWith("c.g.dart"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pubspec.yaml                   | name: [p                                | :1: invalid YAML
          pubspec.yaml                   | - p                                     | must be a map
          pubspec.yaml                   | version: 1.0.0                          | 'name' is missing
          pubspec.yaml                   | {name: p, environment: {sdk: three}}    | 'three' is not a version constraint
          .dart_tool/package_config.json | {"configVersion": 2, "packages": [      | :1: invalid JSON
          .dart_tool/package_config.json | []                                      | "configVersion": 2
          .dart_tool/package_config.json | {"configVersion": 2, "packages": [{}]}  | needs a "name"
          """)
  void aMalformedFileIsNamedAndTheRestIsAnalysed(String name, String text, String cause) {
    files.putPackage("p", "p", "");
    files.put("p/" + name, text);
    files.put("p/lib/a.dart", RIVAL);
    files.put("p/lib/b.dart", "import 'package:p/a.dart';" + USE);

    CodeFindings code = files.compare(FLAG);

    assertThat(files.shown(code.errors()))
        .singleElement()
        .asString()
        .startsWith("p/" + name)
        .contains(cause);
    assertThat(files.changes(code)).containsExactly("p/lib/b.dart:2 silent-change");
  }

  @Test
  void anUnreadableFileIsNamedAndSpoilsOnlyItsUsers() throws IOException {
    Files.write(
        root.resolve("latin.dart"), "\n// caf\u00e9\n".getBytes(StandardCharsets.ISO_8859_1));
    Files.createSymbolicLink(root.resolve("broken.dart"), root.resolve("nowhere"));
    files.put("a.dart", "import 'latin.dart';\n" + RIVAL + USE + " var b = fromLatin;");

    CodeFindings code = files.compare(FLAG);

    assertThat(files.shown(code.errors()))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .isEqualTo("broken.dart:0: cannot be read: no such file or folder"),
            second -> assertThat(second).startsWith("latin.dart:2: byte 0xE9"));
    assertThat(files.changes(code)).containsExactly("a.dart:5 silent-change");
    assertThat(code.undecided()).isEqualTo(1);
  }
}
