package org.dartconformance.internal.reference.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.execution.ProgramRunner;
import org.dartconformance.internal.reference.interpreter.RunSettings;
import org.junit.jupiter.api.Test;

/** A program's result never depends on the programs that ran before it with the same files. */
class HelperFilesTest {
  private static final String IMPORT = "import 'h.dart';\n";

  @Test
  void aHelperStartsAfreshAndItsConstantsAreStillEvaluated() {
    Map<String, String> files =
        Map.of(
            "h.dart",
            """
            int count = 0;
            class Even { const Even(int n) : assert(n % 2 == 0); }
            """);
    Program counts = new Program(IMPORT + "void main() => print(++count);", files, Set.of());

    assertEachAsIfAlone(
        counts, counts, new Program(IMPORT + "void main() => const Even(1);", files, Set.of()));
  }

  @Test
  void aHelpersInheritedMethodStillChecksItsArguments() {
    String helper =
        """
        class A { void m(int x) => print(x); }
        abstract class I { void m(covariant num x); }
        class B extends A implements I {}
        """;
    Program program =
        new Program(
            IMPORT + "void main() => (B() as I).m(1.5);", Map.of("h.dart", helper), Set.of());

    assertEachAsIfAlone(program, program);
  }

  @Test
  void aHelpersErrorIsReportedEveryTime() {
    for (String helper : List.of("int f() => 'a';", "int f() => ;")) {
      Program program = new Program(IMPORT + "void main() {}", Map.of("h.dart", helper), Set.of());

      assertEachAsIfAlone(program, program);
    }
  }

  @Test
  void aHelperIsCheckedAgainWhenWhatItSeesChanges() {
    for (String directive : List.of("import", "export")) {
      Map<String, String> files =
          Map.of(
              "h.dart",
              "import 'g.dart'; int f() => n;",
              "g.dart",
              directive + " 'main.dart'; " + (directive.equals("import") ? "var n = m;" : ""));
      String name = directive.equals("import") ? "m" : "n";

      assertEachAsIfAlone(
          new Program(IMPORT + "var " + name + " = 1; void main() {}", files, Set.of()),
          new Program(IMPORT + "var " + name + " = ''; void main() {}", files, Set.of()));
    }
  }

  @Test
  void aHelperIsCheckedAgainUnderOtherFlags() {
    Map<String, String> files = Map.of("h.dart", "enum E { a } f() => E.parse('a');");

    assertEachAsIfAlone(
        new Program(IMPORT + "void main() {}", files, Set.of("enum-parse")),
        new Program(IMPORT + "void main() {}", files, Set.of()));
  }

  private static void assertEachAsIfAlone(Program... programs) {
    ProgramRunner shared = newRunner();
    for (Program program : programs) {
      Observation alone = newRunner().observe(program);
      assertThat(shared.observe(program)).isEqualTo(alone);
    }
  }

  private static ProgramRunner newRunner() {
    return new ProgramRunner(Platform.builtIn(), RunSettings.withMaxDepth(400));
  }
}
