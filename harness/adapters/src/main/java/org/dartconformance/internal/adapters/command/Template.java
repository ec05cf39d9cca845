package org.dartconformance.internal.adapters.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.dartconformance.api.Program;
import org.dartconformance.api.Thrown;
import org.jspecify.annotations.Nullable;

/**
 * How to hand one program to a tool, and how to read its answer.
 *
 * @param command compiles the program and, at level {@code run} with no {@code run} step, runs it
 * @param run runs what {@code command} built
 * @param uncaught reads the uncaught error from a run's standard error
 * @param startup what is added to the time limit of {@code command}
 */
public record Template(
    Step command,
    @Nullable Step run,
    ExitCodes exitCodes,
    DiagnosticPattern diagnostics,
    Function<String, Optional<Thrown>> uncaught,
    Duration startup) {
  /** One process for the program that lies in a folder. */
  @FunctionalInterface
  public interface Step {
    ProcessBuilder process(Path folder, Program program);
  }
}
