package org.dartconformance.internal.impact.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.core.results.Findings.Effect;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.Unknown;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.table.Meaning;
import org.dartconformance.internal.reference.type.InvalidType;
import org.jspecify.annotations.Nullable;

/** Finds what differs between two analyses of one file. */
final class FileComparison {
  private static final String COMPILES = "compiles";

  /** A change at an offset in the file. */
  record Difference(int offset, int length, Effect effect, String form, String off, String on) {}

  private final SourceFile file;
  private final FileFacts off;
  private final FileFacts on;
  private final List<Difference> differences = new ArrayList<>();
  private final List<Site> undecided = new ArrayList<>();

  /** The diagnostics that only one of the analyses has, and that no difference shows yet. */
  private final List<Diagnostic> gained;

  private final List<Diagnostic> lost;

  /** If so, a use that is undecided only one way follows from an error, which is the change. */
  private final boolean hasOtherErrors;

  FileComparison(SourceFile file, FileFacts off, FileFacts on) {
    this.file = file;
    this.off = off;
    this.on = on;
    gained = without(on.diagnostics(), off.diagnostics());
    lost = without(off.diagnostics(), on.diagnostics());
    hasOtherErrors = Stream.concat(gained.stream(), lost.stream()).anyMatch(Diagnostic::isError);
    compareSites();
    for (Diagnostic diagnostic : gained) {
      addDiagnostic(diagnostic, true);
    }
    for (Diagnostic diagnostic : lost) {
      addDiagnostic(diagnostic, false);
    }
    addTypeChanges();
  }

  /**
   * A change of type is left out where a change or an undecided use in its expression may cause it.
   */
  private void addTypeChanges() {
    NavigableSet<Integer> reported = new TreeSet<>();
    differences.stream()
        .filter(each -> each.effect() != Effect.WARNINGS_CHANGE)
        .forEach(each -> reported.add(each.offset()));
    undecided.forEach(site -> reported.add(site.offset()));
    for (TypeChange change : on.typeChanges()) {
      if (reported.subSet(change.outermost().start(), change.outermost().end()).isEmpty()) {
        differences.add(
            new Difference(
                change.range().start(),
                change.range().end() - change.range().start(),
                Effect.SILENT_CHANGE,
                "static-type",
                "an expression of the type '" + change.off() + "'",
                "an expression of the type '" + change.on() + "'"));
      }
    }
  }

  List<Difference> differences() {
    return differences;
  }

  /** The sites, as they are without the flag, of which it is not known whether they change. */
  List<Site> undecided() {
    return undecided;
  }

  /** A diagnostic whose wording alone differs is the same diagnostic. */
  private static List<Diagnostic> without(List<Diagnostic> these, List<Diagnostic> others) {
    Set<String> known = others.stream().map(FileComparison::keyOf).collect(Collectors.toSet());
    List<Diagnostic> rest = new ArrayList<>(these);
    rest.removeIf(diagnostic -> !known.add(keyOf(diagnostic)));
    return rest;
  }

  private static String keyOf(Diagnostic diagnostic) {
    String kind = diagnostic.isError() ? "error" : diagnostic.kind();
    return diagnostic.line() + ":" + diagnostic.column() + ":" + kind;
  }

  private void compareSites() {
    boolean areSame = on.sites().equals(off.sites());
    for (Site before : off.sites()) {
      int index = areSame ? -1 : Collections.binarySearch(on.sites(), before, Site.BY_KEY);
      // A use that exists only one way, such as an implicit `call`, follows from another change.
      Site after = index < 0 ? before : on.sites().get(index);
      if (before.status() == Site.Status.UNDECIDED || after.status() == Site.Status.UNDECIDED) {
        compareUndecided(before, after);
      } else if (!before.meaning().equals(after.meaning())) {
        compareMeanings(before, after);
      }
    }
  }

  private void compareMeanings(Site before, Site after) {
    boolean wasRejected = before.status() == Site.Status.REJECTED;
    boolean isRejected = after.status() == Site.Status.REJECTED;
    if (wasRejected && isRejected) {
      return;
    }
    Diagnostic newError = wasRejected ? null : takeError(gained, before);
    Diagnostic oldError = isRejected || newError != null ? null : takeError(lost, before);
    if (newError != null || isRejected) {
      add(before, Effect.STOPS_COMPILING, before.meaning(), withError(after, newError));
    } else if (oldError != null || wasRejected) {
      add(before, Effect.STARTS_COMPILING, withError(before, oldError), after.meaning());
    } else if (!hasOtherErrors || !after.meaning().equals(Meaning.Undeclared.DYNAMIC.words())) {
      // Where inference fails it gives `dynamic`, and then the error is the change.
      add(before, Effect.SILENT_CHANGE, before.meaning(), after.meaning());
    }
  }

  /** The error at a use, or else one in its line, which its other meaning is taken to cause. */
  private @Nullable Diagnostic takeError(List<Diagnostic> diagnostics, Site site) {
    int line = file.line(site.offset());
    int column = file.column(site.offset());
    Optional<Diagnostic> nearest =
        diagnostics.stream()
            .filter(each -> each.isError() && each.line() == line)
            .filter(each -> each.column() == column || !isAtRejectedSite(each))
            .min(Comparator.comparingInt(each -> Math.abs(each.column() - column)));
    nearest.ifPresent(diagnostics::remove);
    return nearest.orElse(null);
  }

  private boolean isAtRejectedSite(Diagnostic error) {
    int offset = file.offset(error.line(), error.column());
    return Stream.of(siteAt(off, offset), siteAt(on, offset))
        .anyMatch(site -> site != null && site.status() == Site.Status.REJECTED);
  }

  private static String withError(Site site, @Nullable Diagnostic error) {
    if (error == null) {
      return site.meaning();
    }
    String lead = site.status() == Site.Status.REJECTED ? "" : site.meaning() + ", and so ";
    return lead + describe(error);
  }

  /**
   * A look-up that fails is undecided if a missing library may have an extension for it. If it
   * finds a known member the other way, though, the flag has changed it whatever that library has.
   */
  private void compareUndecided(Site before, Site after) {
    Unknown failedOn = before.status() == Site.Status.RESOLVED ? unknownAt(on, before) : null;
    Unknown failedOff = after.status() == Site.Status.RESOLVED ? unknownAt(off, before) : null;
    if (failedOn != null) {
      add(before, Effect.STOPS_COMPILING, before.meaning(), describe(failedOn));
    } else if (failedOff != null) {
      add(before, Effect.STARTS_COMPILING, describe(failedOff), after.meaning());
    } else if (before.status() == after.status() || !hasOtherErrors) {
      undecided.add(before);
    }
  }

  private static @Nullable Unknown unknownAt(FileFacts facts, Site site) {
    return facts.unknowns().stream()
        .filter(unknown -> unknown.offset() == site.offset())
        .findFirst()
        .orElse(null);
  }

  private void add(Site site, Effect effect, String before, String after) {
    differences.add(
        new Difference(
            site.offset(), site.length(), effect, Names.of(site.access()), before, after));
  }

  private void addDiagnostic(Diagnostic diagnostic, boolean isGained) {
    int offset = file.offset(diagnostic.line(), diagnostic.column());
    Site site = siteAt(isGained ? off : on, offset);
    String otherWay =
        site != null && site.status() == Site.Status.RESOLVED ? site.meaning() : COMPILES;
    Effect ofError = isGained ? Effect.STOPS_COMPILING : Effect.STARTS_COMPILING;
    differences.add(
        new Difference(
            offset,
            site != null ? site.length() : wordLength(offset),
            diagnostic.isError() ? ofError : Effect.WARNINGS_CHANGE,
            Objects.requireNonNullElse(diagnostic.kind(), "diagnostic"),
            isGained ? otherWay : describe(diagnostic),
            isGained ? describe(diagnostic) : otherWay));
  }

  private static @Nullable Site siteAt(FileFacts facts, int offset) {
    Site key = new Site(offset, 0, "", Access.READ, Site.Status.RESOLVED, "", null);
    int found = Collections.binarySearch(facts.sites(), key, Site.BY_KEY);
    int index = found >= 0 ? found : -found - 1;
    Site site = index < facts.sites().size() ? facts.sites().get(index) : null;
    return site != null && site.offset() == offset ? site : null;
  }

  private int wordLength(int offset) {
    int end = offset;
    while (end < file.text().length() && Character.isJavaIdentifierPart(file.text().charAt(end))) {
      end++;
    }
    return Math.max(1, end - offset);
  }

  private static String describe(Diagnostic diagnostic) {
    return (diagnostic.isError() ? "an error: " : "a warning: ") + diagnostic.message();
  }

  private static String describe(Unknown unknown) {
    String error = unknown.otherwise().replace(InvalidType.INSTANCE.toString(), "unknown");
    return "an error: "
        + error
        + " It could come from "
        + String.join(" or ", unknown.suppliers())
        + ".";
  }
}
