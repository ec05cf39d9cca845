package org.dartconformance.internal.reference.value;

import org.jspecify.annotations.Nullable;

/** The binary operators on two integers, which wrap around at 64 bits. */
public final class IntegerOperators {
  private IntegerOperators() {}

  /** The result; null for a zero divisor, a negative shift count, or a name of something else. */
  public static @Nullable Object apply(String operator, long a, long b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> (double) a / (double) b;
      case "~/" -> b == 0 ? null : Long.valueOf(a / b);
      case "%" -> b == 0 ? null : Long.valueOf(a % b < 0 ? a % b + Math.abs(b) : a % b);
      case "&" -> a & b;
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "<<" -> b < 0 ? null : Long.valueOf(b >= Long.SIZE ? 0 : a << b);
      case ">>" -> b < 0 ? null : Long.valueOf(a >> Math.min(b, Long.SIZE - 1));
      case ">>>" -> b < 0 ? null : Long.valueOf(b >= Long.SIZE ? 0 : a >>> b);
      case "<" -> a < b;
      case "<=" -> a <= b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      default -> null;
    };
  }
}
