package org.dartconformance.internal.reference.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.supervision.WorkerThreads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * No input crashes or hangs the scanner and parser. {@code -Dfuzz.seed} and {@code -Dfuzz.rounds}
 * give a longer run.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 5_000);
  private static final String CHARACTERS = "'\"\\$r{}()[]<>/*?.:;,=@#_0xe1a \n\r\0é\ud83d";

  private final Random random = new Random(SEED);

  @Test
  void survivesMutatedPrograms() {
    List<String> programs = new ArrayList<>(AcceptanceTest.valid());
    programs.addAll(AcceptanceTest.invalid());
    List<List<String>> corpus =
        programs.stream().map(text -> List.of(text.split("\\b|(?<=\\W)"))).toList();
    for (int round = 0; round < ROUNDS; round++) {
      List<String> pieces = new ArrayList<>(pick(corpus));
      for (int edits = 1 + random.nextInt(4); edits > 0 && !pieces.isEmpty(); edits--) {
        int at = random.nextInt(pieces.size());
        List<String> donor = pick(corpus);
        switch (random.nextInt(5)) {
          case 0 -> pieces.remove(at);
          case 1 -> pieces.set(at, pick(donor));
          case 2 -> pieces.add(at, " " + pick(donor) + " ");
          case 3 -> pieces.addAll(at, donor.subList(random.nextInt(donor.size()), donor.size()));
          default -> pieces.subList(at + 1, pieces.size()).clear();
        }
      }
      check(String.join("", pieces));
    }
  }

  @Test
  void survivesRandomCharacters() {
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(random.nextBoolean() ? "var v = " : "");
      for (int length = random.nextInt(24); length > 0; length--) {
        text.append(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
      }
      check(text.toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      var v = | ( | 1 | )
      var v = | [ | 1 | ]
      var v = | '${ | 1 | }'
      var v = | ! | a | ``
      var v = | a + | a | ``
      var v = | a. | a | ``
      var v = | a ? b : | c | ``
      var v = | a?[ | 1 | ]
      var v = | () => | 1 | ``
      var v = [ | if (a) | 1] | ``
      f() | { | `` | }
      f() { | if (a) | ; } | ``
      f() { var | [ | a | ]
      `` | List< | int | >
      `` | ( | int | ,)
      typedef T = | Function() | ; | ``
      `` | class C { | `` | }
      `` | f( | `` | )
      """)
  void deepNestingIsUnsupported(String prefix, String opener, String middle, String closer) {
    String tail = prefix.contains("var") && prefix.startsWith("f") ? " = a; }" : "";
    String text = prefix + (" " + opener).repeat(20_000) + middle + closer.repeat(20_000) + tail;

    FutureTask<Parsed> parse = new FutureTask<>(() -> Parsed.of(text));
    WorkerThreads.create(parse).start();

    assertThatThrownBy(parse::get)
        .cause()
        .isInstanceOf(UnsupportedConstruct.class)
        .hasMessageContaining("nested");
  }

  @Test
  void nestedAmbiguitiesDoNotMultiply() {
    Parsed parsed = Parsed.of("var v = " + "a?[".repeat(100) + "1" + "]".repeat(100) + ";");

    assertThat(parsed.errors()).isEmpty();
    assertThat(parsed.initializer()).isInstanceOf(Expression.Index.class);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void check(String text) {
    Parsed parsed;
    try {
      parsed =
          random.nextBoolean()
              ? Parsed.of(text)
              : Parsed.of(text, Features.of(Designs.FLAGS, Designs.FLAGS));
    } catch (UnsupportedConstruct refused) {
      // A mutation can spell this form of on-static, which is not modelled.
      assertThat(refused).as(text).hasMessageContaining("several 'on' sections");
      return;
    } catch (RuntimeException e) {
      throw new AssertionError("The parser crashed on:\n" + text, e);
    }
    long lines = text.lines().count() + 1;
    assertThat(parsed.errors())
        .as(text)
        .allMatch(error -> error.line() >= 1 && error.line() <= lines);
    // Later phases keep quiet about a stand-in, so one with no error would be a false acceptance.
    if (parsed.errors().isEmpty()) {
      assertThat(parsed.unit().declarations().toString()).as(text).doesNotContain("Erroneous");
    }
  }
}
