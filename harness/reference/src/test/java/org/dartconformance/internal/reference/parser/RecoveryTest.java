package org.dartconformance.internal.reference.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.design.Designs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After a syntax error, later errors are still found and none follows from it. */
class RecoveryTest {
  /** A {@code ¶} stands for a line end, and exactly the lines with {@code //!} have errors. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { A() : this.b()¶ A.b() {} //!¶ }",
        "class A { set x(int v)¶ var y; //!¶ }",
        "mixin mixin M {} //!¶ M? m;",
        "void f() { int g => 1; //!¶ g(); }",
        "typedef F(a, a); //!¶ F f = (a, b) {};",
        "void f() { try {} finally //!¶ }",
        "void g(a, [b]) {} void f(a, b, c) { g(a<b,¶ c> is int); //!¶ }",
        "import 'dart:math' show [pi]; //!¶ var x = pi;",
        "var x = [¶ ?if (true) 1, //!¶ 2,¶ missing, //!¶ ];",
        "var x = switch (1) {¶ 1 > 2 => 1, //!¶ L: 2 => 2, //!¶ 3 => missing, //!¶ _ => 0 };",
      })
  void onlyTheFaultyLinesAreReported(String program) {
    List<String> lines = List.of((program + "¶void main() {}").split("¶"));
    Program source = new Program(String.join("\n", lines), Map.of(), Set.of());
    List<Diagnostic> found =
        ProgramCompiler.compile(Platform.builtIn(), source, Designs.features(Set.of()))
            .diagnostics();
    assertThat(found.stream().map(error -> lines.get(error.line() - 1)).distinct())
        .as(found.toString())
        .containsExactlyInAnyOrderElementsOf(
            lines.stream().filter(line -> line.endsWith("//!")).toList());
  }
}
