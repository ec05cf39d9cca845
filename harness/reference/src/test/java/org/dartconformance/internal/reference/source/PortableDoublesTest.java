package org.dartconformance.internal.reference.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JVM's own conversions are the measure. */
class PortableDoublesTest {
  private static void assertAsOnTheJvm(String text) {
    double expected = Double.parseDouble(text);
    assertThat(Double.doubleToLongBits(PortableDoubles.parse(text)))
        .as(text)
        .isEqualTo(Double.doubleToLongBits(expected));
    assertThat(PortableDoubles.truncate(expected)).as(text).isEqualTo((long) expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0.0",
        "+.5",
        "1.",
        "00100E+02",
        "NaN",
        "-Infinity",
        "2.4e-324",
        "2.5e-324",
        "1.7976931348623158e308",
        "1.7976931348623159e308",
        "1e320",
        "1e99999999999999999999",
        "1e-99999999999999999999",
        "0e999",
        "9223372036854775808",
        "-9223372036854775808"
      })
  void edges(String text) {
    assertAsOnTheJvm(text);
  }

  @Test
  void randomDoublesAndTheMiddlesBetweenThem() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double value = Math.scalb(1 + random.nextDouble(), random.nextInt(-1075, 1023));
      BigDecimal middle =
          new BigDecimal(value)
              .add(new BigDecimal(Math.nextUp(value)))
              .divide(BigDecimal.valueOf(2));
      assertAsOnTheJvm(Double.toString(value));
      assertAsOnTheJvm(middle.toString());
      BigInteger whole = middle.toBigInteger().negate();
      assertThat(PortableDoubles.of(whole)).isEqualTo(whole.doubleValue());
      assertAsOnTheJvm(middle.unscaledValue() + "." + "0".repeat(900) + "1e" + -middle.scale());
    }
  }
}
