package org.dartconformance.internal.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.impact.workspace.PlatformChoice;
import org.dartconformance.internal.input.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Analyses code against a small SDK in the style of a real one. */
class SdkTest {
  private static final String FLAG = "extension-wins";

  @TempDir Path root;
  private TestWorkspace files;

  @BeforeEach
  void createWorkspace() {
    files = new TestWorkspace(root);
  }

  private Path putSdk(String folder) {
    String lib = folder + "/lib/";
    files.put(
        lib + "core/core.dart",
        """
        library dart.core;
        import "dart:_internal";
        export "dart:async" show Future, Stream;
        part "object.dart";
        final class Null {} final class bool {} sealed class num {} abstract final class double extends num {}
        abstract final class int extends num { external bool get isEven; }
        abstract final class String {} abstract class Symbol {} abstract interface class Type {}
        abstract final class Function {} abstract final class Record {} abstract interface class StackTrace {}
        abstract mixin class Iterable<E> {} abstract interface class List<E> implements Iterable<E> {}
        abstract interface class Set<E> implements Iterable<E> {} abstract interface class Map<K, V> {}
        abstract interface class Enum { int get index; }
        @Since("3.4") const inferred = 1;
        """);
    files.put(
        lib + "core/object.dart",
        "part of dart.core;\nclass Object { const Object(); external bool operator ==(Object o); }");
    files.put(
        lib + "async/async.dart",
        "abstract class Future<T> {} abstract class FutureOr<T> {} abstract class Stream<T> {}");
    files.put(lib + "internal/internal.dart", "class Since { const Since(String version); }");
    files.put(lib + "io/io.dart", "part 'file.dart';");
    files.put(
        lib + "io/file.dart",
        "part of 'io.dart';\nabstract interface class File { external factory File(String path); int get size native; }");
    return root.resolve(folder);
  }

  private void putApp(String version, String code) {
    files.putPackage("app", "app", "environment: {sdk: ^" + version + ".0}");
    files.put("app/lib/app.dart", "import 'dart:io';\n" + code);
  }

  @Test
  void readsSignaturesFromItsSources() {
    files.use(PlatformChoice.of(putSdk("sdk")));
    putApp(
        "3.0",
        "extension on File { int get size => 0; }\nenum E { a }\nf() => [File('').size, inferred.isEven, E.a.index];");

    CodeFindings code = files.compare(FLAG, "app");

    assertThat(code.errors()).isEmpty();
    assertThat(code.undecided()).isZero();
    assertThat(files.changes(code)).containsExactly("app/lib/app.dart:4 silent-change");
    assertThat(code.changes().get(0).off())
        .isEqualTo("the getter 'size' of the class 'File' (dart:io)");
  }

  @ParameterizedTest
  @CsvSource({"3.4, , 3", "3.5, , 0", "3.5, 3.5.3, 3", "3.6, 3.5.3, 0"})
  void whatItLacksIsAnErrorOnlyIfItIsAsNewAsThePackage(String wanted, String release, int errors) {
    files.use(PlatformChoice.of(putSdk("sdk")));
    if (release != null) {
      files.put("sdk/version", release + "\n");
    }
    putApp(wanted, "f(File file) => [file.newer, Newer(), File('', newer: 1)];");

    CodeFindings code = files.compare(FLAG, "app");

    assertThat(code.errors()).hasSize(errors);
    assertThat(code.undecided()).isEqualTo(errors == 0 ? 2 : 0);
  }

  @ParameterizedTest
  @CsvSource({"3.10, 1", "3.11, 0"})
  void theBuiltInLibraryHasAReleaseToo(String wanted, int errors) {
    files.putPackage("app", "app", "environment: {sdk: ^" + wanted + ".0}");
    files.put("app/lib/app.dart", "f() => int.newer;");

    assertThat(files.compare(FLAG, "app").errors()).hasSize(errors);
  }

  @Test
  void isFoundThroughTheConfigThenTheVariableThenThePath() throws IOException {
    Path onPath = putSdk("flutter/bin/cache/pkg/sky_engine");
    Files.createDirectory(root.resolve("bin"));
    Files.createSymbolicLink(root.resolve("bin/dart"), files.put("flutter/bin/dart", ""));
    Path named = putSdk("named");
    Path configured = putSdk("engine");
    Map<String, String> both =
        Map.of("PATH", root.resolve("bin").toString(), "DART_SDK", named.toString());
    putApp("3.0", "");

    assertThat(platformWith(Map.of())).isEqualTo("the built-in library");
    assertThat(Path.of(platformWith(Map.of("PATH", both.get("PATH")))))
        .isEqualTo(onPath.toRealPath());
    assertThat(platformWith(both)).isEqualTo(named.toString());
    files.put(
        "app/.dart_tool/package_config.json",
        "{\"configVersion\": 2, \"packages\": [{\"name\": \"sky_engine\", \"rootUri\": \"../../engine\"}]}");
    assertThat(platformWith(both)).isEqualTo(configured.toString());
  }

  private String platformWith(Map<String, String> environment) {
    files.use(PlatformChoice.found(environment));
    return files.compare(FLAG, "app").platforms().get(0);
  }

  @Test
  void aFolderThatIsNoSdkIsRefused() {
    assertThatThrownBy(() -> PlatformChoice.of(root))
        .hasMessageContaining("it needs lib/core/core.dart");

    files.use(PlatformChoice.of(putSdk("sdk")));
    files.put("sdk/lib/core/object.dart", "part of dart.core;");
    putApp("3.0", "");

    assertThatThrownBy(() -> files.compare(FLAG, "app"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("dart:core without the classes [Object]");
  }
}
