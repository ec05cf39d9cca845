package org.dartconformance.internal.core.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineDiffTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  private static String side(List<String> diff, String otherSign) {
    return diff.stream()
        .filter(line -> !line.startsWith(otherSign))
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void aShortDiffHoldsBothOutputsWhole() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      String first = lines(random.nextInt(12), i -> "l" + random.nextInt(3));
      String second = lines(random.nextInt(12), i -> "l" + random.nextInt(3));
      List<String> diff = LineDiff.of(first, second);
      assertThat(side(diff, "+")).isEqualTo(first);
      assertThat(side(diff, "-")).isEqualTo(second);
    }
  }

  @Test
  void longOutputsWithNothingInCommonGiveAShortDiff() {
    assertThat(LineDiff.of(lines(100_000, i -> "a" + i), lines(100_000, i -> "b" + i)))
        .hasSize(82)
        .containsSubsequence("-a0", "-[99960 more lines]", "-a99999", "+b0", "+b99999");
  }

  @Test
  void oneWrongLineAmongManyIsFound() {
    assertThat(
            LineDiff.of(
                lines(100_000, i -> "a" + i), lines(100_000, i -> i == 70_000 ? "b" : "a" + i)))
        .hasSizeLessThan(100)
        .containsSequence(" a69999", "-a70000", "+b", " a70001");
  }

  @Test
  void manyDifferencesAreCutShort() {
    assertThat(LineDiff.of(lines(480, i -> "a" + i), lines(480, i -> (i % 2 == 0 ? "a" : "b") + i)))
        .hasSizeLessThan(410)
        .endsWith(" [more differences follow]");
  }

  @Test
  void whatAStoredOutputLostIsNotShownAsMissing() {
    String expected = lines(100_000, i -> "a" + i);
    String stored = Observed.cut(expected.replace("a7\na8", "b7\na8"));
    assertThat(LineDiff.ofStored(expected, stored))
        .filteredOn(line -> !line.startsWith(" "))
        .containsExactly("-a7", "+b7");
    assertThat(LineDiff.unified(expected, stored))
        .contains("@@ -6,5 +6,5 @@", "-a7", "+b7")
        .hasSize(9);
  }
}
