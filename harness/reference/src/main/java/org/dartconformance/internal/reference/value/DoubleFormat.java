package org.dartconformance.internal.reference.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** How Dart writes a {@code double}. */
public final class DoubleFormat {
  private DoubleFormat() {}

  /** {@code value.toString()}: the fewest digits that read back as the same value. */
  public static String shortest(double value) {
    if (!Double.isFinite(value) || value == 0) {
      return Double.toString(value);
    }
    BigDecimal decimal = shortestDecimal(Math.abs(value));
    String sign = value < 0 ? "-" : "";
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= -6 && exponent < 21) {
      return sign + decimal.toPlainString() + (decimal.scale() <= 0 ? ".0" : "");
    }
    String digits = decimal.unscaledValue().toString();
    String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
    return sign + digits.charAt(0) + fraction + (exponent < 0 ? "e" : "e+") + exponent;
  }

  /** The shortest decimal for a finite value. Java 17's own is sometimes a digit too long. */
  public static BigDecimal shortestDecimal(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      // At a power of two the nearest candidate may miss where the one further from zero hits.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }
}
