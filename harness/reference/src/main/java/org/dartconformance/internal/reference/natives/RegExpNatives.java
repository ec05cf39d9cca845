package org.dartconformance.internal.reference.natives;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.regexp.InvalidRegExp;
import org.dartconformance.internal.reference.regexp.RegExpFlags;
import org.dartconformance.internal.reference.regexp.RegularExpression;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/** {@code RegExp}, whose payload is a {@link RegularExpression}. */
final class RegExpNatives {
  private RegExpNatives() {}

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "_compile" -> RegExpNatives::compile;
      case "_search" -> RegExpNatives::search;
      case "_groupNames" ->
          call ->
              ListNatives.frozen(
                  call.machine().core().stringType(), new ArrayList<>(compiled(call).groupNames()));
      default -> null;
    };
  }

  private static RegularExpression compiled(NativeCall call) {
    return ((Instance) call.receiver()).payload(RegularExpression.class);
  }

  private static Object compile(NativeCall call) {
    String source = call.stringArgument(0);
    boolean multiLine = call.argument(1).equals(true);
    boolean ignoreCase = call.argument(2).equals(false);
    boolean unicode = call.argument(3).equals(true);
    boolean dotAll = call.argument(4).equals(true);
    RegExpFlags flags = new RegExpFlags(ignoreCase, multiLine, dotAll, unicode);
    try {
      ((Instance) call.receiver()).setPayload(new RegularExpression(source, flags));
      return Null.VALUE;
    } catch (InvalidRegExp e) {
      // VM: the pattern is part of the message, and not the exception's source.
      throw call.machine().error("FormatException", e.getMessage() + " " + source);
    }
  }

  private static Object search(NativeCall call) {
    int[] found =
        compiled(call)
            .search(
                call.stringArgument(0), (int) call.intArgument(1), call.argument(2).equals(true));
    List<Object> bounds = new ArrayList<>();
    for (int bound : found) {
      bounds.add((long) bound);
    }
    return bounds.isEmpty()
        ? Null.VALUE
        : ListNatives.frozen(call.machine().core().intType(), bounds);
  }
}
