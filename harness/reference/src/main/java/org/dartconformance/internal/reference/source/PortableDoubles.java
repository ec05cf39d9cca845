package org.dartconformance.internal.reference.source;

import java.math.BigInteger;
import java.util.Locale;

/** Conversions that Java defines exactly but TeaVM does not, so the playground needs its own. */
public final class PortableDoubles {
  private static final int SIGNIFICAND_BITS = 53;
  private static final int LEAST_EXPONENT = -1074;
  private static final int GREATEST_EXPONENT = 971;

  /** The middle between two doubles has fewer digits, so later ones only matter if not all zero. */
  private static final int DECISIVE_DIGITS = 800;

  /** Beyond this power of ten, either way, a number is infinite or zero. */
  private static final int EXTREME_POWER = 330;

  private PortableDoubles() {}

  /** As the cast {@code (long) value}: NaN gives zero, and a large value the nearest limit. */
  public static long truncate(double value) {
    if (Math.abs(value) < 0x1p63) {
      return (long) value;
    }
    return value > 0 ? Long.MAX_VALUE : value < 0 ? Long.MIN_VALUE : 0;
  }

  /** As {@link BigInteger#doubleValue}. */
  public static double of(BigInteger value) {
    return value.signum() == 0 ? 0 : value.signum() * nearest(value.abs(), BigInteger.ONE);
  }

  /** As {@link Double#parseDouble}, for a valid decimal number, NaN or Infinity. */
  public static double parse(String text) {
    if (text.startsWith("-") || text.startsWith("+")) {
      double magnitude = parse(text.substring(1));
      return text.startsWith("-") ? -magnitude : magnitude;
    } else if (text.equals("NaN") || text.equals("Infinity")) {
      return text.equals("NaN") ? Double.NaN : Double.POSITIVE_INFINITY;
    }
    int e = text.toLowerCase(Locale.ROOT).indexOf('e');
    String mantissa = e < 0 ? text : text.substring(0, e);
    int point = mantissa.indexOf('.');
    long power =
        (e < 0 ? 0 : exponent(text.substring(e + 1)))
            - (point < 0 ? 0 : mantissa.length() - point - 1);
    return ofDigits(mantissa.replace(".", ""), power);
  }

  private static long exponent(String text) {
    long magnitude = 0;
    for (char digit : text.toCharArray()) {
      if (digit >= '0') {
        magnitude = Math.min(magnitude * 10 + digit - '0', Integer.MAX_VALUE);
      }
    }
    return text.startsWith("-") ? -magnitude : magnitude;
  }

  /** The double that is nearest to the digits times ten to the power. */
  private static double ofDigits(String digits, long power) {
    int start = 0;
    int end = digits.length();
    while (start < end && digits.charAt(start) == '0') {
      start++;
    }
    while (start < end && digits.charAt(end - 1) == '0') {
      end--;
    }
    long size = power + digits.length() - start;
    if (start == end || Math.abs(size) > EXTREME_POWER) {
      return start == end || size < 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    String kept =
        end - start > DECISIVE_DIGITS
            ? digits.substring(start, start + DECISIVE_DIGITS) + "1"
            : digits.substring(start, end);
    int keptPower = (int) size - kept.length();
    BigInteger scale = BigInteger.TEN.pow(Math.abs(keptPower));
    return keptPower < 0
        ? nearest(new BigInteger(kept), scale)
        : nearest(new BigInteger(kept).multiply(scale), BigInteger.ONE);
  }

  /** Rounds a positive fraction to the nearest double, and a tie to the even one. */
  private static double nearest(BigInteger numerator, BigInteger denominator) {
    int estimate = numerator.bitLength() - denominator.bitLength() - SIGNIFICAND_BITS;
    for (int exponent = Math.max(estimate, LEAST_EXPONENT);
        exponent <= GREATEST_EXPONENT;
        exponent++) {
      BigInteger divisor = denominator.shiftLeft(Math.max(exponent, 0));
      BigInteger[] parts = numerator.shiftLeft(Math.max(-exponent, 0)).divideAndRemainder(divisor);
      if (parts[0].bitLength() <= SIGNIFICAND_BITS) {
        int half = parts[1].shiftLeft(1).compareTo(divisor);
        long significand =
            parts[0].longValue() + (half > 0 || (half == 0 && parts[0].testBit(0)) ? 1 : 0);
        // The significand's leading bit carries into the exponent's field, as the format wants.
        return Double.longBitsToDouble(
            ((long) (exponent - LEAST_EXPONENT) << (SIGNIFICAND_BITS - 1)) + significand);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
