package org.dartconformance.internal.adapters.vm;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.api.StartException;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.adapters.process.Capture;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.adapters.vm.VmProcess.Signal;

/** Compiles and runs one program in a process of its own. */
final class OwnProcess {
  private static final int COMPILE_ERROR = 254;
  private static final int UNCAUGHT_ERROR = 255;
  private static final String UNCAUGHT_HEADING = "Unhandled exception:\n";

  private OwnProcess() {}

  static Observation observe(VmContext context, Set<String> experiments, Job job)
      throws StartException, InterruptedException {
    RunnerLibrary runner = RunnerLibrary.write(context.workspace(), List.of(job));
    try (VmProcess vm = context.start(experiments, runner.file())) {
      vm.closeInput();
      Signal first = vm.next(context.compileLimit(1)).signal();
      if (first == Signal.STARTED) {
        return afterStart(vm, context.timeout());
      } else if (first == Signal.SILENT) {
        return new Observation.TimedOut(
            "the program was not compiled after " + context.compileLimit(1).toSeconds() + " s");
      }
      int exitCode = vm.exitCode(context.timeout()).orElse(-1);
      String errors = vm.errors();
      if (errors.lines().anyMatch(line -> line.startsWith("Unknown experiment: "))) {
        throw new StartException("the VM refuses an experiment that it had accepted:\n" + errors);
      }
      CompileErrors found = new CompileErrors(errors, runner, context.kinds());
      List<Diagnostic> diagnostics = found.of(job).isEmpty() ? found.unplaced() : found.of(job);
      return exitCode == COMPILE_ERROR && !diagnostics.isEmpty()
          ? new Observation.Analysed(diagnostics)
          : crashed("the compiler", exitCode, errors);
    } finally {
      Workspace.delete(runner.file());
    }
  }

  private static Observation afterStart(VmProcess vm, Duration timeout)
      throws InterruptedException {
    Signal signal = vm.next(timeout).signal();
    if (signal == Signal.FLOODED) {
      return Capture.flooded();
    }
    Optional<Integer> exitCode = signal == Signal.ENDED ? vm.exitCode(timeout) : Optional.empty();
    if (exitCode.isEmpty()) {
      return Capture.timedOut(timeout);
    } else if (exitCode.get() == 0) {
      return new Observation.Ran(List.of(), vm.takeOutput(), null);
    }
    String errors = vm.errors();
    int heading = errors.indexOf(UNCAUGHT_HEADING);
    if (exitCode.get() != UNCAUGHT_ERROR || heading < 0) {
      return crashed("the program", exitCode.get(), errors);
    }
    String account = errors.substring(heading + UNCAUGHT_HEADING.length());
    Thrown untyped = new Thrown("", List.of(), account.lines().findFirst().orElse(""));
    return new Observation.Ran(
        List.of(), vm.takeOutput(), UncaughtError.in(account).orElse(untyped));
  }

  private static Observation crashed(String who, int exitCode, String errors) {
    return new Observation.Crashed(
        (who + " ended with exit code " + exitCode + "\n" + errors).strip());
  }
}
