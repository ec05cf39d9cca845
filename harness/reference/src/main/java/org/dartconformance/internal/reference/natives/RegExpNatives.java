package org.dartconformance.internal.reference.natives;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.Machine;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.jspecify.annotations.Nullable;

/** {@code RegExp}, on Java's engine. */
final class RegExpNatives {
  private RegExpNatives() {}

  private record Compiled(Pattern pattern, List<Object> groupNames) {}

  /** Lets the time limit end a match that backtracks without end. */
  private record PolledText(String text, Machine machine) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      machine.poll();
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "_compile" -> RegExpNatives::compile;
      case "_search" -> RegExpNatives::search;
      case "_groupNames" ->
          call ->
              ListNatives.frozen(call.machine().core().stringType(), compiled(call).groupNames());
      default -> null;
    };
  }

  private static Compiled compiled(NativeCall call) {
    return ((Instance) call.receiver()).payload(Compiled.class);
  }

  private static Object compile(NativeCall call) {
    String source = call.stringArgument(0);
    RegExpDialect dialect =
        new RegExpDialect(
            source,
            call.argument(1).equals(true),
            call.argument(3).equals(true),
            call.argument(4).equals(true));
    int flags = call.argument(2).equals(true) ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    try {
      Pattern pattern = Pattern.compile(dialect.translate(), flags);
      ((Instance) call.receiver())
          .setPayload(new Compiled(pattern, List.copyOf(dialect.groupNames())));
      return Null.VALUE;
    } catch (PatternSyntaxException e) {
      String fault = e.getDescription();
      // Other faults may be only in Java's dialect.
      if (fault.startsWith("Unclosed")
          || fault.startsWith("Unmatched")
          || fault.startsWith("Dangling")) {
        throw call.machine().error("FormatException", fault, source);
      }
      throw new UnsupportedConstruct("the regular expression " + source);
    }
  }

  private static Object search(NativeCall call) {
    String input = call.stringArgument(0);
    Matcher matcher =
        compiled(call)
            .pattern()
            .matcher(new PolledText(input, call.machine()))
            .useTransparentBounds(true)
            .useAnchoringBounds(false)
            .region((int) call.intArgument(1), input.length());
    try {
      if (!(call.argument(2).equals(true) ? matcher.lookingAt() : matcher.find())) {
        return Null.VALUE;
      }
    } catch (StackOverflowError tooDeep) {
      throw new UnsupportedConstruct("a regular expression that repeats a group so often");
    }
    List<Object> bounds = new ArrayList<>();
    for (int group = 0; group <= matcher.groupCount(); group++) {
      bounds.add((long) matcher.start(group));
      bounds.add((long) matcher.end(group));
    }
    return ListNatives.frozen(call.machine().core().intType(), bounds);
  }
}
