package org.dartconformance.internal.reference.source;

import java.util.List;

/** Reports problems at offsets in one file. */
public record Reporter(Problems problems, SourceFile file) {
  public void error(int offset, Kind kind, String message) {
    problems.error(file, offset, kind, message);
  }

  /** Reports an error, unless one of these missing things may supply what is looked for. */
  public void errorUnless(
      List<String> suppliers, String name, int offset, Kind kind, String message) {
    if (suppliers.isEmpty()) {
      error(offset, kind, message);
    } else {
      problems.unknown(new Unknown(file, offset, name, suppliers, message));
    }
  }

  public void warning(int offset, Kind kind, String message) {
    problems.warning(file, offset, kind, message);
  }
}
