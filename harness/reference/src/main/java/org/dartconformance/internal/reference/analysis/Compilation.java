package org.dartconformance.internal.reference.analysis;

import java.util.List;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.jspecify.annotations.Nullable;

/**
 * A checked program.
 *
 * @param main null exactly if there is an error among the diagnostics
 */
public record Compilation(
    List<Diagnostic> diagnostics, @Nullable FunctionElement main, CodeSource code) {}
