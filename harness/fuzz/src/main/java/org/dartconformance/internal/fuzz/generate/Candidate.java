package org.dartconformance.internal.fuzz.generate;

import java.util.Optional;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.oracle.Predictions;
import org.dartconformance.internal.fuzz.oracle.Target;
import org.jspecify.annotations.Nullable;

/**
 * A generated program with what must happen to it.
 *
 * @param origin the case that it came from, and the steps since
 * @param drift set if a rewrite that keeps results changed this one's on the reference; {@code
 *     expect} is then the result before the rewrite
 */
public record Candidate(Examined subject, Expect expect, String origin, @Nullable Drift drift) {
  /** The name of a rewrite, and the program whose result it changed. */
  public record Drift(String rewrite, Program before) {}

  /** Empty if the target cannot be held to the reference's result. */
  public static Optional<Candidate> of(Examined subject, Target target, String origin) {
    return Predictions.of(subject, target)
        .map(expect -> new Candidate(subject, expect, origin, null));
  }

  public Program program() {
    return subject.program();
  }
}
