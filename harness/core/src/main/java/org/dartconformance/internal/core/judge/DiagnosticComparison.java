package org.dartconformance.internal.core.judge;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.model.ExpectedDiagnostic;
import org.dartconformance.internal.core.model.Phase;
import org.dartconformance.internal.core.results.Mismatch;
import org.dartconformance.internal.core.results.Mismatch.Type;
import org.dartconformance.internal.input.Names;
import org.jspecify.annotations.Nullable;

/** Compares reported diagnostics with the expected ones. Each leniency says why it is one. */
final class DiagnosticComparison {
  private static final int MOST_LISTED = 20;

  private final Level level;
  private final Map<String, Phase> kinds;
  private final List<ExpectedDiagnostic> expected;
  private final List<Diagnostic> reported;
  private final Set<Mismatch> mismatches = new LinkedHashSet<>();
  private boolean kindUnchecked;
  private @Nullable String unjudged;

  DiagnosticComparison(
      Level level,
      Map<String, Phase> kinds,
      List<ExpectedDiagnostic> expected,
      List<Diagnostic> reported) {
    this.level = level;
    this.kinds = kinds;
    this.expected = expected;
    // A parser is judged on syntax alone, whatever else it volunteers.
    this.reported = reported.stream().filter(d -> level != Level.PARSE || isSyntax(d)).toList();
    expected.forEach(this::findMatch);
    this.reported.forEach(this::accountFor);
  }

  Collection<Mismatch> mismatches() {
    return mismatches;
  }

  boolean kindUnchecked() {
    return kindUnchecked;
  }

  /** Why the lack of mismatches would prove nothing, if that is so. */
  Optional<String> unjudged() {
    return Optional.ofNullable(unjudged);
  }

  private void findMatch(ExpectedDiagnostic wanted) {
    // Two front ends may blame different ends of one fault, so a case may make one end optional.
    if (wanted.optional() || (level == Level.PARSE && !mayBeSyntax(wanted))) {
      return;
    }
    List<Diagnostic> there = reported.stream().filter(wanted::covers).toList();
    if (there.isEmpty()) {
      if (level != Level.PARSE || mustBeSyntax(wanted)) {
        add(Type.MISSING_ERROR, "expected " + wanted.describe() + ", but none was reported");
      } else if (wanted.kinds().isEmpty() && wanted.severity() == Diagnostic.Severity.ERROR) {
        unjudged =
            "not judged at level parse: the expected "
                + wanted.describe()
                + " has no kind and was not reported, so it may or may not be a syntax error; give it a 'kind'";
      } else {
        // The case allows a later phase to report it, so a parser may rightly say nothing.
        kindUnchecked = true;
      }
    } else if (there.stream()
        .noneMatch(d -> d.kind() != null && wanted.kinds().contains(d.kind()))) {
      // With no kind on one side there is only the place to go by, and the result says so.
      if (wanted.kinds().isEmpty() || there.stream().anyMatch(d -> phaseOf(d) == null)) {
        kindUnchecked = true;
      } else {
        wrongReason(wanted, there.get(0));
      }
    }
  }

  private void accountFor(Diagnostic diagnostic) {
    List<ExpectedDiagnostic> covering =
        expected.stream().filter(e -> e.covers(diagnostic)).toList();
    if (!diagnostic.isError()) {
      // Implementations warn as they like, except of the very thing that a case is about.
      if (covering.isEmpty() && expected.stream().anyMatch(e -> isSameWarning(e, diagnostic))) {
        add(Type.UNEXPECTED_ERROR, "unexpected " + describe(diagnostic));
      }
      return;
    }
    if (covering.isEmpty()) {
      add(Type.UNEXPECTED_ERROR, "unexpected " + describe(diagnostic));
    }
    // Further errors on an expected line follow from the first. A syntax error cannot follow from a
    // semantic one: the implementation did not understand the program.
    List<ExpectedDiagnostic> rivals =
        covering.isEmpty()
            ? expected.stream().filter(e -> e.severity() == diagnostic.severity()).toList()
            : covering;
    if (isSyntax(diagnostic)
        && !rivals.isEmpty()
        && rivals.stream().noneMatch(this::mayBeSyntax)
        && mismatches.stream().noneMatch(m -> m.type() == Type.WRONG_ERROR)) {
      wrongReason(rivals.get(0), diagnostic);
    }
  }

  private static boolean isSameWarning(ExpectedDiagnostic wanted, Diagnostic warning) {
    return wanted.severity() == warning.severity()
        && warning.kind() != null
        && wanted.kinds().contains(warning.kind());
  }

  private void wrongReason(ExpectedDiagnostic wanted, Diagnostic got) {
    add(Type.WRONG_ERROR, "expected " + wanted.describe() + ", but got " + describe(got));
  }

  private void add(Type type, String message) {
    if (mismatches.size() < MOST_LISTED || mismatches.stream().noneMatch(m -> m.type() == type)) {
      mismatches.add(new Mismatch(type, message));
    }
  }

  /** All that a parser reports is about syntax, unless it says otherwise. */
  private boolean isSyntax(Diagnostic diagnostic) {
    Phase phase = phaseOf(diagnostic);
    return phase == Phase.SYNTAX || (phase == null && level == Level.PARSE);
  }

  private @Nullable Phase phaseOf(Diagnostic diagnostic) {
    return diagnostic.kind() == null ? null : kinds.get(diagnostic.kind());
  }

  private boolean mayBeSyntax(ExpectedDiagnostic wanted) {
    return wanted.kinds().isEmpty()
        || wanted.kinds().stream().anyMatch(kind -> kinds.get(kind) == Phase.SYNTAX);
  }

  private boolean mustBeSyntax(ExpectedDiagnostic wanted) {
    return !wanted.kinds().isEmpty()
        && wanted.kinds().stream().allMatch(kind -> kinds.get(kind) == Phase.SYNTAX);
  }

  private static String describe(Diagnostic d) {
    return (d.kind() == null ? "" : d.kind() + " ")
        + Names.of(d.severity())
        + " at "
        + d.file()
        + (d.line() > 0 ? ":" + d.line() : "")
        + ": "
        + d.message().lines().findFirst().orElse("");
  }
}
