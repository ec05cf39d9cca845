package org.dartconformance.internal.reference.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.reference.TestPlatform.PLATFORM;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResolutionTableTest {
  private static final String LIBRARY =
      """
      class C {
        const C();
        const C.named();
        static const zero = C();
        static int count = 0;
        int get g => 1;
        set g(int value) {}
        int m() => 1;
        int Function() get f => m;
        int call() => 1;
        int operator [](int i) => i;
        void operator []=(int i, int value) {}
        C operator -() => this;
        bool operator <(int other) => true;
      }
      typedef A = C;
      extension E on C {
        String get g => '';
      }
      int top() => 1;
      """;

  private static final String BEFORE =
      """
      import 'lib.dart';
      import 'lib.dart' as p;
      class D extends C {
        void test(C c, C? n, dynamic d, ({int x}) r) async {
      """;

  /** Each use in the statement, as "text access naming traits". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c.g;                 | g READ RECEIVER []
          c.g = 1;             | g WRITE RECEIVER []
          c.m;                 | m TEAR_OFF RECEIVER []
          n?.m();              | m CALL RECEIVER [NULL_AWARE]
          n?..g..[0];          | g READ RECEIVER [NULL_AWARE, CASCADE]; [ INDEX_READ RECEIVER [NULL_AWARE, CASCADE]
          c.g += 1;            | g READ RECEIVER [COMPOUND]; g WRITE RECEIVER [COMPOUND]; += OPERATOR RECEIVER [COMPOUND]
          c[0]++;              | [ INDEX_READ RECEIVER [COMPOUND]; [ INDEX_WRITE RECEIVER [COMPOUND]; ++ OPERATOR RECEIVER [COMPOUND]
          -c != n;             | - OPERATOR RECEIVER []; != OPERATOR RECEIVER []
          c();                 | ( IMPLICIT_CALL RECEIVER []
          c.f();               | f READ RECEIVER []; ( IMPLICIT_CALL RECEIVER []
          Function x = c;      | c IMPLICIT_TEAR_OFF RECEIVER []
          m();                 | m CALL BARE []
          super.g;             | g READ SUPER []
          E(c).g;              | g READ EXPLICIT_EXTENSION []
          p.top();             | top CALL BARE [PREFIXED]
          C.count = 1;         | count WRITE DECLARATION []
          C();                 | C CONSTRUCT DECLARATION []
          const p.A.named();   | named CONSTRUCT ALIAS [CONSTANT, PREFIXED]
          C.new;               | new TEAR_OFF DECLARATION []
          C x = .named();      | named CONSTRUCT SHORTHAND []
          var C(:g) = c;       | g READ RECEIVER [PATTERN]
          if (c case < 1) {}   | < OPERATOR RECEIVER [PATTERN]
          if (c case .zero) {} | zero READ SHORTHAND [PATTERN, CONSTANT]
          """)
  void recordsTheFormOfEachUse(String statement, String expected) {
    List<String> forms = new ArrayList<>();
    for (Use use : usesIn(statement)) {
      String text = use.file().text().substring(use.offset(), use.offset() + use.length());
      forms.add(text + " " + use.access() + " " + use.naming() + " " + use.traits());
    }
    assertThat(String.join("; ", forms)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          c.g;      | C         | int     | the getter 'g' of the class 'C' (lib.dart)
          E(c).g;   | C         | String  | the getter 'g' of the extension 'E' (lib.dart)
          C.count;  | C         | int     | the static field 'count' of the class 'C' (lib.dart)
          A();      | C         | C       | the unnamed constructor of the class 'C' (lib.dart)
          top();    | null      | int     | the function 'top' (lib.dart)
          r.x;      | ({int x}) | int     | a field of the record
          d.x();    | dynamic   | dynamic | a member that is looked up at run time
          """)
  void recordsWhatEachUseMeans(String statement, String receiver, String type, String meaning) {
    assertThat(usesIn(statement))
        .singleElement()
        .satisfies(
            use -> {
              assertThat(String.valueOf(use.receiver())).isEqualTo(receiver);
              assertThat(use.type()).hasToString(type);
              assertThat(use.meaning().words()).isEqualTo(meaning);
            });
  }

  @Test
  void aUseAfterAnErrorIsUndecided() {
    List<Use> uses = usesIn("c.missing.g;");
    assertThat(uses.get(0).meaning().words()).isEqualTo("a compile-time error (undefined-member)");
    assertThat(uses).extracting(Use::isUndecided).containsExactly(false, true);
  }

  @Test
  void twoAnalysesDifferOnlyWhereADesignChangesTheMeaning() {
    List<Use> off = usesIn("c.g; c.m();");
    List<Use> on = usesIn("c.g; c.m();", "extension-wins");
    assertThat(on).extracting(Use::key).isEqualTo(off.stream().map(Use::key).toList());
    assertThat(on.get(0).meaning().words())
        .contains("extension 'E'")
        .isNotEqualTo(off.get(0).meaning().words());
    assertThat(on.get(1).meaning().words()).isEqualTo(off.get(1).meaning().words());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n?.f().isEven",
        "const <({int a})>[]",
        "new C.named()",
        "<int, int>{1: 2}",
        "'a${c.g}b' 'c'",
        "c is! List<List<int>>",
        "d as int Function()?",
        "switch (c) { _ => 1 }",
        "(int a) { return a; }",
        "<T>(T a) => -c",
        "c..g = 1..m()",
        "c.g++",
        "List<int>.filled",
        "n == null ? (1, #a.b) : await d![0]"
      })
  void findsTheWholeRangeOfAnExpression(String expression) {
    assertThat(typesIn("var x = " + expression + ";"))
        .first()
        .asString()
        .startsWith(expression + ": ");
  }

  @Test
  void recordsTheTypeOfEachValue() {
    assertThat(typesIn("if (n != null) n.f().isEven; c.g++; C x = const .named();"))
        .containsExactly(
            "n != null: bool",
            "n: C?",
            "null: Null",
            "n.f().isEven: bool",
            "n.f(): int",
            "n: C",
            "c.g++: int",
            "c: C",
            "const .named(): C");
  }

  @Test
  void leavesOutWhatIsNotAskedFor() {
    ResolutionTable table = analyse(ResolutionTable.ofUses(ResolutionTableTest::isMain), "c.g;");
    assertThat(table.files()).extracting(SourceFile::path).containsExactly(Program.MAIN);
    assertThat(table.typesIn(table.files().get(0))).isEmpty();
    assertThat(analyse(ResolutionTable.NONE, "c.g;").files()).isEmpty();
  }

  private static boolean isMain(SourceFile file) {
    return file.path().equals(Program.MAIN);
  }

  private static List<Use> usesIn(String statements, String... flags) {
    ResolutionTable table =
        analyse(ResolutionTable.ofUses(ResolutionTableTest::isMain), statements, flags);
    return table.usesIn(table.files().get(0));
  }

  private static List<String> typesIn(String statements) {
    ResolutionTable table =
        analyse(ResolutionTable.ofUsesAndTypes(ResolutionTableTest::isMain), statements);
    SourceFile file = table.files().get(0);
    return table.typesIn(file).stream()
        .map(range -> file.text().substring(range.start(), range.end()) + ": " + range.type())
        .toList();
  }

  private static ResolutionTable analyse(
      ResolutionTable table, String statements, String... flags) {
    Program program =
        new Program(
            BEFORE + statements + "\n}}\nvoid main() {}", Map.of("lib.dart", LIBRARY), Set.of());
    ProgramCompiler.compile(PLATFORM, program, Designs.features(List.of(flags)), table);
    return table;
  }
}
