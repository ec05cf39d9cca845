package org.dartconformance.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an implementation did with a program. It holds facts; the harness draws the verdict. */
public sealed interface Observation {
  /** The program was analysed and not run: it has errors, or the level is below {@code RUN}. */
  record Analysed(List<Diagnostic> diagnostics) implements Observation {
    /** Copies the diagnostics. */
    public Analysed {
      diagnostics = List.copyOf(diagnostics);
    }
  }

  /** The program ran to its end, or to an uncaught error. */
  record Ran(List<Diagnostic> warnings, String stdout, @Nullable Thrown thrown)
      implements Observation {
    /** Copies the warnings. */
    public Ran {
      warnings = List.copyOf(warnings);
    }
  }

  /** The implementation died, or the program exhausted a resource other than time. */
  record Crashed(String detail) implements Observation {}

  /** The program outlasted the time limit. */
  record TimedOut(String detail) implements Observation {}

  /** The program needs something that the implementation lacks; the reason names it. */
  record Unsupported(String reason) implements Observation {}
}
