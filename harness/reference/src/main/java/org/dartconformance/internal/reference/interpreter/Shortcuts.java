package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.value.IntegerOperators;
import org.dartconformance.internal.reference.value.ListValue;
import org.jspecify.annotations.Nullable;

/**
 * The commonest operations on built-in values, which need no dispatch where they succeed. Each
 * gives null for all else, and then the core library decides.
 */
final class Shortcuts {
  private Shortcuts() {}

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
