package org.dartconformance.internal.cli.doctor;

import java.util.List;

/** One line of the doctor's report, with the lines that explain it. */
record Finding(Grade grade, String title, List<String> details) {
  /** How much a finding matters. */
  enum Grade {
    OK,
    /** Runs work, but check less than they could. */
    NOTE,
    PROBLEM
  }
}
