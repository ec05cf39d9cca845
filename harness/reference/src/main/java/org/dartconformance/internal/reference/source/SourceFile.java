package org.dartconformance.internal.reference.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The text of one file. Places in it are offsets in UTF-16 units. */
public final class SourceFile {
  private final String path;
  private final String text;
  private volatile int @Nullable [] lineStarts;

  /** The path is the one within the program, or begins with {@code dart:} for a platform file. */
  public SourceFile(String path, String text) {
    this.path = path;
    this.text = text;
  }

  public String path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** Whether this file belongs to the core library. */
  public boolean isPlatform() {
    return path.startsWith("dart:");
  }

  /** The line of an offset, counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), Math.max(offset, 0));
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset, counted from 1. */
  public int column(int offset) {
    return Math.max(offset, 0) - lineStarts()[line(offset) - 1] + 1;
  }

  /** The offset of a line and column; 0 for a diagnostic's line 0, which is no place. */
  public int offset(int line, int column) {
    return line == 0 ? 0 : lineStarts()[line - 1] + column - 1;
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = findLineStarts();
      lineStarts = starts;
    }
    return starts;
  }

  private int[] findLineStarts() {
    int[] starts = new int[64];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  @Override
  public String toString() {
    return path;
  }
}
