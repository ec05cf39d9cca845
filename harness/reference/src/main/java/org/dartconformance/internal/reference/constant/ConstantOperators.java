package org.dartconformance.internal.reference.constant;

import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.source.PortableDoubles;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.value.DoubleFormat;
import org.dartconformance.internal.reference.value.IntegerOperators;
import org.dartconformance.internal.reference.value.LimitExceeded;
import org.jspecify.annotations.Nullable;

/**
 * The operators that constants may use, on the built-in types that they are limited to (language
 * specification, "Constants").
 */
final class ConstantOperators {
  private static final int MAX_STRING_LENGTH = 1 << 22;
  private static final Set<String> OPERATORS =
      Set.of(
          "+", "-", "*", "/", "~/", "%", "<", "<=", ">", ">=", "&", "|", "^", "<<", ">>", ">>>",
          "~", "unary-");

  private ConstantOperators() {}

  static boolean isOperator(String name) {
    return OPERATORS.contains(name);
  }

  static boolean areEqual(Constant left, Constant right) {
    if (left.value() instanceof Number a && right.value() instanceof Number b) {
      return a instanceof Long && b instanceof Long
          ? a.equals(b)
          : a.doubleValue() == b.doubleValue();
    }
    if (!right.isNull() && !(left.value() instanceof Double) && !left.hasPrimitiveEquality()) {
      throw new EvaluationFailure(left + " has no primitive equality, so '==' cannot be evaluated");
    }
    return left.equals(right);
  }

  static Constant interpolate(List<Constant> parts, CoreTypes core) {
    StringBuilder text = new StringBuilder();
    for (Constant part : parts) {
      Object value = part.value();
      if (!(value instanceof String
          || value instanceof Number
          || value instanceof Boolean
          || part.isNull())) {
        throw new EvaluationFailure(part + " cannot be interpolated");
      }
      text.append(
          value instanceof Double number ? DoubleFormat.shortest(number) : value.toString());
      if (text.length() > MAX_STRING_LENGTH) {
        throw new LimitExceeded(
            "A constant string has more than " + MAX_STRING_LENGTH + " characters.");
      }
    }
    return Constant.primitive(core, text.toString());
  }

  static Constant apply(
      String operator, Constant receiver, List<Constant> arguments, CoreTypes core) {
    Object left = receiver.value();
    Object right = arguments.isEmpty() ? null : arguments.get(0).value();
    if (operator.equals("+") && left instanceof String && right instanceof String) {
      return interpolate(List.of(receiver, arguments.get(0)), core);
    }
    Object result = right == null ? unary(operator, left) : binary(operator, left, right);
    if (result == null) {
      String operands = receiver + (right == null ? "" : " and " + arguments.get(0));
      throw new EvaluationFailure("'" + operator + "' cannot be applied to " + operands);
    }
    return Constant.primitive(core, result);
  }

  private static @Nullable Object unary(String operator, Object operand) {
    if (operand instanceof Long value) {
      return operator.equals("~") ? ~value : -value;
    }
    return operand instanceof Double value && operator.equals("unary-")
        ? Double.valueOf(-value)
        : null;
  }

  private static @Nullable Object binary(String operator, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return IntegerOperators.apply(operator, a, b);
    }
    if (left instanceof Number a && right instanceof Number b) {
      return onDoubles(operator, a.doubleValue(), b.doubleValue());
    }
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case "&" -> Boolean.logicalAnd(a, b);
        case "|" -> Boolean.logicalOr(a, b);
        case "^" -> Boolean.logicalXor(a, b);
        default -> null;
      };
    }
    return null;
  }

  private static @Nullable Object onDoubles(String operator, double a, double b) {
    if (operator.equals("~/") && !Double.isFinite(a / b)) {
      throw new EvaluationFailure("the result of '~/' is not finite");
    }
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "~/" -> PortableDoubles.truncate(a / b);
      case "%" -> a % b < 0 ? a % b + Math.abs(b) : Math.abs(a % b);
      case "<" -> a < b;
      case "<=" -> a <= b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      default -> null;
    };
  }
}
