package org.dartconformance.internal.core.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.input.Names;

/**
 * What a flag does to a code base, found without running it.
 *
 * @param sites the uses of members, functions and constructors
 * @param undecided the sites that depend on something missing or erroneous
 * @param unchanged the libraries with no error, no change and no undecided site
 * @param runTimeOnly whether the flag changes only what happens at run time, which is not compared
 * @param platforms where the signatures of the platform's libraries were read
 * @param errors the compile-time errors without the flag, and the files that cannot be read
 * @param skipped what was not analysed, and why
 * @param missing the costliest first
 * @param changes the most dangerous effect first, and then by place
 */
public record CodeFindings(
    int packages,
    int libraries,
    int lines,
    int sites,
    int undecided,
    int unchanged,
    boolean runTimeOnly,
    List<String> platforms,
    @JsonInclude(JsonInclude.Include.ALWAYS) List<Problem> errors,
    List<Problem> skipped,
    List<Missing> missing,
    List<PackageSummary> byPackage,
    @JsonInclude(JsonInclude.Include.ALWAYS) List<Change> changes) {
  /** A place counts from 1. Its line or column is 0 where the problem has none. */
  public record Problem(String file, int line, int column, String message) {
    public static final Comparator<Problem> BY_PLACE =
        Comparator.comparing(Problem::file)
            .thenComparingInt(Problem::line)
            .thenComparingInt(Problem::column);

    public String place() {
      return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
  }

  /** Something that is not at hand, and about how many sites it leaves undecided. */
  public record Missing(String name, int sites) {}

  /**
   * The counts of one package, or of the files outside any.
   *
   * @param changes how many there are of each effect, by its name
   */
  public record PackageSummary(
      String name,
      int libraries,
      int lines,
      int sites,
      int undecided,
      int errors,
      Map<String, Integer> changes) {
    public int count(Findings.Effect effect) {
      return changes.getOrDefault(Names.of(effect), 0);
    }
  }

  /**
   * One place that the flag affects.
   *
   * @param form the kind of use, such as {@code call}, or the kind of diagnostic
   * @param off what the place means without the flag, in words
   */
  public record Change(
      String file,
      int line,
      int column,
      Findings.Effect effect,
      String form,
      String off,
      String on,
      @JsonProperty("package") String packageName,
      Excerpt source) {}

  /** A source line, cut if it is long, and the range within it that is meant. */
  public record Excerpt(String text, int start, int length) {}

  public List<Change> with(Findings.Effect effect) {
    return changes.stream().filter(change -> change.effect() == effect).toList();
  }
}
