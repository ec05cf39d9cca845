package org.dartconformance.internal.adapters.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a short command, such as a version query, to its end. */
public final class Tool {
  /** {@code output} is standard output and standard error together. */
  public record Result(int exitCode, String output) {}

  private Tool() {}

  /** A command that cannot be started or outlasts the limit gives -1 and says so as its output. */
  public static Result run(List<String> command, Path folder, Duration limit)
      throws InterruptedException {
    try (Children children = new Children()) {
      Process process =
          children.start(
              new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true));
      process.getOutputStream().close();
      Capture output = new Capture(process.getInputStream());
      return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)
          ? new Result(process.exitValue(), output.text().strip())
          : new Result(-1, command.get(0) + " did not end within " + limit.toSeconds() + " s");
    } catch (IOException e) {
      return new Result(-1, String.valueOf(e.getMessage()));
    }
  }

  /** The first executable of that name on the {@code PATH}. */
  public static Optional<Path> onPath(String name) {
    List<String> endings =
        File.separatorChar == '\\' ? List.of(".exe", ".cmd", ".bat") : List.of("");
    return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .flatMap(
            folder ->
                endings.stream().map(ending -> Path.of(folder, name + ending).toAbsolutePath()))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }
}
