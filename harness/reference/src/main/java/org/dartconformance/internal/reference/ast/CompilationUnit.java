package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.SourceFile;

/**
 * One parsed file.
 *
 * @param features the flags asked for, narrowed by the file's language version
 * @param versionOffset where the {@code // @dart=} comment stands; -1 without one
 */
public record CompilationUnit(
    SourceFile file,
    Features features,
    int versionOffset,
    List<Directive> directives,
    List<Declaration> declarations) {}
