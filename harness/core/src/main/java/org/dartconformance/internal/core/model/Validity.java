package org.dartconformance.internal.core.model;

import java.util.Collection;
import java.util.List;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;

/** What a case says of its program at compile time, and so which levels must reject it. */
public enum Validity {
  VALID,
  SYNTAX_ERROR,
  /** It is rejected, but its syntax is valid. */
  SEMANTIC_ERROR,
  /** It is rejected, and the case does not say whether by the parser. */
  ERROR_OF_OPEN_PHASE;

  /** What an implementation must do with a program. */
  public enum Demand {
    ACCEPT,
    REJECT,
    /** A parser may do either, so the case counts in neither of its scores. */
    EITHER
  }

  public static Validity of(Expect expect, Collection<String> syntaxKinds) {
    List<ExpectedDiagnostic> errors =
        expect.diagnostics().stream()
            .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
            .toList();
    if (errors.isEmpty()) {
      return VALID;
    } else if (errors.stream()
        .anyMatch(
            each ->
                !each.optional()
                    && !each.kinds().isEmpty()
                    && syntaxKinds.containsAll(each.kinds()))) {
      return SYNTAX_ERROR;
    }
    return errors.stream()
            .anyMatch(
                each ->
                    each.kinds().isEmpty() || each.kinds().stream().anyMatch(syntaxKinds::contains))
        ? ERROR_OF_OPEN_PHASE
        : SEMANTIC_ERROR;
  }

  public Demand demandAt(Level level) {
    return switch (this) {
      case VALID -> Demand.ACCEPT;
      case SYNTAX_ERROR -> Demand.REJECT;
      case SEMANTIC_ERROR -> level == Level.PARSE ? Demand.ACCEPT : Demand.REJECT;
      case ERROR_OF_OPEN_PHASE -> level == Level.PARSE ? Demand.EITHER : Demand.REJECT;
    };
  }
}
