package org.dartconformance.internal.impact.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.Findings.Effect;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.reference.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * What a flag does to one library as a whole.
 *
 * @param effect null if no change was found
 * @param isCertain whether the library has no error without the flag and no undecided site
 * @param off its diagnostics without the flag
 */
public record LibraryVerdict(
    SourceFile file,
    @Nullable Effect effect,
    boolean isCertain,
    List<Diagnostic> off,
    List<Diagnostic> on) {
  static LibraryVerdict of(
      SourceFile file,
      List<Diagnostic> off,
      List<Diagnostic> on,
      Set<Effect> effects,
      boolean isDecided) {
    boolean wasRejected = off.stream().anyMatch(Diagnostic::isError);
    boolean isRejected = on.stream().anyMatch(Diagnostic::isError);
    Effect effect;
    if (wasRejected) {
      effect = isRejected ? null : Effect.STARTS_COMPILING;
    } else if (effects.contains(Effect.STOPS_COMPILING)) {
      effect = Effect.STOPS_COMPILING;
    } else {
      effect = effects.stream().min(Comparator.naturalOrder()).orElse(null);
    }
    return new LibraryVerdict(file, effect, isDecided && !wasRejected, off, on);
  }

  /** The verdict in the form that a program's has, if it is a change. */
  Optional<Findings.Finding> finding() {
    return Optional.ofNullable(effect)
        .map(
            change ->
                new Findings.Finding(
                    file.path(),
                    null,
                    change,
                    file.text(),
                    Map.of(),
                    observed(off),
                    observed(on),
                    true));
  }

  private static Observed observed(List<Diagnostic> diagnostics) {
    return Observed.of(new Observation.Analysed(diagnostics));
  }

  boolean isUnchanged() {
    return effect == null && isCertain;
  }
}
