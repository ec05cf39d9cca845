package org.dartconformance.internal.impact.comparison;

import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.reference.source.SourceFile;

/** Cuts the source line of a change to a length that can be shown. */
final class Excerpts {
  private static final int MOST_BEFORE = 100;
  private static final int MOST_AFTER = 140;
  private static final String CUT = "...";

  private Excerpts() {}

  static CodeFindings.Excerpt of(SourceFile file, int offset, int length) {
    String text = file.text();
    int lineStart = offset - file.column(offset) + 1;
    int start = Math.max(lineStart, offset - MOST_BEFORE);
    String lead = start > lineStart ? CUT : "";
    while (start < offset && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && end < offset + MOST_AFTER) {
      end++;
    }
    String tail = end < text.length() && text.charAt(end) != '\n' ? CUT : "";
    return new CodeFindings.Excerpt(
        lead + text.substring(start, end) + tail,
        lead.length() + offset - start,
        Math.min(length, end - offset));
  }
}
