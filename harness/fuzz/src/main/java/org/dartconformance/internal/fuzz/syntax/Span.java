package org.dartconformance.internal.fuzz.syntax;

/** A range of a file's text; {@code end} is the offset after its last character. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  public boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }
}
