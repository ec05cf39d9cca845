package org.dartconformance.internal.fuzz.syntax;

import java.util.Comparator;
import java.util.List;

/** Replaces a range of a file's text. */
public record Edit(Span span, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, offset), text);
  }

  public static Edit delete(Span span) {
    return new Edit(span, "");
  }

  /** Applies the edits from left to right, and skips any that overlaps an earlier one. */
  public static String apply(String source, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(each -> each.span().start())).toList()) {
      if (edit.span().start() >= done && edit.span().length() >= 0) {
        result.append(source, done, edit.span().start()).append(edit.text());
        done = edit.span().end();
      }
    }
    return result.append(source, done, source.length()).toString();
  }
}
