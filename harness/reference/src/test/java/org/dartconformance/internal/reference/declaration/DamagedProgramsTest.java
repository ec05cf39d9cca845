package org.dartconformance.internal.reference.declaration;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.dartconformance.internal.reference.TestPlatform.PLATFORM;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.source.Features;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However its declarations are damaged, a program is checked to the end. */
class DamagedProgramsTest {
  private static final int ROUNDS = 10;
  private static final List<String> RIVALS =
      List.of(
          "extension-wins", "extension-overrides", "static-extension-declarations", "on-static");
  private static final Features PROPOSALS =
      Designs.features(Designs.ids().stream().filter(id -> !RIVALS.contains(id)).toList());

  static List<String> programs() {
    return MarkedPrograms.names();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void compilesWithoutAnException(String name) {
    Random random = new Random(name.hashCode());
    List<String> pieces =
        List.of(MarkedPrograms.source(name).replaceAll("//#.*", "").split("\\b|(?<=\\W)"));
    for (int round = 0; round < ROUNDS; round++) {
      Program program = MarkedPrograms.withSupport(damage(pieces, random));
      Features features = round % 2 == 0 ? Features.SHIPPED : PROPOSALS;
      assertThatCode(() -> ProgramCompiler.compile(PLATFORM, program, features))
          .as(program.source())
          .doesNotThrowAnyException();
    }
  }

  /** Replaces some words by other words of the program, and some other characters by nothing. */
  private static String damage(List<String> pieces, Random random) {
    List<String> words =
        pieces.stream().filter(piece -> Character.isLetter(piece.charAt(0))).toList();
    List<String> damaged = new ArrayList<>(pieces);
    for (int edits = 1 + random.nextInt(1 + pieces.size() / 20); edits > 0; edits--) {
      int index = random.nextInt(pieces.size());
      if (Character.isLetter(pieces.get(index).charAt(0))) {
        damaged.set(index, words.get(random.nextInt(words.size())));
      } else if (random.nextInt(10) == 0) {
        damaged.set(index, "");
      }
    }
    return String.join("", damaged);
  }
}
