package org.dartconformance.internal.fuzz.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dartconformance.api.Level;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.oracle.Oracle;
import org.dartconformance.internal.fuzz.oracle.Target;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewritesTest {
  private static final Set<String> SCOPES = Set.of("default-scopes", "dot-shorthands");
  private static final Oracle ORACLE =
      new Oracle(
          new Target(
              "reference", Level.RUN, Set.copyOf(Designs.ids()), LanguageVersion.CURRENT, true));

  @AfterAll
  static void close() {
    ORACLE.close();
  }

  static Stream<Arguments> programsThatInviteAChange() {
    return Stream.of(
        Arguments.of(
            "a value through an if-case element",
            new Program(
                "extension on String? { get kind => 0; } main() => print(null.kind);",
                Map.of(),
                Set.of())),
        Arguments.of(
            "a value through a closure",
            new Program(
                """
                extension on String? { get state => 0; }
                extension on String { get state => 1; }
                show(String? text) => print([if (text != null) text.state]);
                main() => show('');
                """,
                Map.of(),
                Set.of())),
        Arguments.of(
            "a value through a generic function",
            new Program(
                """
                class Color { final int id; const Color(this.id); static const red = Color(1); }
                class Brand { static const red = Color(2); }
                paint(Color color in Brand) => print(color.id);
                main() => paint(.red);
                """,
                Map.of(),
                SCOPES)),
        Arguments.of(
            "a qualified name for a shorthand",
            new Program(
                "import 'server.dart'; class Ports { static const web = 0; } main() => listen(.web);",
                Map.of(
                    "server.dart",
                    "listen(int port in Ports) => print(port); class Ports { static const web = 80; }"),
                SCOPES)),
        Arguments.of(
            "declarations in another library",
            new Program(
                """
                class Dial { int get level => 0; }
                extension Fixed on Dial { override int get level => 5; }
                main() => print(Dial().level);
                """,
                Map.of(),
                Set.of("extension-opt-in", "extension-overrides"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("programsThatInviteAChange")
  void aRewriteThatKeepsResultsSkipsThePlacesWhereItWouldNot(String rewrite, Program program) {
    assertThat(ORACLE.examine(program).prints()).isTrue();
    assertThat(Rewrites.findDrift(ORACLE, new Candidate.Drift(rewrite, program), "")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var;",
        "int = 1;",
        "final (a, = 1;",
        "for (var in []) {}",
        "late int class;",
        "print(.);",
        "switch (1) { case }"
      })
  void everyRewriteCopesWithASyntaxError(String statement) {
    Examined broken =
        ORACLE.examine(
            new Program("void main() { print(1); " + statement + " }", Map.of(), Set.of()));
    List<Program> rewritten =
        Rewrites.VALID.stream()
            .flatMap(List::stream)
            .flatMap(rewrite -> rewrite.patches().apply(broken))
            .map(patch -> patch.applyTo(broken))
            .toList();

    assertThat(broken.errors()).isNotEmpty();
    assertThat(rewritten).isNotEmpty();
  }
}
