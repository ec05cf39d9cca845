package org.dartconformance.internal.reference.library;

import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.SourceFile;

/** How a loader gets a file's syntax tree: from the parser, or from a cache in front of it. */
@FunctionalInterface
public interface FileParser {
  CompilationUnit parse(SourceFile file, Features features, Problems problems);
}
