package org.dartconformance.internal.reference.analysis;

import java.util.List;
import java.util.Objects;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Unknown;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.jspecify.annotations.Nullable;

/** Analyses a whole program, which needs a {@code main} (specification, "Scripts"). */
public final class ProgramCompiler {
  private ProgramCompiler() {}

  /**
   * Checks the whole program, whatever errors it has, and reports them all.
   *
   * @throws UnsupportedConstruct if the program depends on something that the reference lacks
   */
  public static Compilation compile(Platform platform, Program program, Features features) {
    return compile(platform, program, features, ResolutionTable.NONE);
  }

  /** The same, filling a resolution table. */
  public static Compilation compile(
      Platform platform, Program program, Features features, ResolutionTable table) {
    return compile(platform, program, features, table, new HelperFiles());
  }

  /**
   * The same, reusing earlier work on the program's further files. The table then gets only those
   * parts of their code that are run.
   */
  public static Compilation compile(
      Platform platform,
      Program program,
      Features features,
      ResolutionTable table,
      HelperFiles cache) {
    Analysis analysis =
        new Analysis(
            platform,
            new ProgramSources(program),
            cache.parserFor(program.flags()),
            features,
            table);
    Problems problems = analysis.problems();
    LibraryElement entry = Objects.requireNonNull(analysis.load(Program.MAIN));
    requireKnown(problems);
    List<LibraryElement> libraries = analysis.libraries();
    List<LibraryElement> helpers = libraries.subList(1, libraries.size());
    // A library that is not checked has its code lowered on first use.
    boolean skipsHelpers = cache.areFaultless(helpers);
    analysis.check(skipsHelpers ? List.of(entry) : libraries);
    requireKnown(problems);
    if (!skipsHelpers && problems.diagnostics().isEmpty()) {
      cache.noteFaultless(helpers);
    }
    FunctionElement main = problems.hasErrors() ? null : findMain(entry, problems);
    return new Compilation(problems.diagnostics(), main, analysis.code());
  }

  private static void requireKnown(Problems problems) {
    List<Unknown> unknowns = problems.unknowns();
    if (!unknowns.isEmpty()) {
      throw new UnsupportedConstruct(unknowns.get(0).suppliers().get(0));
    }
  }

  private static @Nullable FunctionElement findMain(LibraryElement library, Problems problems) {
    Binding binding = library.exports().get("main");
    if (binding != null && binding.getter() instanceof FunctionElement main) {
      return main;
    }
    problems.error(
        library.units().get(0).file(),
        Kind.INVALID_DIRECTIVE,
        "The program has no function 'main'.");
    return null;
  }
}
