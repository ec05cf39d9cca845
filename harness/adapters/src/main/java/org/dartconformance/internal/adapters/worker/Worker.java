package org.dartconformance.internal.adapters.worker;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.command.Execution;
import org.dartconformance.internal.adapters.process.Children;
import org.dartconformance.internal.adapters.process.Loss;
import org.dartconformance.internal.input.AtomicFile;

/** One worker process. A single thread talks to it at a time. */
final class Worker {
  private static final int MILLIS_TO_EXIT = 1000;

  private final Children children;
  private final Process process;
  private final LineReader lines;
  private final StderrTail stderr;

  /** A worker that stops reading must not block the thread that keeps its time. */
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "conform-pipe");
            thread.setDaemon(true);
            return thread;
          });

  Worker(Children children, ProcessBuilder command) throws StartException, InterruptedException {
    this.children = children;
    this.process = Execution.start(children, command);
    this.lines = new LineReader(process.getInputStream());
    this.stderr = new StderrTail(process.getErrorStream());
  }

  void send(byte[] line) {
    write(
        input -> {
          input.write(line);
          input.flush();
        });
  }

  private void write(AtomicFile.Content content) {
    writer.execute(
        () -> {
          try {
            content.writeTo(process.getOutputStream());
          } catch (IOException e) {
            // The worker is gone or deaf; waiting for its answer finds out which.
          }
        });
  }

  Message receive(Duration limit) throws Breakdown, InterruptedException {
    Optional<byte[]> line = nextLine(limit);
    if (line.isPresent()) {
      return Message.parse(line.get());
    }
    boolean exited = process.waitFor(MILLIS_TO_EXIT, TimeUnit.MILLISECONDS);
    throw exited
        ? Breakdown.exit(process.exitValue(), lines.unfinished())
        : Breakdown.because("closed its output" + lines.unfinished());
  }

  /** A process that the worker started may keep the pipe open after the worker has died. */
  private Optional<byte[]> nextLine(Duration limit) throws Breakdown, InterruptedException {
    try {
      return lines.next(limit);
    } catch (Breakdown e) {
      if (e.silent() && !process.isAlive()) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Ends its input, and gives it a moment to tidy up and exit. Tells if it then failed. */
  Optional<Loss> dismiss() throws InterruptedException {
    write(OutputStream::close);
    process.onExit().completeOnTimeout(process, MILLIS_TO_EXIT, TimeUnit.MILLISECONDS).join();
    if (!process.isAlive() && process.exitValue() != 0) {
      return Optional.of(autopsy(Breakdown.exit(process.exitValue(), " after its last answer")));
    }
    kill();
    return Optional.empty();
  }

  void kill() {
    children.end(process);
    lines.close();
    writer.shutdownNow();
  }

  /** Ends it, and tells what went wrong with what it wrote to standard error. */
  Loss autopsy(Breakdown breakdown) throws InterruptedException {
    kill();
    return breakdown.loss(stderr.text());
  }
}
