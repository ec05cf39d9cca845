package org.dartconformance.internal.reference.natives;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.value.ListValue;
import org.dartconformance.internal.reference.value.Machine;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.jspecify.annotations.Nullable;

/** Strings, which are sequences of UTF-16 units in Dart as in Java. */
final class StringNatives {
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int NEXT_LINE = 0x85;

  /** Java's own search takes quadratic time at worst, and the time limit cannot end it. */
  private static final long MOST_UNPOLLED_COMPARISONS = 1 << 26;

  private StringNatives() {}

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "length" -> call -> (long) self(call).length();
      case "[]" -> call -> String.valueOf(unitAt(call, "index"));
      case "codeUnitAt" -> call -> (long) unitAt(call, "length");
      case "hashCode" -> call -> (long) (self(call).hashCode() & 0x3fffffff);
      case "==" -> call -> self(call).equals(call.argument(0));
      case "compareTo" ->
          call -> (long) Integer.signum(self(call).compareTo(call.stringArgument(0)));
      case "+" -> call -> join(call.machine(), List.of(self(call), call.argument(0)), "");
      case "*" -> StringNatives::repeat;
      case "substring" -> StringNatives::substring;
      case "trimLeft" -> call -> counted(call, trimLeft(self(call)));
      case "trimRight" -> call -> counted(call, trimRight(self(call)));
      case "toLowerCase" -> call -> changeCase(call, false);
      case "toUpperCase" -> call -> changeCase(call, true);
      case "_indexOfText" ->
          call -> (long) indexOf(call, call.stringArgument(0), (int) call.intArgument(1));
      case "fromCharCode" ->
          call ->
              new String(
                  Character.toChars(
                      RangeChecks.check(
                          call, call.intArgument(0), 0, Character.MAX_CODE_POINT, null)));
      case "_codePoints" -> StringNatives::codePoints;
      case "joinStrings" ->
          call ->
              join(
                  call.machine(),
                  ((ListValue) call.argument(0)).elements(),
                  call.stringArgument(1));
      default -> null;
    };
  }

  private static String self(NativeCall call) {
    return (String) call.receiver();
  }

  private static char unitAt(NativeCall call, String name) {
    return self(call).charAt(RangeChecks.index(call, self(call).length(), name));
  }

  /** Reports an allocation afterwards, which is safe for a result no longer than the receiver. */
  private static String counted(NativeCall call, String result) {
    call.machine().allocate(2L * result.length());
    return result;
  }

  static String join(Machine machine, List<?> strings, String separator) {
    long length = (long) separator.length() * strings.size();
    for (Object string : strings) {
      length += ((String) string).length();
    }
    machine.allocate(2 * length);
    StringBuilder joined = new StringBuilder((int) length);
    for (int i = 0; i < strings.size(); i++) {
      joined.append(i == 0 ? "" : separator).append((String) strings.get(i));
    }
    return joined.toString();
  }

  private static int indexOf(NativeCall call, String pattern, int start) {
    String text = self(call);
    if ((long) text.length() * pattern.length() <= MOST_UNPOLLED_COMPARISONS) {
      return text.indexOf(pattern, start);
    }
    for (int i = start; i <= text.length() - pattern.length(); i++) {
      call.machine().poll();
      if (text.startsWith(pattern, i)) {
        return i;
      }
    }
    return -1;
  }

  private static Object repeat(NativeCall call) {
    int times = (int) Math.max(0, Math.min(call.intArgument(0), Integer.MAX_VALUE));
    call.machine().allocate(2L * self(call).length() * times);
    return self(call).repeat(times);
  }

  private static Object substring(NativeCall call) {
    int length = self(call).length();
    int start = RangeChecks.check(call, call.intArgument(0), 0, length, "start");
    int end =
        call.argument(1) instanceof Long given
            ? RangeChecks.check(call, given, start, length, "end")
            : length;
    return counted(call, self(call).substring(start, end));
  }

  /** VM: each character is mapped by itself, so the length stays the same. */
  private static Object changeCase(NativeCall call, boolean upper) {
    String text = self(call);
    StringBuilder changed = new StringBuilder(text.length());
    while (changed.length() < text.length()) {
      int codePoint = text.codePointAt(changed.length());
      changed.appendCodePoint(
          upper ? Character.toUpperCase(codePoint) : Character.toLowerCase(codePoint));
    }
    return counted(call, changed.toString());
  }

  private static Object codePoints(NativeCall call) {
    String text = call.stringArgument(0);
    call.machine().allocate(ListNatives.BYTES_PER_ELEMENT * text.length());
    List<Object> codePoints = new ArrayList<>();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      codePoints.add((long) text.codePointAt(i));
    }
    return ListNatives.frozen(call.machine().core().intType(), codePoints);
  }

  static String trim(String text) {
    return trimRight(trimLeft(text));
  }

  private static String trimLeft(String text) {
    int start = 0;
    while (start < text.length() && isWhitespace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  private static String trimRight(String text) {
    int end = text.length();
    while (end > 0 && isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  private static boolean isWhitespace(char c) {
    return (c >= '\t' && c <= '\r')
        || c == NEXT_LINE
        || c == BYTE_ORDER_MARK
        || Character.isSpaceChar(c);
  }
}
