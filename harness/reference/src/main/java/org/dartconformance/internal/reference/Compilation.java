package org.dartconformance.internal.reference;

import java.util.List;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.jspecify.annotations.Nullable;

/**
 * A checked program.
 *
 * @param libraries its own libraries, the main one first
 * @param main null only if an error was reported
 */
public record Compilation(
    List<LibraryElement> libraries, @Nullable FunctionElement main, CodeSource bodies) {}
