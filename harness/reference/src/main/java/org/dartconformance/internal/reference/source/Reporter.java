package org.dartconformance.internal.reference.source;

/** Reports problems at offsets in one file. */
public record Reporter(Problems problems, SourceFile file) {
  public void error(int offset, Kind kind, String message) {
    problems.error(file, offset, kind, message);
  }

  public void warning(int offset, Kind kind, String message) {
    problems.warning(file, offset, kind, message);
  }
}
