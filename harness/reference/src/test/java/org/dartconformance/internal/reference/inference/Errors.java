package org.dartconformance.internal.reference.inference;

import static org.dartconformance.internal.reference.TestPlatform.PLATFORM;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Compilation;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.design.Designs;

/** Compiles a program of one file. */
final class Errors {
  private Errors() {}

  /** The kind of each diagnostic, in the order of reporting. */
  static List<String> kindsIn(String source, String... flags) {
    return in(source, flags).stream().map(Diagnostic::kind).toList();
  }

  static List<Diagnostic> in(String source, String... flags) {
    Compilation compilation =
        ProgramCompiler.compile(
            PLATFORM, new Program(source, Map.of(), Set.of()), Designs.features(List.of(flags)));
    return compilation.diagnostics();
  }
}
