package org.dartconformance.internal.core.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.dartconformance.internal.core.model.TestCase;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one case. Only {@code id}, {@code feature} and {@code outcome} are in every file.
 *
 * @param kindUnchecked whether a diagnostic matched by place alone
 * @param flaky the distinct outcomes of a repeated case, if there was more than one
 * @param known the expectation file's reason, if this result is one that it lists
 * @param twin the verdict on the case's {@code desugared} form; it counts in no score
 */
public record CaseResult(
    String id,
    String feature,
    Outcome outcome,
    @JsonInclude(JsonInclude.Include.ALWAYS) List<Mismatch> mismatches,
    boolean kindUnchecked,
    List<Outcome> flaky,
    @Nullable String known,
    @Nullable Observed observed,
    @JsonProperty("case") @Nullable TestCase testCase,
    @Nullable CaseResult twin) {

  /** Starts a {@code known} reason that {@code bless} wrote and nobody has replaced yet. */
  public static final String UNEXPLAINED = "Unexplained:";

  public CaseResult withKnown(@Nullable String reason) {
    return new CaseResult(
        id, feature, outcome, mismatches, kindUnchecked, flaky, reason, observed, testCase, twin);
  }

  public CaseResult withTwin(@Nullable CaseResult result) {
    return new CaseResult(
        id, feature, outcome, mismatches, kindUnchecked, flaky, known, observed, testCase, result);
  }

  public CaseResult withFlaky(List<Outcome> outcomes) {
    return new CaseResult(
        id, feature, outcome, mismatches, kindUnchecked, outcomes, known, observed, testCase, twin);
  }

  CaseResult withCase(TestCase whole) {
    return new CaseResult(
        id, feature, outcome, mismatches, kindUnchecked, flaky, known, observed, whole, twin);
  }

  /** This result, then its twin's if it has one. */
  public List<CaseResult> andTwin() {
    return twin == null ? List.of(this) : List.of(this, twin);
  }

  /** The distinct types of the mismatches, in their declared order. */
  public List<Mismatch.Type> mismatchTypes() {
    return mismatches.stream().map(Mismatch::type).distinct().sorted().toList();
  }

  /** Whether the case is disputed, so that this result counts in no score. */
  public boolean disputed() {
    return testCase != null && testCase.disputed() != null;
  }

  /** The flags that the case needs, if the file tells. */
  public List<String> needs() {
    return testCase == null ? List.of() : testCase.needs();
  }
}
