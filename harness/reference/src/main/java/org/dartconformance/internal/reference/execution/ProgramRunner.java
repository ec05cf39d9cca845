package org.dartconformance.internal.reference.execution;

import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.analysis.Compilation;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.analysis.ProgramCompiler;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.interpreter.Interpreter;
import org.dartconformance.internal.reference.interpreter.RunSettings;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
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

  /** The platform must be a built-in one. */
  public ProgramRunner(Platform platform, RunSettings settings) {
    this.platform = platform;
    this.settings = settings;
  }

  /** What the program does. A fault in the reference itself is thrown. */
  public Observation observe(Program program) {
    try {
      return compileAndRun(program);
    } catch (UnsupportedConstruct unsupported) {
      return new Observation.Unsupported(
          "The reference does not support " + unsupported.construct() + ".");
    } catch (LimitExceeded exceeded) {
      return new Observation.Crashed(String.valueOf(exceeded.getMessage()));
    }
  }

  private Observation compileAndRun(Program program) {
    Compilation compilation =
        ProgramCompiler.compile(platform, program, Designs.features(program.flags()));
    FunctionElement main = compilation.main();
    if (main == null) {
      return new Observation.Analysed(compilation.diagnostics());
    }
    Interpreter.Result result = Interpreter.run(main, compilation.code(), settings);
    return new Observation.Ran(compilation.diagnostics(), result.stdout(), result.thrown());
  }
}
