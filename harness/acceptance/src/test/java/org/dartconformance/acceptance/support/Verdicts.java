package org.dartconformance.acceptance.support;

import java.util.Map;
import java.util.TreeMap;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Results;

/** Results in a form that tests can compare. */
public final class Verdicts {
  private Verdicts() {}

  /** Such as {@code pass} or {@code fail [wrong-output]}, by id, twins included. */
  public static Map<String, String> of(Results results) {
    Map<String, String> verdicts = new TreeMap<>();
    results.results().stream()
        .flatMap(result -> result.andTwin().stream())
        .forEach(result -> verdicts.put(result.id(), of(result)));
    return verdicts;
  }

  public static String of(CaseResult result) {
    return result.outcome() + (result.mismatches().isEmpty() ? "" : " " + result.mismatchTypes());
  }
}
