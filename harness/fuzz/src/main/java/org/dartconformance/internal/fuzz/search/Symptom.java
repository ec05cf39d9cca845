package org.dartconformance.internal.fuzz.search;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What went wrong, apart from the names and numbers of one program. Reduction keeps it.
 *
 * @param message an error's text or a crash's first lines; empty where there is none to go by
 */
public record Symptom(Kind kind, String message) {
  /** The ways in which an implementation can disagree with the reference. */
  public enum Kind {
    FALSE_ERROR("Rejects a program that the reference accepts"),
    FALSE_ACCEPTANCE("Accepts a program that the reference rejects"),
    WRONG_OUTPUT("Runs a program differently"),
    CRASH("Crashes"),
    HANG("Gives no answer in time"),
    CHANGED_RESULT("A rewrite changes the result");

    private final String heading;

    Kind(String heading) {
      this.heading = heading;
    }

    String heading() {
      return heading;
    }
  }

  private static final Pattern PARTICULARS =
      Pattern.compile("(?<!\\w)'.*?'(?![\\w'])|\"[^\"]*\"|\\S*\\.dart\\S*|0x\\p{XDigit}+|\\d+");
  private static final Pattern TELLS_OF_CRASH =
      Pattern.compile(
          "(?i)error|exception|unsupported|unhandled|fault|unsound|assert|null check|bad state|subtype|panic");
  private static final Pattern TOP_FRAME = Pattern.compile("(?m)^#\\d+\\s+(\\S+) \\(package:");

  static Symptom of(Kind kind, String text) {
    return new Symptom(
        kind, PARTICULARS.matcher(text.lines().findFirst().orElse("")).replaceAll("_"));
  }

  /** A crash is known by the top frame of a Dart stack trace, or else by its most telling line. */
  static Symptom ofCrash(String detail) {
    Matcher frame = TOP_FRAME.matcher(detail);
    return frame.find()
        ? new Symptom(Kind.CRASH, frame.group(1))
        : of(Kind.CRASH, gistOfCrash(detail));
  }

  static String gistOfCrash(String detail) {
    return detail
        .lines()
        .filter(line -> !line.strip().endsWith(":"))
        .filter(TELLS_OF_CRASH.asPredicate())
        .findFirst()
        .orElse(detail.lines().findFirst().orElse(""))
        .strip();
  }

  /** Whether each program with it costs a new process, or the whole time limit. */
  boolean isCostly() {
    return kind == Kind.CRASH || kind == Kind.HANG;
  }
}
