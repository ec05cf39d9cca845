package org.dartconformance.internal.reports.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.core.model.Dispute;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Difference;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Observed;
import org.dartconformance.internal.core.results.Outcome;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.input.Surrogates;
import org.dartconformance.internal.reports.text.Explanation;

/**
 * Cases and twins of one run that did not pass, or passed unexpectedly, for one reason.
 *
 * @param text the expectation file's reason, the dispute, or else the symptom that they share
 */
public record Cause(Kind kind, String text, List<String> ids) {
  private static final int LONGEST_SYMPTOM = 200;

  /** Names, places and numbers differ between two programs that meet the same fault. */
  private static final Pattern PARTICULARS =
      Pattern.compile("(?<!\\w)'[\\w$][^']*'|\"[\\w$][^\"]*\"|\\S+\\.dart\\S*");

  /** The most urgent first. */
  public enum Kind {
    UNEXPECTED,
    NEWLY_UNSUPPORTED,
    /** The expectation file lists it, but gives no reason yet. */
    UNEXPLAINED,
    KNOWN,
    DISPUTED,
    UNSUPPORTED
  }

  private record Key(Kind kind, String text) {}

  /** By kind, and within a kind the largest first. */
  public static List<Cause> of(Results run) {
    Set<String> differing =
        run.differences().stream().map(Difference::id).collect(Collectors.toSet());
    Map<Key, List<String>> groups = new LinkedHashMap<>();
    for (CaseResult owner : run.results()) {
      for (CaseResult result : owner.andTwin()) {
        keyOf(result, differing.contains(result.id()))
            .ifPresent(
                key -> groups.computeIfAbsent(key, same -> new ArrayList<>()).add(result.id()));
      }
    }
    return groups.entrySet().stream()
        .map(group -> new Cause(group.getKey().kind(), group.getKey().text(), group.getValue()))
        .sorted(Comparator.comparing(Cause::kind).thenComparing(cause -> -cause.ids().size()))
        .toList();
  }

  private static Optional<Key> keyOf(CaseResult result, boolean differs) {
    TestCase testCase = result.testCase();
    Dispute dispute = testCase == null ? null : testCase.disputed();
    String known = result.known();
    if (differs) {
      Kind kind =
          result.outcome() == Outcome.UNSUPPORTED ? Kind.NEWLY_UNSUPPORTED : Kind.UNEXPECTED;
      return Optional.of(new Key(kind, symptom(result)));
    } else if (result.outcome() == Outcome.PASS) {
      return Optional.empty();
    } else if (result.outcome() == Outcome.UNSUPPORTED) {
      boolean bySymptom =
          dispute != null || (known != null && known.startsWith(CaseResult.UNEXPLAINED));
      return Optional.of(
          new Key(Kind.UNSUPPORTED, known == null || bySymptom ? symptom(result) : known));
    } else if (dispute != null) {
      return Optional.of(new Key(Kind.DISPUTED, dispute.text() + " " + dispute.url()));
    } else if (known == null || known.startsWith(CaseResult.UNEXPLAINED)) {
      return Optional.of(
          new Key(known == null ? Kind.UNEXPECTED : Kind.UNEXPLAINED, symptom(result)));
    }
    return Optional.of(new Key(Kind.KNOWN, known));
  }

  private static String symptom(CaseResult result) {
    if (result.outcome() == Outcome.PASS) {
      return "pass, where the expectation file has another outcome";
    }
    String clue = Surrogates.prefix(clue(result).lines().findFirst().orElse(""), LONGEST_SYMPTOM);
    String general = PARTICULARS.matcher(clue).replaceAll("…");
    if (general.isEmpty()) {
      return Explanation.brief(result);
    }
    return result.outcome() == Outcome.UNSUPPORTED
        ? general
        : Explanation.brief(result) + " – " + general;
  }

  /** What the implementation said that it should not have, or else what it left unsaid. */
  private static String clue(CaseResult result) {
    Observed observed = result.observed();
    TestCase testCase = result.testCase();
    List<Mismatch.Type> types = result.mismatchTypes();
    if (observed == null) {
      return "";
    } else if (observed.detail() != null) {
      return observed.detail();
    } else if (observed.thrown() != null
        && (types.contains(Mismatch.Type.UNEXPECTED_THROW)
            || types.contains(Mismatch.Type.WRONG_THROW))) {
      return observed.thrown().type() + ": " + observed.thrown().message();
    } else if (types.contains(Mismatch.Type.UNEXPECTED_ERROR)
        || types.contains(Mismatch.Type.WRONG_ERROR)) {
      return observed.diagnostics().stream()
          .filter(Diagnostic::isError)
          .map(Diagnostic::message)
          .findFirst()
          .orElse("");
    } else if (types.contains(Mismatch.Type.MISSING_ERROR) && testCase != null) {
      return testCase.expect().diagnostics().stream()
          .flatMap(each -> each.kinds().stream())
          .distinct()
          .sorted()
          .collect(Collectors.joining(", "));
    }
    return "";
  }
}
