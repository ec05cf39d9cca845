package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.oracle.Oracle;
import org.dartconformance.internal.fuzz.oracle.Predictions;
import org.dartconformance.internal.fuzz.oracle.Target;

/** All the rewrites, and the check of those that must keep a result. */
public final class Rewrites {
  private static final List<Rewrite> ALL =
      Stream.of(
              ValueRewrites.all(),
              UseRewrites.all(),
              StatementRewrites.all(),
              DeclarationRewrites.all(),
              Mutations.all())
          .flatMap(List::stream)
          .toList();

  /** Each list is drawn from as often as the others, however many rewrites it has. */
  static final List<List<Rewrite>> VALID =
      Stream.of(
              ValueRewrites.all(),
              UseRewrites.all(),
              UseRewrites.all(),
              StatementRewrites.all(),
              DeclarationRewrites.all(),
              Mutations.all())
          .map(
              group ->
                  group.stream()
                      .filter(rewrite -> rewrite.effect() != Rewrite.Effect.BREAKS)
                      .toList())
          .toList();

  static final List<Rewrite> BREAKING =
      ALL.stream().filter(rewrite -> rewrite.effect() == Rewrite.Effect.BREAKS).toList();

  private Rewrites() {}

  /** The first place where the named rewrite changes the program's result, if there is one. */
  public static Optional<Candidate> findDrift(Oracle oracle, Candidate.Drift drift, String origin) {
    Examined before = oracle.examine(drift.before());
    return ALL.stream()
        .filter(rewrite -> before.ran() && rewrite.name().equals(drift.rewrite()))
        .flatMap(
            rewrite ->
                rewrite
                    .patches()
                    .apply(before)
                    .flatMap(
                        patch ->
                            drift(
                                rewrite,
                                before,
                                oracle.examine(patch.applyTo(before)),
                                oracle.target(),
                                origin)
                                .stream()))
        .findFirst();
  }

  static Optional<Candidate> drift(
      Rewrite rewrite, Examined before, Examined after, Target target, String origin) {
    if (rewrite.effect() != Rewrite.Effect.KEEPS_RESULT
        || !before.ran()
        || !after.ran()
        || after.hasResultOf(before)) {
      return Optional.empty();
    }
    return Predictions.of(before, target)
        .map(
            expect ->
                new Candidate(
                    after, expect, origin, new Candidate.Drift(rewrite.name(), before.program())));
  }
}
