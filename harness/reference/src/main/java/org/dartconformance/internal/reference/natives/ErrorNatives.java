package org.dartconformance.internal.reference.natives;

import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.ListValue;
import org.dartconformance.internal.reference.value.Machine;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * The static members of {@code Error}.
 *
 * <p>VM: how {@code safeToString} describes lists, maps and sets.
 */
final class ErrorNatives {
  private ErrorNatives() {}

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "safeToString" -> call -> safeText(call.machine(), call.argument(0));
      case "throwWithStackTrace" ->
          call -> {
            throw new DartThrow(call.argument(0), call.argument(1));
          };
      default -> null;
    };
  }

  private static String safeText(Machine machine, Object value) {
    if (value instanceof String text) {
      machine.allocate(2L * text.length());
      return quote(text);
    } else if (value instanceof ListValue list) {
      return "Instance(length:"
          + list.elements().size()
          + ") of '"
          + switch (list.mutability()) {
            case GROWABLE -> "_GrowableList";
            case FIXED_LENGTH -> "_List";
            case UNMODIFIABLE -> "_ImmutableList";
          }
          + "'";
    }
    String type =
        value instanceof Instance instance && instance.type().element().library().isPlatform()
            ? instance.type().element().name()
            : "";
    if (type.equals("_Map") || type.equals("_Set")) {
      return type + " len:" + machine.get(value, "length");
    }
    boolean isPrimitive =
        value instanceof Number || value instanceof Boolean || value == Null.VALUE;
    return isPrimitive ? machine.stringify(value) : ObjectNatives.defaultText(machine, value);
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\"\\\n\r\t\b\f".indexOf(c);
      if (escape >= 0) {
        quoted.append('\\').append("\"\\nrtbf".charAt(escape));
      } else if (c < ' ') {
        quoted.append("\\u00").append(c >> 4).append(Character.forDigit(c & 15, 16));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
