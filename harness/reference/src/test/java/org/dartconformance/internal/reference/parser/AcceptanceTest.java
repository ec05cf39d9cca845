package org.dartconformance.internal.reference.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.MarkedRow;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Declaration.ClassDeclaration;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the parser accepts and rejects, and on which line. */
class AcceptanceTest {
  static List<String> valid() {
    return Stream.concat(
            Parsed.snippets("valid-declarations").stream(),
            Parsed.snippets("valid-statements").stream().map(Parsed::inFunction))
        .toList();
  }

  static List<String> invalid() {
    return Stream.concat(
            invalidDeclarations().stream().map(line -> MarkedRow.parse(line).code()),
            invalidStatements().stream()
                .map(line -> Parsed.inFunction(MarkedRow.parse(line).code())))
        .toList();
  }

  static List<String> invalidDeclarations() {
    return Parsed.snippets("invalid-declarations");
  }

  static List<String> invalidStatements() {
    return Parsed.snippets("invalid-statements");
  }

  @ParameterizedTest
  @MethodSource("valid")
  void acceptsValidSyntax(String program) {
    assertThat(Parsed.of(program).errors()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("invalidDeclarations")
  void rejectsAnInvalidDeclaration(String line) {
    MarkedRow row = MarkedRow.parse(line);
    assertRejectedOnItsLineAlone(row, "\n" + row.code() + "\nvoid after() {}\n");
  }

  @ParameterizedTest
  @MethodSource("invalidStatements")
  void rejectsAnInvalidStatement(String line) {
    MarkedRow row = MarkedRow.parse(line);
    assertRejectedOnItsLineAlone(row, Parsed.inFunction(row.code()));
  }

  private static void assertRejectedOnItsLineAlone(MarkedRow row, String program) {
    Parsed parsed = Parsed.of(program);
    row.assertIsFirstOf(parsed.errors());
    assertThat(parsed.errorLines()).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      extension-opt-in | import 'a.dart' as a use A, B show A use *;
      static-extensions | extension E on C { factory C.f() => C(); C.g() : this(); }
      static-extension-declarations | static extension E<X> on C<X> { factory C() = D; }
      default-scopes | f(int x in S, {int y in p.S = .a}) => switch (x) in S { .a => 1 };
      variance | class C<in A, out B, inout out> {}
      virtual-statics | mixin C { abstract static C.n(); abstract static int get g; }
      metaobjects | class C<X extends A static extends I> static implements I, J {}
      """)
  void syntaxOfAProposalNeedsItsFlag(String flag, String program) {
    assertThat(Parsed.of(program, flag).errors()).isEmpty();
    assertThat(Parsed.of(program).errors())
        .isNotEmpty()
        .allMatch(error -> error.message().contains("'" + flag + "'"));
    assertThat(Parsed.of("// @dart=3.9\n" + program, flag).errors()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3.12 | 3.13 | class C(var int x) {}
      3.12 | 3.13 | class C;
      3.12 | 3.13 | class C { new(); }
      3.12 | 3.13 | class C { factory named() => throw 0; }
      3.12 | 3.13 | extension type E(final int i,) {}
      3.12 | 3.13 | extension type E([i]) {}
      3.11 | 3.12 | class C { int? _x; C({this._x}); }
      3.9 | 3.10 | E e = .a;
      3.7 | 3.8 | var l = [?a];
      3.5 | 3.6 | var n = 1_000;
      3.2 | 3.3 | extension type E(int i) {}
      2.19 | 3.0 | var r = (1, 2);
      2.19 | 3.0 | sealed class C {}
      2.19 | 3.0 | f() { var [a] = b; }
      2.18 | 2.19 | library;
      2.16 | 2.17 | enum E { a; }
      2.16 | 2.17 | class C { C(super.x); }
      2.16 | 2.17 | var v = f(a: 1, 2);
      2.14 | 2.15 | var f = C.new;
      2.13 | 2.14 | var n = 1 >>> 2;
      2.12 | 2.13 | typedef T = int;
      """)
  void shippedSyntaxNeedsItsVersion(String before, String since, String program) {
    assertThat(Parsed.of("// @dart = " + since + "\n" + program).errors()).isEmpty();
    assertThat(Parsed.of("// @dart = " + before + "\n" + program).errorLines()).containsExactly(2);
  }

  @Test
  void keepsTheDeclarationsAroundErrors() {
    Parsed parsed =
        Parsed.of(
            """
        class A {
          int x = 1 2
          void f() { print(1 +); }
          int y = 3;
        }
        void g( {}
        class B {}
        """);

    assertThat(parsed.errorLines()).containsExactlyInAnyOrder(2, 3, 6);
    assertThat(parsed.unit().declarations()).hasSize(3);
    assertThat(((ClassDeclaration) parsed.unit().declarations().get(0)).members()).hasSize(3);
  }

  @Test
  void readsOnPastAMissingCommaAndAStrayWord() {
    Parsed parsed =
        Parsed.of("enum E { a b, c }\nclass A { this int f() => 1; }\nasync class B {}");
    List<Declaration> declarations = parsed.unit().declarations();

    assertThat(parsed.errorLines()).containsExactly(1, 2, 3);
    assertThat(((Declaration.EnumDeclaration) declarations.get(0)).values()).hasSize(3);
    assertThat(((ClassDeclaration) declarations.get(1)).members()).hasSize(1);
    assertThat(declarations).last().isInstanceOf(ClassDeclaration.class);
  }

  @Test
  void rejectsAVersionWithoutNullSafety() {
    assertThat(Parsed.of("// @dart=2.9\n").errors())
        .extracting(Diagnostic::kind)
        .containsExactly("invalid-directive");
  }

  @Test
  void doesNotJudgeANewerVersion() {
    assertThatThrownBy(() -> Parsed.of("// @dart=3.14\naugment class C {}"))
        .isInstanceOf(UnsupportedConstruct.class)
        .hasMessageContaining("language version 3.14");
  }

  @Test
  void finalParameterIsAnErrorOnlyWhereDart313IsAskedFor() {
    String program = "void f(final int x) {}";

    assertThat(Parsed.of(program).errors()).isEmpty();
    assertThat(Parsed.of("// @dart=3.12\n" + program, "primary-constructors").errors()).isEmpty();
    assertThat(Parsed.of(program, "primary-constructors").errorLines()).containsExactly(1);
    assertThat(Parsed.of("// @dart=3.13\n" + program).errorLines()).containsExactly(2);
  }

  @Test
  void factoryIsAMethodsNameUnlessDart313IsAskedFor() {
    String program = "class C { factory() => throw 0; }";

    assertThat(firstMemberOf(Parsed.of(program)))
        .isInstanceOf(Declaration.FunctionDeclaration.class);
    assertThat(firstMemberOf(Parsed.of("// @dart=3.13\n" + program)))
        .isInstanceOf(Declaration.ConstructorDeclaration.class);
  }

  private static Declaration firstMemberOf(Parsed parsed) {
    return ((ClassDeclaration) parsed.unit().declarations().get(0)).members().get(0);
  }
}
