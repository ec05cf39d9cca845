package org.dartconformance.internal.reference.execution;

import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Compilation;
import org.dartconformance.internal.reference.analysis.HelperFiles;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.interpreter.Interpreter;
import org.dartconformance.internal.reference.interpreter.RunSettings;
import org.dartconformance.internal.reference.interpreter.UnsoundValue;
import org.dartconformance.internal.reference.ir.StaticTypes;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.value.LimitExceeded;

/**
 * Compiles and runs programs on the calling thread. It watches neither the clock nor the heap, so
 * it works wherever Java does.
 */
public final class ProgramRunner {
  /** The answer for a program that fills the heap. */
  public static final Observation OUT_OF_MEMORY =
      new Observation.Crashed("The program ran out of memory.");

  private final Platform platform;
  private final RunSettings settings;
  private final boolean isChecked;
  private final HelperFiles helperFiles = new HelperFiles();

  /** The platform must be a built-in one. */
  public ProgramRunner(Platform platform, RunSettings settings) {
    this(platform, settings, false);
  }

  private ProgramRunner(Platform platform, RunSettings settings, boolean isChecked) {
    this.platform = platform;
    this.settings = settings;
    this.isChecked = isChecked;
  }

  /**
   * A runner in the checked mode. A value that lacks the static type of its expression gives a
   * crash, whose detail begins with {@link UnsoundValue#PREFIX} and the place.
   */
  public static ProgramRunner checked(Platform platform, RunSettings settings) {
    return new ProgramRunner(platform, settings, true);
  }

  /** What the program does. A fault in the reference itself is thrown. */
  public Observation observe(Program program) {
    try {
      return compileAndRun(program);
    } catch (UnsupportedConstruct unsupported) {
      return new Observation.Unsupported(
          "The reference does not support " + unsupported.construct() + ".");
    } catch (LimitExceeded | UnsoundValue stopped) {
      return new Observation.Crashed(String.valueOf(stopped.getMessage()));
    }
  }

  private Observation compileAndRun(Program program) {
    StaticTypes staticTypes = isChecked ? new StaticTypes() : null;
    ResolutionTable table =
        staticTypes == null ? ResolutionTable.NONE : ResolutionTable.ofStaticTypes(staticTypes);
    Compilation compilation =
        ProgramCompiler.compile(
            platform, program, Designs.features(program.flags()), table, helperFiles);
    FunctionElement main = compilation.main();
    if (main == null) {
      return new Observation.Analysed(compilation.diagnostics());
    }
    Interpreter.Result result =
        staticTypes == null
            ? Interpreter.run(main, compilation.code(), settings)
            : Interpreter.runChecked(main, compilation.code(), settings, staticTypes);
    return new Observation.Ran(compilation.diagnostics(), result.stdout(), result.thrown());
  }
}
