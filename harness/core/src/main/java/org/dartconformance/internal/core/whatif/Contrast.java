package org.dartconformance.internal.core.whatif;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.Observed;

/** What one program did with the flag off and on. */
record Contrast(Observation off, Observation on) {
  /** Stored output is cut, so a long equal beginning could push the difference out of sight. */
  private static final int MOST_EQUAL_CHARACTERS = 2_000;

  /** Empty if the flag changes nothing. A program that is rejected both ways is unchanged. */
  Optional<Findings.Effect> effect() {
    if (off instanceof Observation.Ran before && on instanceof Observation.Ran after) {
      if (!before.stdout().equals(after.stdout())
          || !Objects.equals(before.thrown(), after.thrown())) {
        return Optional.of(Findings.Effect.SILENT_CHANGE);
      }
      return Set.copyOf(before.warnings()).equals(Set.copyOf(after.warnings()))
          ? Optional.empty()
          : Optional.of(Findings.Effect.WARNINGS_CHANGE);
    } else if (rejected(off) && rejected(on)) {
      return Optional.empty();
    } else if (off instanceof Observation.Ran && rejected(on)) {
      return Optional.of(Findings.Effect.STOPS_COMPILING);
    } else if (rejected(off) && on instanceof Observation.Ran) {
      return Optional.of(Findings.Effect.STARTS_COMPILING);
    }
    return Optional.of(Findings.Effect.UNDECIDED);
  }

  static boolean rejected(Observation observation) {
    return observation instanceof Observation.Analysed analysed
        && analysed.diagnostics().stream().anyMatch(Diagnostic::isError);
  }

  Findings.Finding finding(Subject subject, Findings.Effect effect) {
    int skip = 0;
    if (off instanceof Observation.Ran before && on instanceof Observation.Ran after) {
      int equal = Arrays.mismatch(before.stdout().toCharArray(), after.stdout().toCharArray());
      skip = Math.max(0, equal - MOST_EQUAL_CHARACTERS);
    }
    return new Findings.Finding(
        subject.id(),
        subject.title(),
        effect,
        subject.program().source(),
        isUnsupported() ? Map.of() : subject.program().files(),
        stored(off, skip),
        stored(on, skip));
  }

  /** Most programs of a real package are, and each would store the package's files again. */
  private boolean isUnsupported() {
    return off instanceof Observation.Unsupported && on instanceof Observation.Unsupported;
  }

  private static Observed stored(Observation observation, int skip) {
    if (skip > 0 && observation instanceof Observation.Ran ran) {
      String rest = "[" + skip + " equal characters]\n" + ran.stdout().substring(skip);
      return Observed.of(new Observation.Ran(ran.warnings(), rest, ran.thrown()));
    }
    return Observed.of(observation);
  }
}
