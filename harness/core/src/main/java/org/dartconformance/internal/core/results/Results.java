package org.dartconformance.internal.core.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.Phase;
import org.dartconformance.internal.core.model.TestCase;
import org.jspecify.annotations.Nullable;

/**
 * One run of one implementation. {@code run}, {@code suite} and {@code gate} are absent from files
 * that hold only the contract's keys.
 *
 * @param complete false if the run was cut short; absent means true
 * @param results sorted by id
 */
public record Results(
    int format,
    Tested implementation,
    @Nullable Boolean complete,
    @Nullable Run run,
    @Nullable SuiteInfo suite,
    @Nullable GateInfo gate,
    @JsonInclude(JsonInclude.Include.ALWAYS) List<CaseResult> results) {

  public static final int FORMAT = 1;

  /** The implementation, with the flags that it has. */
  public record Tested(String name, String version, Level level, List<String> flags) {}

  /**
   * How the run was made.
   *
   * @param started an ISO-8601 instant
   * @param impl what {@code --impl} takes to run this implementation again
   * @param selected how many cases were chosen, before sharding
   * @param selection a digest of their ids, equal in the shards of one run
   * @param wholeSuite whether every case was chosen, before sharding
   * @param shard {@code I/N}, counted from 1
   * @param failOnRestart whether restarts that no case explains fail the gate
   */
  public record Run(
      String started,
      long millis,
      String impl,
      Isolation isolation,
      boolean forced,
      int selected,
      String selection,
      @JsonInclude(JsonInclude.Include.ALWAYS) boolean wholeSuite,
      @Nullable String shard,
      boolean failOnRestart,
      List<Restarts> restarts) {}

  /**
   * The cases that the run chose from.
   *
   * @param revision a digest of their programs and expectations
   * @param sizes the denominators of scores by feature; folders outside the suite are here and not
   *     in {@code features}
   * @param census absent from the first release's files
   */
  public record SuiteInfo(
      String revision, List<Feature> features, Map<String, Size> sizes, @Nullable Census census) {
    /** Counts the cases. */
    public static SuiteInfo of(
        String revision, List<Feature> features, Map<String, Phase> kinds, List<TestCase> cases) {
      Census census =
          Census.of(
              cases,
              kinds.keySet().stream()
                  .filter(kind -> kinds.get(kind) == Phase.SYNTAX)
                  .sorted()
                  .toList());
      return new SuiteInfo(revision, features, census.sizes(validity -> true), census);
    }
  }

  /**
   * How many undisputed cases of a feature need only shipped flags, and how many need a proposal.
   */
  public record Size(int shipped, int proposed) {
    public static final Size NONE = new Size(0, 0);

    public static Size of(boolean proposal, int cases) {
      return proposal ? new Size(0, cases) : new Size(cases, 0);
    }

    public Size plus(Size other) {
      return new Size(shipped + other.shipped, proposed + other.proposed);
    }

    public int total() {
      return shipped + proposed;
    }
  }

  /**
   * The comparison with the expectation file.
   *
   * @param expectations the file, if there was one
   */
  public record GateInfo(
      @JsonInclude(JsonInclude.Include.ALWAYS) boolean holds,
      @Nullable String expectations,
      @JsonInclude(JsonInclude.Include.ALWAYS) List<Difference> differences) {}

  Results withResults(List<CaseResult> others) {
    return new Results(format, implementation, complete, run, suite, gate, others);
  }

  /** Whether every chosen case has its result. */
  public boolean finished() {
    return complete == null || complete;
  }

  /** The suite's features, if the file tells. */
  public List<Feature> features() {
    return suite == null ? List.of() : suite.features();
  }

  /** The restarts of the implementation's processes, if the file tells. */
  public List<Restarts> restarts() {
    return run == null ? List.of() : run.restarts();
  }

  /** The gate's differences, if the file tells. */
  public List<Difference> differences() {
    return gate == null ? List.of() : gate.differences();
  }
}
