package org.dartconformance.internal.impact;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.input.Names;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A line that ends in {@code //# effect form column} has that change, and no other line has any.
 */
class PlantedChangesTest {
  private static final String MODEL =
      """
      class Box {
        int get size => 1;
        set size(int value) {}
        int operator +(int other) => 1;
        int operator -() => 1;
        bool operator <(int other) => true;
        int operator [](int index) => 1;
        void operator []=(int index, int value) {}
        int measure() => 1;
        int call() => 1;
        String get label => '';
        int get count => 1;
        int get untouched => 1;
      }
      extension Rival on Box {
        int get size => 2;
        set size(int value) {}
        int operator +(int other) => 2;
        int operator -() => 2;
        bool operator <(int other) => false;
        int operator [](int index) => 2;
        void operator []=(int index, int value) {}
        int measure() => 2;
        int call() => 2;
        Object get label => 2;
        num get count => 2;
        int get extra => 2;
      }
      """;

  private TestWorkspace files;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) {
    files = new TestWorkspace(folder);
  }

  private CodeFindings assertFindsTheMarked(String flag, String model, String code) {
    files.putPackage("model", "model", "environment: {sdk: ^3.0.0}");
    files.put("model/lib/model.dart", model);
    files.putPackage("app", "app", "environment: {sdk: ^3.10.0}");
    String source = "import 'package:model/model.dart';\n" + code;
    files.put("app/lib/app.dart", source);
    List<String> marked = new ArrayList<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      for (String mark : Stream.of(lines.get(i).split(" //# ")).skip(1).toList()) {
        marked.add(i + 1 + ": " + mark);
      }
    }

    CodeFindings found = files.compare(flag);

    assertThat(found.changes())
        .extracting(
            each ->
                each.line()
                    + ": "
                    + Names.of(each.effect())
                    + " "
                    + each.form()
                    + " "
                    + markedText(each))
        .containsExactlyInAnyOrderElementsOf(marked);
    assertThat(found.undecided()).isZero();
    return found;
  }

  private static String markedText(CodeFindings.Change change) {
    CodeFindings.Excerpt source = change.source();
    return source.text().substring(source.start(), source.start() + source.length());
  }

  @Test
  void findsEachFormOfMemberUse() {
    CodeFindings found =
        assertFindsTheMarked(
            "extension-wins",
            MODEL,
            """
            void f(Box b, Box? maybe, dynamic d) {
              b.size; //# silent-change read size
              b.size = 1; //# silent-change write size
              b.size += 1; //# silent-change read size //# silent-change write size
              maybe?.size; //# silent-change read size
              b + 1; //# silent-change operator +
              -b; //# silent-change operator -
              b[0]; //# silent-change index-read [
              b[0] = 1; //# silent-change index-write [
              b..untouched..measure(); //# silent-change call measure
              if (b case Box(size: 1)) {} //# silent-change read size
              if (b case < 1) {} //# silent-change operator <
              var torn = b.measure; //# silent-change tear-off measure
              b(); //# silent-change implicit-call (
              var count = b.count; //# silent-change read count
              print([count, b.untouched, b.extra, d.size, Rival(b).size, torn]);
              String label = b.label; //# stops-compiling read label
            }
            """);

    CodeFindings.Change first = found.changes().get(0);
    assertThat(first.column()).isEqualTo(5);
    assertThat(first.packageName()).isEqualTo("app");
    assertThat(first.off()).startsWith("the getter 'size' of the class 'Box'");
    assertThat(first.on()).startsWith("the getter 'size' of the extension 'Rival'");
    assertThat(found.errors()).isEmpty();
    assertThat(found.unchanged()).isEqualTo(1);
  }

  @Test
  void whatFollowsFromANewErrorIsNoSilentChange() {
    assertFindsTheMarked(
        "extension-wins",
        "class A { List<int> get all => []; }\nextension E on A { int get all => 0; }\nT first<T>(List<T> list) => list[0];",
        "f(A a) => first(a.all).isEven; //# stops-compiling read all");
  }

  @Test
  void findsStaticsAndShorthandsThatStartCompiling() {
    CodeFindings found =
        assertFindsTheMarked(
            "static-extensions",
            """
            class Point { Point(); }
            extension More on Point {
              static Point origin() => Point();
              static Point get unit => Point();
            }
            """,
            """
            var a = Point.origin(); //# starts-compiling read origin
            Point b = .unit; //# starts-compiling read unit
            Point c = .new();
            """);

    assertThat(found.errors()).hasSize(2);
    assertThat(found.unchanged()).isEqualTo(1);
  }

  @Test
  void findsAnInjectedConstructorInADependencyThatNeedsTheFlag() {
    files.put(
        "dep/more.dart",
        "class Point {}\nextension More on Point { factory Point.origin() => Point(); }");
    files.put("app/a.dart", "import '../dep/more.dart';\nvar a = new Point.origin();");

    CodeFindings found = files.compare("static-extensions", "app");

    assertThat(files.changes(found)).containsExactly("app/a.dart:2 starts-compiling");
    assertThat(found.changes().get(0).form()).isEqualTo("construct");
    assertThat(found.changes().get(0).on())
        .startsWith("the constructor 'origin' of the extension 'More'");
  }

  @Test
  void findsWhatStopsCompilingBesideAMissingPackage() {
    files.put("ext.dart", "extension Twice on int { int get twice => 2; }");
    files.put("a.dart", "import 'package:gone/gone.dart';\nimport 'ext.dart';\nvar a = 1.twice;");

    CodeFindings found = files.compare("extension-opt-in");

    assertThat(files.changes(found)).containsExactly("a.dart:3 stops-compiling");
    assertThat(found.changes().get(0).on())
        .isEqualTo(
            "an error: The type 'int' has no member 'twice'. It could come from the package gone.");
  }

  @Test
  void findsADeclarationThatStopsCompiling() {
    assertFindsTheMarked(
        "extension-clash-error",
        "class A { int get a => 1; }",
        "extension E on A { int get a => 2; } //# stops-compiling extension-clash a");
  }

  @Test
  void findsANewWarning() {
    assertFindsTheMarked(
        "unsafe-variance-warning",
        "",
        "class A<T> { void Function(T)? f; } //# warnings-change unsafe-variance f");
  }

  @Test
  void findsAStaticTypeThatChangesWhereNoUseDoes() {
    files.put("dep/meta.dart", "abstract class Named {}\nclass A static implements Named {}");
    files.put("app/a.dart", "import '../dep/meta.dart';\nvar types = [A];\nvar again = types;");

    CodeFindings found = files.compare("metaobjects", "app");

    assertThat(files.changes(found)).containsExactly("app/a.dart:2 silent-change");
    assertThat(found.changes().get(0).form()).isEqualTo("static-type");
    assertThat(markedText(found.changes().get(0))).isEqualTo("A");
  }

  @ParameterizedTest
  @CsvSource({"extension-wins", "extension-clash-error"})
  void anExtensionThatOnlyMayApplyChangesNothing(String flag) {
    files.put(
        "ext.dart",
        """
        import 'package:gone/gone.dart';
        extension OnMissing on Gone { int get length => 0; }
        extension OnInts on List<int> { int get first => 0; }
        """);
    files.put(
        "a.dart",
        """
        import 'package:gone/gone.dart';
        import 'ext.dart';
        class A extends Gone { String name = ''; int length = 0; }
        f(List<Gone> list, A a) => ['a'.length, list.first, a.name, a.length];
        """);

    CodeFindings found = files.compare(flag, "a.dart");

    assertThat(found.changes()).isEmpty();
    assertThat(found.sites()).isEqualTo(4);
    assertThat(found.undecided()).isEqualTo(2);
  }

  @Test
  void theArgumentsOfAnUndecidedCallDoNotChangeTheirType() {
    files.put(
        "a.dart",
        """
        import 'package:gone/gone.dart';
        class A extends Gone {}
        extension on A { void scale(double by) {} }
        f(A a) => a.scale(2);
        """);

    CodeFindings found = files.compare("extension-wins");

    assertThat(found.changes()).isEmpty();
    assertThat(found.undecided()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "covariance-check-message, 0",
    "assertions, 0",
    "virtual-statics, 1",
    "enum-parse, 1"
  })
  void aFlagThatChangesOnlyTheRunTimeLeavesNoLibraryKnownToBeUnchanged(String flag, int unchanged) {
    files.put("a.dart", "int a = 1;");

    CodeFindings found = files.compare(flag);

    assertThat(found.unchanged()).isEqualTo(unchanged);
    assertThat(found.runTimeOnly()).isEqualTo(unchanged == 0);
  }

  @Test
  void cutsALongLineAroundTheChange() {
    String padding = "0, ".repeat(500);
    files.put("a.dart", MODEL + "f(Box b) => [" + padding + "b.size, " + padding + "];");

    CodeFindings.Change change = files.compare("extension-wins").changes().get(0);

    assertThat(change.source().text()).startsWith("...").endsWith("...").hasSizeLessThan(300);
    assertThat(markedText(change)).isEqualTo("size");
  }
}
