package org.dartconformance.acceptance.differential;

import java.util.stream.Collectors;
import org.dartconformance.api.Observation;
import org.dartconformance.internal.core.text.Printable;

/** One mutant with what each implementation made of it. */
record Comparison(Mutant mutant, Observation reference, Observation real) {
  Agreement agreement() {
    return Agreement.of(reference, real);
  }

  String describe() {
    return Printable.of(
        "=== %s: %s--- reference\n%s\n--- %s\n%s\n"
            .formatted(
                agreement(),
                mutant.describe(),
                describe(reference),
                Differential.REAL_DART,
                describe(real)));
  }

  private static String describe(Observation observation) {
    if (observation instanceof Observation.Analysed rejected) {
      return rejected.diagnostics().stream()
          .map(error -> error.file() + ":" + error.line() + ": " + error.message())
          .collect(Collectors.joining("\n"));
    } else if (observation instanceof Observation.Ran ran) {
      return ran.stdout() + (ran.thrown() == null ? "(ends normally)" : ran.thrown());
    }
    return observation.toString();
  }
}
