package org.dartconformance.internal.core.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What turning one flag on does to a set of programs: the content of {@code whatif-FLAG.json}.
 *
 * @param unchanged how many programs behave alike with the flag off and on
 * @param rejected how many of those are rejected both ways
 * @param skipped how many were not run, because they need a flag that contradicts this one or that
 *     the implementation lacks
 * @param findings all the other programs, the silent changes first
 */
public record Findings(
    int format,
    String flag,
    Results.Tested implementation,
    int unchanged,
    int rejected,
    int skipped,
    @JsonInclude(JsonInclude.Include.ALWAYS) List<Finding> findings) {

  public static final int FORMAT = 1;

  /** What the flag does to a program, the most dangerous first. */
  public enum Effect {
    /** It compiles both ways, and prints or throws something else. */
    SILENT_CHANGE,
    STOPS_COMPILING,
    STARTS_COMPILING,
    /** It behaves alike, but gets other warnings. */
    WARNINGS_CHANGE,
    /** A run crashed, timed out, was unsupported or did not repeat itself. */
    UNDECIDED
  }

  /**
   * One affected program.
   *
   * @param id a case's id, or a {@code .dart} file as the user names it
   * @param before what happened with the flag off
   */
  public record Finding(
      String id,
      @Nullable String title,
      Effect effect,
      String source,
      Map<String, String> files,
      Observed before,
      Observed after) {

    /** The two outputs as {@link LineDiff} marks them; empty unless both ran and differ. */
    public List<String> outputDiff() {
      String off = before.stdout();
      String on = after.stdout();
      return off == null || on == null || off.equals(on) ? List.of() : LineDiff.of(off, on);
    }
  }

  public List<Finding> with(Effect effect) {
    return findings.stream().filter(finding -> finding.effect() == effect).toList();
  }
}
