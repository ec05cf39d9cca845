package org.dartconformance.internal.reference.natives;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dartconformance.internal.reference.source.PortableDoubles;
import org.dartconformance.internal.reference.value.DoubleFormat;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/** Converts numbers to and from text, as {@code dart:core} documents. */
final class NumberText {
  /** From this magnitude on, a number is always written with an exponent. */
  private static final double EXPONENT_THRESHOLD = 1e21;

  /** Compiled on first use, since most programs parse no double. */
  private static final class DoubleSyntax {
    static final Pattern PATTERN =
        Pattern.compile("[+-]?(NaN|Infinity|(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?)");
  }

  private NumberText() {}

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "toString" ->
          call ->
              call.receiver() instanceof Double value
                  ? DoubleFormat.shortest(value)
                  : call.receiver().toString();
      case "toRadixString" ->
          call -> Long.toString((Long) call.receiver(), radix(call, call.argument(0)));
      case "toStringAsFixed" ->
          call ->
              fixed(
                  NumberNatives.real(call.receiver()),
                  RangeChecks.check(call, call.intArgument(0), 0, 20, "fractionDigits"));
      case "toStringAsExponential" ->
          call ->
              exponential(
                  NumberNatives.real(call.receiver()),
                  call.argument(0) instanceof Long digits
                      ? RangeChecks.check(call, digits, 0, 20, "fractionDigits") + 1
                      : 0);
      case "toStringAsPrecision" ->
          call ->
              precision(
                  NumberNatives.real(call.receiver()),
                  RangeChecks.check(call, call.intArgument(0), 1, 21, "precision"));
      default -> null;
    };
  }

  static int radix(NativeCall call, Object radix) {
    return radix instanceof Long given ? RangeChecks.check(call, given, 2, 36, "radix") : 10;
  }

  private static String fixed(double value, int fractionDigits) {
    if (Double.isNaN(value) || Math.abs(value) >= EXPONENT_THRESHOLD) {
      return DoubleFormat.shortest(value);
    }
    return sign(value)
        + new BigDecimal(Math.abs(value))
            .setScale(fractionDigits, RoundingMode.HALF_UP)
            .toPlainString();
  }

  /** With so many significant digits or, for 0, with as few as tell the value apart. */
  private static String exponential(double value, int digits) {
    if (!Double.isFinite(value)) {
      return DoubleFormat.shortest(value);
    }
    BigDecimal decimal = digits == 0 ? shortest(Math.abs(value)) : rounded(value, digits);
    int exponent = DoubleFormat.exponent(decimal);
    BigDecimal mantissa = decimal.scaleByPowerOfTen(-exponent);
    return sign(value)
        + (digits == 0 ? mantissa : mantissa.setScale(digits - 1, RoundingMode.UNNECESSARY))
            .toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  private static String precision(double value, int digits) {
    if (!Double.isFinite(value)) {
      return DoubleFormat.shortest(value);
    }
    BigDecimal decimal = rounded(value, digits);
    int exponent = DoubleFormat.exponent(decimal);
    return exponent < -6 || exponent >= digits
        ? exponential(value, digits)
        : sign(value)
            + decimal.setScale(digits - 1 - exponent, RoundingMode.UNNECESSARY).toPlainString();
  }

  private static BigDecimal shortest(double magnitude) {
    return DoubleFormat.shortestDecimal(magnitude).stripTrailingZeros();
  }

  private static BigDecimal rounded(double value, int digits) {
    BigDecimal exact = new BigDecimal(Math.abs(value));
    return exact.setScale(digits - 1 - DoubleFormat.exponent(exact), RoundingMode.HALF_UP);
  }

  private static String sign(double value) {
    return Double.compare(value, 0.0) < 0 ? "-" : "";
  }

  static Object parseDouble(NativeCall call) {
    String text = StringNatives.trim(call.stringArgument(0));
    return DoubleSyntax.PATTERN.matcher(text).matches() ? PortableDoubles.parse(text) : Null.VALUE;
  }

  static Object parseInteger(NativeCall call) {
    BigInteger value = parseDigits(call, Long.SIZE);
    if (value == null) {
      return Null.VALUE;
    }
    // Like a literal, 0x with no sign may fill all 64 bits.
    boolean isBitPattern =
        call.argument(1) == Null.VALUE
            && value.signum() > 0
            && call.stringArgument(0).toLowerCase(Locale.ROOT).contains("0x");
    return value.bitLength() < (isBitPattern ? Long.SIZE + 1 : Long.SIZE)
        ? (Object) value.longValue()
        : Null.VALUE;
  }

  /**
   * The integer that a call's source and radix spell; null if they spell none that is short enough.
   */
  static @Nullable BigInteger parseDigits(NativeCall call, int mostDigits) {
    String text = StringNatives.trim(call.stringArgument(0));
    int radix = radix(call, call.argument(1));
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    if (call.argument(1) == Null.VALUE && text.regionMatches(true, start, "0x", 0, 2)) {
      radix = 16;
      start += 2;
    }
    while (start < text.length() - 1 && text.charAt(start) == '0') {
      start++;
    }
    if (start == text.length() || text.length() - start > mostDigits) {
      return null;
    }
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) > 'z' || Character.digit(text.charAt(i), radix) < 0) {
        return null;
      }
    }
    BigInteger magnitude = new BigInteger(text.substring(start), radix);
    return text.startsWith("-") ? magnitude.negate() : magnitude;
  }
}
