package org.dartconformance.internal.core.results;

import java.util.List;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.input.Surrogates;
import org.jspecify.annotations.Nullable;

/**
 * What the implementation did, as stored.
 *
 * @param stdout null if the program did not run; cut if very long
 * @param detail why it crashed, timed out or was unsupported
 */
public record Observed(
    List<Diagnostic> diagnostics,
    @Nullable String stdout,
    @Nullable Thrown thrown,
    @Nullable String detail) {

  private static final int MAX_TEXT = 16_384;
  private static final int MAX_DIAGNOSTICS = 100;

  /** Keeps enough to explain a verdict, and so little that floods cannot fill the heap. */
  public static Observed of(Observation observation) {
    if (observation instanceof Observation.Analysed analysed) {
      return new Observed(first(analysed.diagnostics()), null, null, null);
    } else if (observation instanceof Observation.Ran ran) {
      Thrown thrown = ran.thrown();
      return new Observed(
          first(ran.warnings()),
          cut(ran.stdout()),
          thrown == null
              ? null
              : new Thrown(thrown.type(), thrown.supertypes(), cut(thrown.message())),
          null);
    } else if (observation instanceof Observation.Crashed crashed) {
      return explained(crashed.detail());
    } else if (observation instanceof Observation.TimedOut timedOut) {
      return explained(timedOut.detail());
    }
    return explained(((Observation.Unsupported) observation).reason());
  }

  private static Observed explained(String detail) {
    return new Observed(List.of(), null, null, cut(detail));
  }

  private static List<Diagnostic> first(List<Diagnostic> all) {
    return all.size() <= MAX_DIAGNOSTICS ? all : List.copyOf(all.subList(0, MAX_DIAGNOSTICS));
  }

  /** The text as it is stored: its start, and the length of the rest. */
  static String cut(String text) {
    String start = Surrogates.prefix(text, MAX_TEXT);
    int rest = text.length() - start.length();
    return rest == 0 ? text : start + "\n[" + rest + " more characters]";
  }
}
