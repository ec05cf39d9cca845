package org.dartconformance.internal.reference.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubleFormatTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0",
        "-0.0",
        "100.0",
        "0.1",
        "0.000001",
        "1e-7",
        "100000000000000000000.0",
        "1e+21",
        "2e+23",
        "-1.5e+300",
        "5e-324",
        "0.30000000000000004",
        "1.7976931348623157e+308",
        "NaN",
        "-Infinity"
      })
  void writesAsDartDoes(String text) {
    assertThat(DoubleFormat.shortest(Double.parseDouble(text))).isEqualTo(text);
  }

  @Test
  void whatItWritesReadsBackTheSame() {
    new Random(1)
        .longs(500)
        .mapToDouble(Double::longBitsToDouble)
        .boxed()
        .forEach(
            value -> assertThat(Double.valueOf(DoubleFormat.shortest(value))).isEqualTo(value));
  }
}
