package org.dartconformance.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlValueTest {
  private final Faults faults = new Faults();

  private YamlValue parse(String text) {
    return YamlValue.parse("f.yaml", text, faults);
  }

  @ParameterizedTest
  @ValueSource(strings = {"42", "3.10", "no", "null", "0x1F", "2020-01-02", "1e3"})
  void scalarsStayAsWritten(String scalar) {
    assertThat(parse("a: " + scalar).map("a").text("a")).isEqualTo(scalar);
  }

  @Test
  void documentMarkersAliasesAndMergesAreRead() {
    YamlMap map = parse("---\na: &x {k: v}\nb: {<<: *x, l: w}\n...\n---\n").map("a", "b");

    assertThat(map.required("b").orElseThrow().map("k", "l").text("k")).isEqualTo("v");
    assertThat(faults.count()).isZero();
  }

  @Test
  void aSurrogatePairSurvivesAtEveryBufferOffset() {
    String text = "x" + "\uD83D\uDE00".repeat(3000);

    assertThat(parse("a: " + text).map("a").text("a")).isEqualTo(text);
    assertThat(parse("a:  " + text).map("a").text("a")).isEqualTo(text);
  }

  @Test
  void allFaultsAreReportedInLineOrder() {
    YamlMap map =
        parse("title: a\nsorce: b\ntitle: c\ncount: many\nstdout: [1]\n")
            .map("title", "source", "count", "stdout");
    map.optional("count").flatMap(YamlValue::number);
    map.text("stdout");
    map.text("source");

    assertThatThrownBy(faults::throwIfAny)
        .hasMessage(
            """
            f.yaml:1: 'source' is missing
            f.yaml:2: unknown key 'sorce'; did you mean 'source'?
            f.yaml:3: duplicate key 'title'; it is first on line 1
            f.yaml:4: 'count' must be a whole number, not 'many'
            f.yaml:5: 'stdout' must be text; put it in quotes or in a | block""");
  }

  static Stream<Arguments> unreadable() {
    StringBuilder laughs = new StringBuilder("k0: &k0 [ha, ha]\n");
    for (int i = 1; i < 40; i++) {
      laughs.append("k" + i + ": &k" + i + " [*k" + (i - 1) + ", *k" + (i - 1) + "]\n");
    }
    return Stream.of(
        Arguments.of("# nothing\n", "f.yaml:1: the file is empty"),
        Arguments.of("a: 1\n---\nb: 2\n", "f.yaml:3: a second YAML document"),
        Arguments.of("a:\n\tb: 1\n", "f.yaml:2: invalid YAML"),
        Arguments.of("a: 1\nb: \u0007\n", "f.yaml:2: character U+0007"),
        Arguments.of("a: print(b: 1)\n", "put text that holds ': ' in quotes"),
        Arguments.of("a:\u00A01\nb: 2\n", "a no-break space follows a colon"),
        Arguments.of("a: &x [*x]\n", "f.yaml:1: the alias *x"),
        Arguments.of("a: " + "[".repeat(100_000), "nesting is deeper than the limit"),
        Arguments.of("a: &x 1\nb: [" + "*x, ".repeat(1001) + "]", "more aliases than the limit"),
        Arguments.of(laughs.toString(), "aliases expand the file past the limit"),
        Arguments.of("a: " + "x".repeat(1_000_001), "the line is over the size limit"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unreadable")
  void unreadableFilesAreNamedWithLineAndCause(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
