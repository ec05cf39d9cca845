package org.dartconformance.internal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Finds scalars whose value is probably not the text that their writer sees in the file. */
final class ScalarPitfalls {
  private final String text;
  private final boolean hasPairs;

  /** SnakeYAML counts code points. These two name one place, and only move forwards. */
  private int codePoints;

  private int offset;

  ScalarPitfalls(String text) {
    this.text = text;
    this.hasPairs = text.codePointCount(0, text.length()) < text.length();
  }

  /** What happened and how to mend it, or null. Scalars must be given in the file's order. */
  @Nullable String of(ScalarEvent scalar) {
    int start = offsetOf(scalar.getStartMark());
    int end = offsetOf(scalar.getEndMark());
    ScalarStyle style = scalar.getScalarStyle();
    if (style == ScalarStyle.FOLDED) {
      return text.substring(start, end).lines().skip(1).filter(line -> !line.isBlank()).count() == 1
          ? null
          : "is a > block, which joins its lines into one; write | in place of >";
    } else if (style == ScalarStyle.LITERAL) {
      return null;
    } else if (scalar.getStartMark().getLine() < scalar.getEndMark().getLine()
        && joinsLines(text.substring(start, end), style)) {
      return "spans several lines, which YAML joins into one; put it in a | block";
    }
    return scalar.isPlain() && cutByComment(scalar.getValue(), end)
        ? "ends before ' #', which starts a YAML comment; put the text in quotes or in a | block,"
            + " or set a real comment off as '  # '"
        : null;
  }

  private int offsetOf(Mark mark) {
    if (!hasPairs) {
      return mark.getIndex();
    }
    offset = text.offsetByCodePoints(offset, mark.getIndex() - codePoints);
    codePoints = mark.getIndex();
    return offset;
  }

  /** YAML writers keep a line end by an empty line, or escape the break with a backslash. */
  private static boolean joinsLines(String written, ScalarStyle style) {
    List<String> lines = written.lines().toList();
    for (int i = 1; i < lines.size(); i++) {
      String above = lines.get(i - 1);
      boolean escaped = style == ScalarStyle.DOUBLE_QUOTED && above.endsWith("\\");
      if (!above.isBlank() && !lines.get(i).isBlank() && !escaped) {
        return true;
      }
    }
    return false;
  }

  /** A comment that is set off by spaces is taken for one, unless it cuts a string in half. */
  private boolean cutByComment(String value, int end) {
    int hash = end;
    while (text.startsWith(" ", hash) || text.startsWith("\t", hash)) {
      hash++;
    }
    boolean setOff = hash - end > 1 && text.startsWith("# ", hash);
    return text.startsWith("#", hash) && (!setOff || hasOpenString(value));
  }

  private static boolean hasOpenString(String value) {
    return value.chars().filter(c -> c == '\'').count() % 2 == 1
        || value.chars().filter(c -> c == '"').count() % 2 == 1;
  }
}
