package org.dartconformance.acceptance.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.dartconformance.internal.impact.workspace.FileGroup;
import org.dartconformance.internal.impact.workspace.PlatformChoice;
import org.dartconformance.internal.impact.workspace.Workspace;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.reference.analysis.Analysis;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.supervision.WorkerThreads;
import org.dartconformance.internal.reference.table.ResolutionTable;

/**
 * Checks a program and every library that it reaches, filling the resolution table as {@code
 * whatif} does, and prints their lines. The arguments are the program and, if wanted, an SDK.
 */
public final class OneAnalysis {
  private OneAnalysis() {}

  public static void main(String[] args) throws Exception {
    FutureTask<Long> work = new FutureTask<>(() -> analyse(args));
    WorkerThreads.create(work).start();
    System.out.println(work.get());
  }

  private static long analyse(String[] args) {
    Faults faults = new Faults();
    FileGroup group =
        new Workspace(List.of(Path.of(args[0]).toAbsolutePath()), faults).groups().get(0);
    PlatformChoice platforms =
        args.length > 1 ? PlatformChoice.of(Path.of(args[1])) : PlatformChoice.builtIn();
    ResolutionTable table = ResolutionTable.ofUsesAndTypes(file -> !file.isPlatform());
    Analysis analysis =
        new Analysis(platforms.platformOf(group, faults), group, Features.SHIPPED, table);
    analysis.load(group.files().get(0));
    long lines = 0;
    for (LibraryElement library : analysis.libraries()) {
      analysis.checkAndDiscard(library);
      for (CompilationUnit unit : library.units()) {
        lines += unit.file().line(unit.file().text().length()) - 1;
        table.forget(unit.file());
      }
    }
    faults.throwIfAny();
    if (analysis.problems().hasErrors() || analysis.problems().hasUnknowns()) {
      throw new IllegalStateException(
          "the program is not wholly compiled: "
              + Stream.concat(
                      analysis.problems().diagnostics().stream(),
                      analysis.problems().unknowns().stream())
                  .limit(5)
                  .toList());
    }
    return lines;
  }
}
