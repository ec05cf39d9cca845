package org.dartconformance.internal.reference.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.dartconformance.internal.reference.source.PortableDoubles;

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
    int exponent = exponent(decimal);
    if (exponent >= -6 && exponent < 21) {
      return sign + decimal.toPlainString() + (decimal.scale() <= 0 ? ".0" : "");
    }
    String digits = decimal.unscaledValue().toString();
    String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
    return sign + digits.charAt(0) + fraction + (exponent < 0 ? "e" : "e+") + exponent;
  }

  /**
   * The power of ten of the first digit. TeaVM only estimates {@link BigDecimal#precision}, so
   * neither that nor {@link BigDecimal#round} gives the playground the JVM's digits.
   */
  public static int exponent(BigDecimal decimal) {
    return decimal.signum() == 0
        ? 0
        : decimal.unscaledValue().abs().toString().length() - decimal.scale() - 1;
  }

  /** The shortest decimal for a finite value. Java 17's own is sometimes a digit too long. */
  public static BigDecimal shortestDecimal(double value) {
    BigDecimal exact = new BigDecimal(value);
    int exponent = exponent(exact);
    for (int digits = 1; ; digits++) {
      // At a power of two the nearest candidate may miss where the one further from zero hits.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = exact.setScale(digits - 1 - exponent, mode);
        if (PortableDoubles.parse(rounded.toString()) == value) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }
}
