package org.dartconformance.internal.reference.constant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dartconformance.internal.reference.TestPlatform.PLATFORM;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Compilation;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.source.Features;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The specification goes by form, even where Dart 3.7 objects only to what it evaluates. */
class ConstantFormsTest {
  private static List<String> errorsOfInitializer(String expression) {
    String source =
        "int v = 0; extension type const E(int r) {}\n"
            + "class A { final Object? o; const A(int i, String? s, List<int> l, E e) :\n"
            + ("o = " + expression + "; }\n")
            + "void main() {}";
    Compilation compilation =
        ProgramCompiler.compile(
            PLATFORM, new Program(source, Map.of(), Set.of()), Features.SHIPPED);
    return compilation.diagnostics().stream()
        .map(error -> error.line() + " " + error.kind())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "l[0]",
        "s!",
        "i.isEven",
        "e.r",
        "true ? 1 : v",
        "(switch (i) { _ => 1 })",
        "E(i)"
      })
  void theseAreNotPotentiallyConstant(String expression) {
    assertThat(errorsOfInitializer(expression)).containsExactly("3 not-constant");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "l.length",
        "s ?? 'x'",
        "i != 2 ? -i : ~i",
        "'$i'",
        "(i, e)",
        "identical(i, s)",
        "e as int",
        "const E(1)"
      })
  void theseArePotentiallyConstant(String expression) {
    assertThat(errorsOfInitializer(expression)).isEmpty();
  }
}
