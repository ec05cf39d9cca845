package org.dartconformance.internal.impact.comparison;

import java.util.List;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.source.Unknown;

/** What one analysis found in one file. The sites are in the order of their keys. */
record FileFacts(
    List<Site> sites,
    ExpressionTypes types,
    List<Diagnostic> diagnostics,
    List<Unknown> unknowns) {}
