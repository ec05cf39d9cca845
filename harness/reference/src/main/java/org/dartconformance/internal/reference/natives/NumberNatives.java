package org.dartconformance.internal.reference.natives;

import java.math.BigDecimal;
import org.dartconformance.internal.reference.source.PortableDoubles;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.jspecify.annotations.Nullable;

/** Arithmetic on 64-bit integers, which wrap around, and on doubles (Specification, "Numbers"). */
final class NumberNatives {
  private NumberNatives() {}

  static @Nullable NativeFunction find(String key, String member) {
    return switch (member) {
      case "+", "-", "*", "/", "%", "~/", "remainder" ->
          call ->
              call.receiver() instanceof Long a && call.argument(0) instanceof Long b
                  ? onIntegers(call, member, a, b)
                  : onDoubles(call, member, real(call.receiver()), real(call.argument(0)));
      case "==", "<", "<=", ">", ">=" -> call -> relate(member, call.receiver(), call.argument(0));
      case "&", "|", "^", "<<", ">>", ">>>" ->
          call -> onBits(call, member, (Long) call.receiver(), call.intArgument(0));
      case "compareTo" -> call -> (long) compare(call.receiver(), call.argument(0));
      case "unary-", "abs", "sign", "hashCode", "isNegative", "toInt", "bitLength" ->
          call ->
              call.receiver() instanceof Long value
                  ? ofInteger(member, value)
                  : ofDouble(call, member, real(call.receiver()));
      case "isNaN", "isInfinite", "toDouble", "roundToDouble", "floorToDouble", "ceilToDouble" ->
          call -> ofDouble(call, member, real(call.receiver()));
      case "tryParse" -> key.startsWith("int") ? NumberText::parseInteger : NumberText::parseDouble;
      default -> NumberText.find(member);
    };
  }

  static double real(Object number) {
    return ((Number) number).doubleValue();
  }

  private static Object onIntegers(NativeCall call, String operator, long a, long b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> (double) a / b;
      default -> divide(call, operator, a, b);
    };
  }

  private static long divide(NativeCall call, String operator, long a, long b) {
    if (b == 0) {
      throw call.machine().error("IntegerDivisionByZeroException");
    }
    if (operator.equals("~/")) {
      return a / b;
    }
    long remainder = a % b;
    return remainder < 0 && operator.equals("%") ? remainder + Math.abs(b) : remainder;
  }

  private static Object onDoubles(NativeCall call, String operator, double a, double b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "~/" -> truncate(call, a / b);
      case "%" -> a % b < 0 ? a % b + Math.abs(b) : Math.abs(a % b);
      default -> a % b;
    };
  }

  private static long onBits(NativeCall call, String operator, long a, long b) {
    if (b < 0 && operator.length() > 1) {
      throw call.machine().error("ArgumentError", b);
    }
    return switch (operator) {
      case "&" -> a & b;
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "<<" -> b < Long.SIZE ? a << b : 0;
      case ">>" -> a >> Math.min(b, Long.SIZE - 1);
      default -> b < Long.SIZE ? a >>> b : 0;
    };
  }

  private static boolean relate(String operator, Object left, Object right) {
    if (!(right instanceof Number) || Double.isNaN(real(left)) || Double.isNaN(real(right))) {
      return false;
    }
    // Adding zero makes -0.0 equal to 0.0.
    int order =
        left instanceof Long a && right instanceof Long b
            ? Long.compare(a, b)
            : Double.compare(real(left) + 0.0, real(right) + 0.0);
    return switch (operator) {
      case "==" -> order == 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      default -> order >= 0;
    };
  }

  /** A total order, with -0.0 before zero and NaN last, that does not round an integer. */
  private static int compare(Object left, Object right) {
    int order = Double.compare(real(left), real(right));
    boolean mayBeRounded = order == 0 && (left instanceof Long || right instanceof Long);
    return mayBeRounded ? exact(left).compareTo(exact(right)) : order;
  }

  private static BigDecimal exact(Object number) {
    return number instanceof Long integer
        ? BigDecimal.valueOf(integer)
        : new BigDecimal(real(number));
  }

  private static Object ofInteger(String member, long value) {
    return switch (member) {
      case "unary-" -> -value;
      case "abs" -> Math.abs(value);
      case "sign" -> (long) Long.signum(value);
      case "isNegative" -> value < 0;
      case "bitLength" -> (long) Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
      default -> value;
    };
  }

  private static Object ofDouble(NativeCall call, String member, double value) {
    return switch (member) {
      case "unary-" -> -value;
      case "abs" -> Math.abs(value);
      case "sign" -> Math.signum(value);
      case "hashCode" ->
          value == Math.floor(value) ? PortableDoubles.truncate(value) : Double.hashCode(value);
      case "isNegative" -> Double.compare(value, 0.0) < 0;
      case "isNaN" -> Double.isNaN(value);
      case "isInfinite" -> Double.isInfinite(value);
      case "toInt" -> truncate(call, value);
      case "roundToDouble" -> roundHalfAwayFromZero(value);
      case "floorToDouble" -> Math.floor(value);
      case "ceilToDouble" -> Math.ceil(value);
      default -> value;
    };
  }

  private static double roundHalfAwayFromZero(double value) {
    double whole = Math.floor(Math.abs(value));
    return Math.copySign(Math.abs(value) - whole >= 0.5 ? whole + 1 : whole, value);
  }

  static long truncate(NativeCall call, double value) {
    if (!Double.isFinite(value)) {
      throw call.machine().error("UnsupportedError", "Infinity or NaN toInt");
    }
    return PortableDoubles.truncate(value);
  }
}
