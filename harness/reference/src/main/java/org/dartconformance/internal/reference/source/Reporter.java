package org.dartconformance.internal.reference.source;

import java.util.List;

/** Reports problems at offsets in one file. */
public record Reporter(Problems problems, SourceFile file) {
  public void error(int offset, Kind kind, String message) {
    problems.error(file, offset, kind, message);
  }

  /** Reports an error, unless one of these missing things may supply what is looked for. */
  public void errorUnless(List<String> suppliers, int offset, Kind kind, String message) {
    if (suppliers.isEmpty()) {
      error(offset, kind, message);
    } else {
      problems.unknown(new Unknown(file, offset, suppliers, message));
    }
  }

  /** Notes that a check cannot be made here, if there are missing things that it would need. */
  public void unchecked(List<String> missing, int offset) {
    if (!missing.isEmpty()) {
      problems.unknown(new Unknown(file, offset, missing, "This cannot be checked."));
    }
  }

  public void warning(int offset, Kind kind, String message) {
    problems.warning(file, offset, kind, message);
  }
}
