package org.dartconformance.internal.reference.source;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.api.Diagnostic;

/**
 * Collects the errors, warnings and unknown places of one analysis. Not for use by several threads.
 */
public final class Problems {
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Set<Unknown> unknowns = new LinkedHashSet<>();
  private int errorCount;

  public void error(SourceFile file, int offset, Kind kind, String message) {
    errorCount++;
    add(Diagnostic.Severity.ERROR, file, offset, kind, message);
  }

  /** Reports an error that has no place in the file. */
  public void error(SourceFile file, Kind kind, String message) {
    errorCount++;
    diagnostics.add(
        new Diagnostic(Diagnostic.Severity.ERROR, file.path(), 0, 0, kind.id(), message));
  }

  public void warning(SourceFile file, int offset, Kind kind, String message) {
    add(Diagnostic.Severity.WARNING, file, offset, kind, message);
  }

  public void unknown(Unknown unknown) {
    unknowns.add(unknown);
  }

  public boolean hasUnknowns() {
    return !unknowns.isEmpty();
  }

  /** The places that depend on something missing, in order and without repeats. */
  public List<Unknown> unknowns() {
    return List.copyOf(unknowns);
  }

  /** A view that reports places in one file. */
  public Reporter in(SourceFile file) {
    return new Reporter(this, file);
  }

  public boolean hasErrors() {
    return errorCount > 0;
  }

  /** How many errors have been reported, repeats included. */
  public int errorCount() {
    return errorCount;
  }

  /** What was reported, in order and without repeats. */
  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  private void add(
      Diagnostic.Severity severity, SourceFile file, int offset, Kind kind, String message) {
    diagnostics.add(
        new Diagnostic(
            severity, file.path(), file.line(offset), file.column(offset), kind.id(), message));
  }
}
