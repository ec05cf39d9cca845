package org.dartconformance.internal.playground;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.execution.ProgramRunner;
import org.dartconformance.internal.reference.interpreter.RunSettings;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.value.LimitExceeded;

/** Checks and runs the playground's programs, on one shared core library. */
final class Engine {
  /**
   * A browser's stack ends long before any limit, and the worker then answers "unsupported". A
   * lower limit would throw a StackOverflowError in programs that the JVM runs to their end.
   */
  private static final int NO_DEPTH_LIMIT = Integer.MAX_VALUE;

  private final Platform platform = Platform.builtIn(CoreLibraryTexts::textOf);

  /** Each flag, with the flags that it cannot be combined with. */
  static List<Map<String, Object>> flags() {
    List<Map<String, Object>> flags = new ArrayList<>();
    for (Flag flag : Designs.FLAGS) {
      flags.add(
          Map.of(
              "id",
              flag.id(),
              "conflicts",
              Designs.rivalsOf(flag).stream().map(Flag::id).toList()));
    }
    return flags;
  }

  /** The diagnostics, uses and static types, without running anything. */
  Map<String, Object> check(Program program) {
    Set<String> paths = program.allFiles().keySet();
    ResolutionTable table = ResolutionTable.ofUsesAndTypes(file -> paths.contains(file.path()));
    List<Diagnostic> diagnostics;
    try {
      diagnostics =
          ProgramCompiler.compile(platform, program, Designs.features(program.flags()), table)
              .diagnostics();
    } catch (UnsupportedConstruct | LimitExceeded reportedByRun) {
      diagnostics = List.of();
    }
    return Answers.ofCheck(diagnostics, table);
  }

  Map<String, Object> run(Program program) {
    RunSettings settings = new RunSettings(NO_DEPTH_LIMIT, new AllocationBudget());
    return Answers.ofRun(new ProgramRunner(platform, settings).observe(program));
  }

  /**
   * A worker cannot see its heap, and a full one takes the page down with it. So this counts all
   * that a run allocates, whether or not it is still in use.
   */
  private static final class AllocationBudget implements LongConsumer {
    private static final long MOST_BYTES = 512L << 20;

    /** What the interpreter has allocated, at least, each time that it asks. */
    private static final long BYTES_BETWEEN_CHECKS = 2L << 20;

    private long allocated;

    @Override
    public void accept(long bytes) {
      allocated += Math.max(bytes, BYTES_BETWEEN_CHECKS);
      if (allocated > MOST_BYTES) {
        throw new UnsupportedConstruct(
            "allocating more than " + (MOST_BYTES >> 20) + " MB in a browser");
      }
    }
  }
}
