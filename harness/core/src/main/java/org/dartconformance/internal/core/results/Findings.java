package org.dartconformance.internal.core.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Comparator;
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
 * @param code what comparing Dart files statically found; null if none was given
 */
public record Findings(
    int format,
    String flag,
    Results.Tested implementation,
    int unchanged,
    int rejected,
    int skipped,
    @JsonInclude(JsonInclude.Include.ALWAYS) List<Finding> findings,
    @Nullable CodeFindings code) {

  public static final int FORMAT = 1;

  /** The findings of runs alone. */
  public Findings(
      int format,
      String flag,
      Results.Tested implementation,
      int unchanged,
      int rejected,
      int skipped,
      List<Finding> findings) {
    this(format, flag, implementation, unchanged, rejected, skipped, findings, null);
  }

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
   * @param library whether it has no {@code main}, so that the effect is the static comparison's
   */
  public record Finding(
      String id,
      @Nullable String title,
      Effect effect,
      String source,
      Map<String, String> files,
      Observed before,
      Observed after,
      boolean library) {

    /** A program that was run. */
    public Finding(
        String id,
        @Nullable String title,
        Effect effect,
        String source,
        Map<String, String> files,
        Observed before,
        Observed after) {
      this(id, title, effect, source, files, before, after, false);
    }

    /** The two outputs as {@link LineDiff} marks them; empty unless both ran and differ. */
    public List<String> outputDiff() {
      String off = before.stdout();
      String on = after.stdout();
      return off == null || on == null || off.equals(on) ? List.of() : LineDiff.of(off, on);
    }
  }

  /** These findings with the libraries that were only compared statically. */
  public Findings withCode(CodeFindings code, List<Finding> libraries, int unchangedLibraries) {
    List<Finding> all = new ArrayList<>(findings);
    all.addAll(libraries);
    all.sort(Comparator.comparing(Finding::effect).thenComparing(Finding::id));
    return new Findings(
        format, flag, implementation, unchanged + unchangedLibraries, rejected, skipped, all, code);
  }

  public List<Finding> with(Effect effect) {
    return findings.stream().filter(finding -> finding.effect() == effect).toList();
  }
}
