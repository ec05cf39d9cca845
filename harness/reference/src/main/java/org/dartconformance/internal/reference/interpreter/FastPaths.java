package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.value.IntegerOperators;
import org.dartconformance.internal.reference.value.ListValue;
import org.jspecify.annotations.Nullable;

/**
 * Computes common operations on numbers and lists, such as {@code 1 + 2}, without dispatch. This is
 * only for speed: each method gives null for any other operation, which is then dispatched.
 */
final class FastPaths {
  private FastPaths() {}

  static @Nullable Object get(Object receiver, MemberName name) {
    if (receiver instanceof ListValue list && name.text().equals("length")) {
      return (long) list.elements().size();
    }
    return null;
  }

  static @Nullable Object call(Object receiver, MemberName name, Object operand) {
    if (operand instanceof Long number) {
      if (receiver instanceof Long left) {
        return IntegerOperators.apply(name.text(), left, number);
      }
      if (receiver instanceof ListValue list && name.text().equals("[]")) {
        return elementAt(list, number);
      }
    } else if (receiver instanceof Double left && operand instanceof Double right) {
      return onDoubles(name.text(), left, right);
    }
    return null;
  }

  private static @Nullable Object elementAt(ListValue list, long index) {
    return index >= 0 && index < list.elements().size() ? list.elements().get((int) index) : null;
  }

  private static @Nullable Object onDoubles(String operator, double a, double b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "<" -> a < b;
      case "<=" -> a <= b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      default -> null;
    };
  }
}
