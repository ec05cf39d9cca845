package org.dartconformance.internal.impact.comparison;

import java.util.List;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.source.Unknown;

/**
 * What one analysis found in one file.
 *
 * @param sites in the order of their keys
 * @param typeChanges against the analysis without the flag; empty in that one
 */
record FileFacts(
    List<Site> sites,
    ExpressionTypes types,
    List<TypeChange> typeChanges,
    List<Diagnostic> diagnostics,
    List<Unknown> unknowns) {}
