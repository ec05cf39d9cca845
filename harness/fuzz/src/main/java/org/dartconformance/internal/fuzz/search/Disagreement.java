package org.dartconformance.internal.fuzz.search;

import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.generate.Candidate;

/**
 * A program on which the implementation did not do what the reference does.
 *
 * @param place the construct that an error is about; empty if the symptom has no place
 * @param detail one line that says what differs
 */
public record Disagreement(Candidate candidate, Symptom symptom, String place, String detail) {
  /** The place of a symptom whose message says all. */
  static final String ANYWHERE = "anywhere";

  public Program program() {
    return candidate.program();
  }

  public String title() {
    return symptom.kind().heading() + ": " + detail;
  }
}
