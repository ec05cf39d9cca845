package org.dartconformance.internal.reference.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dartconformance.internal.reference.TestPlatform.PLATFORM;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is missing causes no error, and spoils only the uses that depend on it. */
class UnknownThingsTest {
  private static final String IMPORTS =
      "import 'package:gone/gone.dart'; import 'package:gone/gone.dart' as p;\n";

  private final ResolutionTable table = ResolutionTable.ofUses(file -> !file.isPlatform());

  private Problems analyse(String source, Map<String, String> files) {
    Program program = new Program(source, files, Set.of());
    Analysis analysis =
        new Analysis(PLATFORM, new ProgramSources(program), Features.SHIPPED, table);
    analysis.check(List.of(analysis.load(Program.MAIN)));
    return analysis.problems();
  }

  private List<String> errorsIn(String source) {
    return analyse(source, Map.of()).diagnostics().stream().map(Diagnostic::kind).toList();
  }

  static Stream<String> rows() throws IOException {
    try (InputStream in = UnknownThingsTest.class.getResourceAsStream("with-unknown.txt")) {
      return new String(in.readAllBytes(), UTF_8).lines().filter(row -> !row.startsWith("//"));
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void causesNoError(String row) {
    assertThat(analyse(IMPORTS + row, Map.of()).diagnostics()).isEmpty();
  }

  @Test
  void aSwitchFromBeforePatternsMayCoverAnUnknownEnum() {
    String source = "int f(Gone g) { switch (g) { case Gone.a: return 1; } }";

    assertThat(errorsIn("// @dart=2.12\n" + IMPORTS + source)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          import 'package:a/a.dart'; f() { gone(); int x = ''; }                   | type-mismatch
          import 'package:a/a.dart'; f() { g(() { gone(); }); int x = ''; }        | type-mismatch
          import 'package:a/a.dart'; f() => gone(1 + '');                          | type-mismatch
          import 'package:a/a.dart'; f() => _private;                              | undefined-name
          import 'package:a/a.dart'; class A {} f() => A.b;                        | undefined-member
          import 'package:a/a.dart'; class A extends Gone {} String f(A a) => a;   | type-mismatch
          import 'package:a/a.dart' as p; f() => gone;                             | undefined-name
          import 'package:a/a.dart' show other; f() => gone;                       | undefined-name
          import 'package:a/a.dart' show other; f() => 1.gone;                     | undefined-member
          import 'package:a/a.dart' hide gone; f() => gone;                        | undefined-name
          import 'dart:typed_data'; Uint33List? a;                                 | undefined-name
          """)
  void hidesNoErrorThatItCouldNotMend(String source, String kind) {
    assertThat(errorsIn(source)).containsExactly(kind);
  }

  @Test
  void passesThroughExportsAndTheirCombinators() {
    Problems problems =
        analyse(
            "import 'a.dart'; f() => [shown, hidden];",
            Map.of("a.dart", "export 'package:a/a.dart' show shown;"));

    assertThat(problems.diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("'hidden'");
  }

  @Test
  void aNameThatAMissingLibraryShowsHidesThePlatforms() {
    assertThat(errorsIn("import 'package:a/a.dart' show Duration; int f(Duration d) => d;"))
        .isEmpty();
  }

  @Test
  void spoilsOnlyTheUsesThatDependOnIt() {
    analyse(
        IMPORTS
            + """
            class A extends Gone { int own = 0; m(x) => [own.isEven, inherited, x.omitted]; }
            f(String s) => gone(s.length).after;
            """,
        Map.of());

    assertThat(table.usesIn(table.files().get(0)))
        .extracting(use -> use.name() + (use.isUndecided() ? "?" : ""))
        .containsExactly("own", "isEven", "inherited?", "omitted?", "gone?", "length", "after?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          import 'dart:io'; main() {}                            | the library dart:io
          import 'package:a/a.dart'; main() { int x = ''; }      | the URI package:a/a.dart
          import 'dart:typed_data'; main() => Uint32List(1);     | Uint32List of dart:typed_data
          main() => Uri.base;                                    | Uri.base of dart:core
          """)
  void runningSuchAProgramIsUnsupported(String source, String construct) {
    Program program = new Program(source, Map.of(), Set.of());

    assertThatThrownBy(() -> ProgramCompiler.compile(PLATFORM, program, Features.SHIPPED))
        .isInstanceOf(UnsupportedConstruct.class)
        .hasMessage(construct);
  }

  @Test
  void platformsShareNoType() {
    Platform other = Platform.builtIn();
    Program program = new Program("main() { List<num> all = [1, 2.5]; }", Map.of(), Set.of());

    assertThat(other.core().intType()).isNotEqualTo(PLATFORM.core().intType());
    assertThat(ProgramCompiler.compile(other, program, Features.SHIPPED).diagnostics()).isEmpty();
  }
}
