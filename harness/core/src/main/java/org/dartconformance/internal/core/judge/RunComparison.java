package org.dartconformance.internal.core.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Mismatch.Type;
import org.jspecify.annotations.Nullable;

/** Compares a run's output and its ending with what a case expects. */
final class RunComparison {
  private static final int MOST_QUOTED = 200;
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private RunComparison() {}

  static List<Mismatch> mismatches(Expect expect, Observation.Ran ran) {
    List<Mismatch> found = new ArrayList<>();
    String output = Expect.normalise(ran.stdout());
    String wanted = expect.stdout();
    if (wanted != null && !Expect.normalise(wanted).equals(output)) {
      found.add(new Mismatch(Type.WRONG_OUTPUT, firstDifference(Expect.normalise(wanted), output)));
    }
    for (String piece : expect.prints()) {
      if (!output.contains(Expect.normalise(piece))) {
        found.add(new Mismatch(Type.WRONG_OUTPUT, "the output lacks " + quote(piece)));
      }
    }
    ending(expect.thrown(), ran.thrown()).ifPresent(found::add);
    return found;
  }

  private static Optional<Mismatch> ending(Expect.@Nullable Throws wanted, @Nullable Thrown got) {
    if (wanted == null) {
      return Optional.ofNullable(got)
          .map(thrown -> new Mismatch(Type.UNEXPECTED_THROW, "uncaught " + describe(thrown)));
    }
    String message = wanted.message();
    String expectation =
        "expected an uncaught "
            + wanted.type()
            + (message == null ? "" : " with " + quote(message));
    if (got == null) {
      return Optional.of(
          new Mismatch(Type.MISSING_THROW, expectation + ", but the program ended normally"));
    } else if (isInstance(got, wanted.type())
        && (message == null || got.message().contains(message))) {
      return Optional.empty();
    }
    return Optional.of(new Mismatch(Type.WRONG_THROW, expectation + ", but got " + describe(got)));
  }

  /**
   * The language promises a class, and an implementation may throw a private subclass of it. A name
   * without type arguments stands for any instantiation.
   */
  private static boolean isInstance(Thrown thrown, String type) {
    return thrown.type().equals(type)
        || thrown.type().startsWith(type + "<")
        || thrown.supertypes().contains(type);
  }

  private static String describe(Thrown thrown) {
    return (thrown.type().isEmpty() ? "error" : thrown.type()) + " " + quote(thrown.message());
  }

  private static String firstDifference(String wanted, String got) {
    String[] wantedLines = wanted.split("\n", -1);
    String[] gotLines = got.split("\n", -1);
    int index = Arrays.mismatch(wantedLines, gotLines);
    return "output line "
        + (index + 1)
        + ": expected "
        + lineOf(wantedLines, index)
        + ", but got "
        + lineOf(gotLines, index);
  }

  private static String lineOf(String[] lines, int index) {
    boolean none = index >= lines.length || (lines.length == 1 && lines[0].isEmpty());
    return none ? "nothing" : quote(lines[index]);
  }

  private static String quote(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= MOST_QUOTED;
    String shown = fits ? text : text.substring(0, text.offsetByCodePoints(0, MOST_QUOTED)) + "...";
    // Results store every lone surrogate as U+FFFD, which would hide that two of them differ.
    String spelled =
        LONE_SURROGATE
            .matcher(shown)
            .replaceAll(c -> String.format("\\\\u{%x}", (int) c.group().charAt(0)));
    return '"' + spelled.replace("\n", "\\n") + '"';
  }
}
