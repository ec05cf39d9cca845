package org.dartconformance.acceptance.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EmulationTest {
  private static final List<Integer> ALL = IntStream.range(0, 10_000).boxed().toList();

  @Test
  void aSampleIsBoundedRepeatableAndSpreadOut() {
    List<Integer> sample = Emulation.seededSample(ALL, 50);

    assertThat(sample)
        .hasSize(50)
        .isSorted()
        .doesNotHaveDuplicates()
        .isEqualTo(Emulation.seededSample(ALL, 50));
    assertThat(sample).anyMatch(each -> each < 1000).anyMatch(each -> each > 9000);
  }

  @Test
  void onlyEmulationSamples() {
    assertThat(Emulation.sample("numbers in a test of sampling", ALL, 50))
        .hasSize(Emulation.isOn() ? 50 : ALL.size());
  }
}
