package org.dartconformance.internal.adapters.command;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.dartconformance.api.Observation;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.process.Capture;
import org.dartconformance.internal.adapters.process.Children;

/** A command that has been run to its end, or ended. */
public record Execution(Ending ending, int exitCode, String stdout, String stderr) {
  private static final int MOST_SHOWN = 2000;

  /** Why the process is no longer running. */
  public enum Ending {
    EXITED,
    TIMED_OUT,
    FLOODED
  }

  /** Runs the command with empty input. One that cannot be started at all ends the whole run. */
  public static Execution of(Children children, ProcessBuilder command, Duration limit)
      throws StartException, InterruptedException {
    Process process = start(children, command);
    try {
      process.getOutputStream().close();
      Metered printed = new Metered(process.getInputStream(), () -> children.end(process));
      Capture stdout = new Capture(printed);
      Metered logged = new Metered(process.getErrorStream(), () -> children.end(process));
      Capture stderr = new Capture(logged);
      boolean exited = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      children.end(process);
      String output = stdout.text();
      String errors = stderr.text();
      boolean flooded = printed.flooded() || logged.flooded();
      Ending ending = flooded ? Ending.FLOODED : exited ? Ending.EXITED : Ending.TIMED_OUT;
      return new Execution(ending, exited ? process.exitValue() : -1, output, errors);
    } catch (IOException e) {
      throw cannotStart(command, e);
    } finally {
      children.end(process);
    }
  }

  /** Starts the command, or says in plain words why it does not start. */
  public static Process start(Children children, ProcessBuilder command)
      throws StartException, InterruptedException {
    try {
      return children.start(command);
    } catch (IOException e) {
      throw cannotStart(command, e);
    }
  }

  private static StartException cannotStart(ProcessBuilder command, IOException e) {
    String cause = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
    return new StartException(
        "cannot start " + command.command().get(0) + ": " + cause.replaceFirst("^error=\\d+, ", ""),
        e);
  }

  /** The observation of a process that the harness had to end. */
  public Optional<Observation> cutShort(Duration limit) {
    return switch (ending) {
      case EXITED -> Optional.empty();
      case TIMED_OUT -> Optional.of(Capture.timedOut(limit));
      case FLOODED -> Optional.of(Capture.flooded());
    };
  }

  /** The problem, followed by the start of what the process wrote. */
  public String account(String problem) {
    return problem + section("stderr", stderr) + section("stdout", stdout);
  }

  private static String section(String stream, String text) {
    String shown = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
    return text.isBlank() ? "" : "\n" + stream + ":\n" + shown.stripTrailing();
  }

  /** Ends a flood at once, so that it is taken neither for a hang nor for a whole answer. */
  private static final class Metered extends FilterInputStream {
    private final Runnable onFlood;
    private final AtomicLong total = new AtomicLong();

    Metered(InputStream stream, Runnable onFlood) {
      super(stream);
      this.onFlood = onFlood;
    }

    boolean flooded() {
      return total.get() > Capture.MAX_OUTPUT_BYTES;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      total.addAndGet(Math.max(0, count));
      if (flooded()) {
        onFlood.run();
        return -1;
      }
      return count;
    }
  }
}
