package org.dartconformance.internal.fuzz.search;

import java.util.Set;
import java.util.TreeSet;
import org.dartconformance.api.Level;
import org.dartconformance.internal.fuzz.syntax.Constructs;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.table.Use;

/**
 * An estimate of why a disagreement arises, by which disagreements are grouped.
 *
 * @param constructs what the program uses: its syntax, and the forms of its member accesses
 */
record Cause(Symptom symptom, String place, Set<String> constructs) {
  static Cause of(Disagreement disagreement, Level level) {
    Set<String> constructs = new TreeSet<>(Constructs.in(disagreement.program()));
    if (level != Level.PARSE) {
      for (Use use : disagreement.candidate().subject().uses()) {
        if (use.naming() == Naming.EXPLICIT_EXTENSION || use.naming() == Naming.ALIAS) {
          constructs.add(use.naming().name());
        }
        if (use.access() == Access.IMPLICIT_CALL || use.access() == Access.IMPLICIT_TEAR_OFF) {
          constructs.add(use.access().name());
        }
      }
    }
    return new Cause(disagreement.symptom(), disagreement.place(), constructs);
  }

  /**
   * Whether the other has the same symptom, and either the same place or every construct that this
   * one needs. The second test means something only if this is the cause of a reduced program.
   */
  boolean explains(Cause other) {
    return sharesPlaceWith(other)
        || (symptom.equals(other.symptom)
            && !constructs.isEmpty()
            && other.constructs.containsAll(constructs))
        || equals(other);
  }

  boolean sharesPlaceWith(Cause other) {
    return symptom.equals(other.symptom) && !place.isEmpty() && place.equals(other.place);
  }
}
