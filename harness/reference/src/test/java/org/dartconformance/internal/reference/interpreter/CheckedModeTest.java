package org.dartconformance.internal.reference.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Compilation;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.StaticTypes;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each program is sound only through a check in its function {@code guarded}, which is removed. */
class CheckedModeTest {
  private static final RunSettings SETTINGS = RunSettings.withMaxDepth(400);

  private final StaticTypes types = new StaticTypes();

  @Test
  void catchesARemovedCovarianceCheck() {
    Compilation program =
        compile(
            """
            class Box<T> { void Function(T) sink = (_) {}; }
            void Function(num) guarded(Box<num> box) => box.sink;
            void main() {
              guarded(Box<int>());
              print('end');
            }
            """);

    assertThat(runChecked(program, program.code()).thrown().supertypes()).contains("TypeError");
    assertThat(Interpreter.run(program.main(), withoutCheck(program), SETTINGS).stdout())
        .isEqualTo("end\n");
    assertThatThrownBy(() -> runChecked(program, withoutCheck(program)))
        .isInstanceOf(UnsoundValue.class)
        .hasMessage(
            "Unsound at main.dart:4:3: the static type is 'void Function(num)', but the value is of type 'void Function(int)'.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void main() { try { guarded<int>('a'); } catch (_) {} }",
        "void main() async { await null; [await null, guarded<int>('a')]; }",
        "f<X>() sync* { yield guarded<X>('a'); } void main() => f<int>().toList();",
        "class C { var field = guarded<int>('a'); } void main() => C();",
        "void main() => guarded<Object>(null).toString();",
        "void main() { guarded<Never>('a'); }",
        "extension type E(int i) {} void main() { () { guarded<E>('a'); }(); }"
      })
  void catchesARemovedCastWhereverItsValueIsUsed(String uses) {
    Compilation program = compile("T guarded<T>(Object? value) => value as T;\n" + uses);

    runChecked(program, program.code());
    assertThatThrownBy(() -> runChecked(program, withoutCheck(program)))
        .isInstanceOf(UnsoundValue.class)
        .hasMessageStartingWith("Unsound at main.dart:2:");
  }

  @Test
  void theDepthLimitIsASetting() {
    Compilation program =
        compile("int down(int n) => n == 0 ? 0 : down(n - 1); void main() => down(50);");

    assertThat(Interpreter.run(program.main(), program.code(), SETTINGS).thrown()).isNull();
    assertThat(
            Interpreter.run(program.main(), program.code(), RunSettings.withMaxDepth(40))
                .thrown()
                .type())
        .isEqualTo("StackOverflowError");
  }

  private Compilation compile(String source) {
    Compilation compilation =
        ProgramCompiler.compile(
            Platform.builtIn(),
            new Program(source, Map.of(), Set.of()),
            Features.SHIPPED,
            ResolutionTable.ofStaticTypes(types));
    assertThat(compilation.diagnostics()).isEmpty();
    return compilation;
  }

  private Interpreter.Result runChecked(Compilation program, CodeSource code) {
    return Interpreter.runChecked(program.main(), code, SETTINGS, types);
  }

  private static CodeSource withoutCheck(Compilation program) {
    return member -> {
      Code code = program.code().codeOf(member);
      return member.name().equals("guarded") ? withoutCheck((Code.Function) code) : code;
    };
  }

  private static Code withoutCheck(Code.Function function) {
    IrExpression checked = ((IrStatement.Return) function.body()).value();
    IrExpression bare =
        checked instanceof IrExpression.Cast cast
            ? cast.operand()
            : ((IrExpression.CovarianceCheck) checked).operand();
    return new Code.Function(
        function.type(),
        function.parameters(),
        new IrStatement.Return(bare),
        function.mode(),
        function.valueType());
  }
}
