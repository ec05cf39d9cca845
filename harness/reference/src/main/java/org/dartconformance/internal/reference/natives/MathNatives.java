package org.dartconformance.internal.reference.natives;

import java.util.function.DoubleUnaryOperator;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.jspecify.annotations.Nullable;

/** The functions of {@code dart:math}. */
final class MathNatives {
  private MathNatives() {}

  static @Nullable NativeFunction find(String name) {
    return switch (name) {
      case "pow" -> call -> power(call.argument(0), call.argument(1));
      case "atan2" ->
          call ->
              Math.atan2(
                  NumberNatives.real(call.argument(0)), NumberNatives.real(call.argument(1)));
      case "sqrt" -> unary(Math::sqrt);
      case "exp" -> unary(Math::exp);
      case "log" -> unary(Math::log);
      case "sin" -> unary(Math::sin);
      case "cos" -> unary(Math::cos);
      case "tan" -> unary(Math::tan);
      case "asin" -> unary(Math::asin);
      case "acos" -> unary(Math::acos);
      case "atan" -> unary(Math::atan);
      default -> null;
    };
  }

  private static NativeFunction unary(DoubleUnaryOperator function) {
    return call -> function.applyAsDouble(NumberNatives.real(call.argument(0)));
  }

  private static Object power(Object base, Object exponent) {
    if (base instanceof Long integer && exponent instanceof Long count && count >= 0) {
      long power = 1;
      long square = integer;
      for (long rest = count; rest > 0; rest >>= 1) {
        power *= (rest & 1) == 1 ? square : 1;
        square *= square;
      }
      return power;
    }
    double x = NumberNatives.real(base);
    double y = NumberNatives.real(exponent);
    // Java gives NaN for these, where IEEE 754 and Dart give one.
    return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1.0 : Math.pow(x, y);
  }
}
