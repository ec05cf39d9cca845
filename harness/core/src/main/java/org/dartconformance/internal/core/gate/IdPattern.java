package org.dartconformance.internal.core.gate;

/** A case id in which {@code *} stands for any text and {@code ?} for one character. */
public record IdPattern(String text) {
  boolean hasWildcard() {
    return text.indexOf('*') >= 0 || text.indexOf('?') >= 0;
  }

  /** Backtracks to the last star only, so many stars cannot make it slow. */
  public boolean matches(String id) {
    int inPattern = 0;
    int inId = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (inId < id.length()) {
      int wanted = inPattern < text.length() ? text.codePointAt(inPattern) : -1;
      int found = id.codePointAt(inId);
      if (wanted == '*') {
        afterStar = ++inPattern;
        starEnd = inId;
      } else if (wanted == '?' || wanted == found) {
        inPattern += Character.charCount(wanted);
        inId += Character.charCount(found);
      } else if (afterStar >= 0) {
        starEnd += Character.charCount(id.codePointAt(starEnd));
        inPattern = afterStar;
        inId = starEnd;
      } else {
        return false;
      }
    }
    return text.substring(inPattern).chars().allMatch(c -> c == '*');
  }

  @Override
  public String toString() {
    return text;
  }
}
