package org.dartconformance.internal.adapters.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.api.BatchImplementation;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.StartException;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.adapters.process.Children;
import org.dartconformance.internal.adapters.process.Workspace;

/** An implementation that follows a {@link Template}: new processes in a new folder each time. */
public final class Commands implements BatchImplementation {
  /** Launchers such as {@code env} exit so when they cannot find or execute their command. */
  private static final Set<Integer> NOT_STARTED = Set.of(126, 127);

  private final Descriptor descriptor;
  private final Template template;
  private final ExitCodes codes;
  private final Duration timeout;
  private final Workspace workspace = new Workspace();
  private final Children children = new Children();

  public Commands(Descriptor descriptor, Template template, Duration timeout)
      throws StartException {
    this.descriptor = descriptor;
    this.template = template;
    this.codes = template.exitCodes();
    this.timeout = timeout;
  }

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  /** It takes batches, of one, only so that it keeps the time itself. */
  @Override
  public int batchSize() {
    return 1;
  }

  @Override
  public void observeAll(List<Program> programs, Listener listener)
      throws StartException, InterruptedException {
    for (int i = 0; i < programs.size(); i++) {
      listener.observed(i, observe(programs.get(i)));
    }
  }

  @Override
  public Observation observe(Program program) throws StartException, InterruptedException {
    if (!descriptor.flags().containsAll(program.flags())) {
      return new Observation.Unsupported("needs " + String.join(", ", program.flags()));
    }
    Path folder = workspace.write(workspace.freshName("program"), program);
    try {
      return observeIn(folder, program);
    } finally {
      Workspace.delete(folder);
    }
  }

  private Observation observeIn(Path folder, Program program)
      throws StartException, InterruptedException {
    Duration limit = timeout.plus(template.startup());
    Execution first = execute(template.command(), folder, program, limit);
    if (first.ending() != Execution.Ending.EXITED) {
      return first.cutShort(limit).orElseThrow();
    }
    Template.Step run = template.run();
    boolean ranIt = descriptor.level() == Level.RUN && run == null;
    int code = first.exitCode();
    // What a program prints is not the compiler's word, whatever it looks like.
    boolean printed = ranIt && (!codes.compileError().contains(code) || codes.ok().contains(code));
    List<Diagnostic> diagnostics =
        new ArrayList<>(template.diagnostics().find(first.stderr(), folder, program));
    if (!printed) {
      diagnostics.addAll(template.diagnostics().find(first.stdout(), folder, program));
    }
    boolean rejected = diagnostics.stream().anyMatch(Diagnostic::isError);
    if (rejected && codes.compileError().contains(code)) {
      return new Observation.Analysed(diagnostics);
    } else if (rejected && codes.ok().contains(code)) {
      return crashed(first, "means success, but the command reported an error");
    } else if (ranIt) {
      return ending(first, diagnostics.stream().filter(each -> !each.isError()).toList());
    } else if (!codes.ok().contains(code)) {
      return unexplained(first, false);
    } else if (run == null) {
      return new Observation.Analysed(diagnostics);
    }
    Execution second = execute(run, folder, program, timeout);
    return second.cutShort(timeout).orElseGet(() -> ending(second, diagnostics));
  }

  private Execution execute(Template.Step step, Path folder, Program program, Duration limit)
      throws StartException, InterruptedException {
    ProcessBuilder process = step.process(folder, program).directory(folder.toFile());
    Execution execution = Execution.of(children, process, limit);
    if (NOT_STARTED.contains(execution.exitCode()) && !codes.lists(execution.exitCode())) {
      throw new StartException(
          execution.account(
              process.command().get(0)
                  + " could not start its command (exit code "
                  + execution.exitCode()
                  + ")"));
    }
    return execution;
  }

  private Observation ending(Execution run, List<Diagnostic> warnings) {
    Optional<Thrown> thrown =
        codes.uncaughtError().contains(run.exitCode())
            ? template.uncaught().apply(run.stderr())
            : Optional.empty();
    return thrown.isPresent() || codes.ok().contains(run.exitCode())
        ? new Observation.Ran(warnings, run.stdout(), thrown.orElse(null))
        : unexplained(run, true);
  }

  private Observation unexplained(Execution execution, boolean ranProgram) {
    int code = execution.exitCode();
    if (codes.compileError().contains(code)) {
      return crashed(execution, "means a compile error, but the diagnostic pattern found none");
    } else if (ranProgram && codes.uncaughtError().contains(code)) {
      return crashed(execution, "means an uncaught error, but the uncaught pattern found none");
    }
    return crashed(execution, "is not one that the tool should give");
  }

  private static Observation crashed(Execution execution, String problem) {
    return new Observation.Crashed(
        execution.account("exit code " + execution.exitCode() + " " + problem));
  }

  @Override
  public void close() {
    children.close();
    workspace.close();
  }
}
