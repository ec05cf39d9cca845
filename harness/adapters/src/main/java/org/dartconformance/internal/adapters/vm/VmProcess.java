package org.dartconformance.internal.adapters.vm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.process.Capture;
import org.dartconformance.internal.adapters.process.Children;
import org.dartconformance.internal.adapters.process.Loss;
import org.dartconformance.internal.input.Names;

/** A running VM. Its standard output carries programs' text, and replies behind a random marker. */
final class VmProcess implements AutoCloseable {
  /** A line of {@code host.dart} or {@code serve.dart}, or one of the last three states. */
  enum Signal {
    READY,
    LOADED,
    REJECTED,
    STARTED,
    DONE,
    THREW,
    FLOODED,
    ENDED,
    SILENT
  }

  record Reply(Signal signal, String text) {}

  private static final Duration TIME_TO_EXIT = Duration.ofSeconds(2);

  /** The VM explains a crash first, and then prints long stack traces. */
  private static final int MOST_ERROR_LINES = 24;

  private final Children children;
  private final Process process;
  private final byte[] marker;
  private final Capture errors;
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private volatile boolean flooded;

  VmProcess(Children children, DartBinary binary, Set<String> experiments, Path script)
      throws StartException, InterruptedException {
    String random = UUID.randomUUID() + ":";
    this.children = children;
    this.marker = random.getBytes(UTF_8);
    try {
      process =
          children.start(
              new ProcessBuilder(binary.run(experiments, script.toString(), random))
                  .directory(requireNonNull(script.getParent()).toFile()));
    } catch (IOException e) {
      throw new StartException("cannot start " + binary.file() + ": " + e.getMessage(), e);
    }
    errors = new Capture(process.getErrorStream());
    Capture.background(this::read);
  }

  void send(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The process has died, which the next reply reports.
    }
  }

  void closeInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // As in send.
    }
  }

  Reply next(Duration limit) throws InterruptedException {
    Reply reply = replies.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
    return reply == null ? new Reply(Signal.SILENT, "") : reply;
  }

  /** What programs printed since the last call. */
  String takeOutput() {
    String text = output.toString(UTF_8);
    output.reset();
    flooded = false;
    return text;
  }

  /** The exit code, if the process ends within the limit. */
  Optional<Integer> exitCode(Duration limit) throws InterruptedException {
    return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)
        ? Optional.of(process.exitValue())
        : Optional.empty();
  }

  /** Ends the process, and gives its standard error. */
  String errors() throws InterruptedException {
    close();
    return errors.text();
  }

  /** Ends a host that gave this signal in place of an answer, and tells what became of it. */
  Loss loss(Signal signal, Duration limit) throws InterruptedException {
    Integer exitCode = exitCode(signal == Signal.ENDED ? TIME_TO_EXIT : Duration.ZERO).orElse(null);
    String what =
        exitCode != null
            ? "ended with exit code " + exitCode
            : switch (signal) {
              case SILENT -> "gave no answer within " + limit.toMillis() / 1000.0 + " s";
              case ENDED -> "closed its output";
              default -> "answered " + Names.of(signal) + " out of turn";
            };
    return new Loss(
        "the VM's host " + what,
        exitCode,
        errors().lines().limit(MOST_ERROR_LINES).collect(Collectors.joining("\n")));
  }

  @Override
  public void close() {
    children.end(process);
    closeInput();
  }

  private void read() {
    try (InputStream in = new BufferedInputStream(process.getInputStream())) {
      boolean more = true;
      while (more) {
        more = readLine(in);
      }
    } catch (IOException e) {
      // The process was ended, which closes its pipes.
    }
    replies.add(new Reply(Signal.ENDED, ""));
  }

  /** Replies start a line, because only {@code print} can have come before them. */
  private boolean readLine(InputStream in) throws IOException {
    int matched = 0;
    int next = in.read();
    while (matched < marker.length && next == marker[matched]) {
      matched++;
      next = in.read();
    }
    if (matched == marker.length) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (; next >= 0 && next != '\n'; next = in.read()) {
        line.write(next);
      }
      if (next >= 0) {
        replies.add(parse(line.toString(UTF_8).strip()));
      }
      return next >= 0;
    }
    for (int i = 0; i < matched; i++) {
      keep(marker[i]);
    }
    for (; next >= 0; next = in.read()) {
      keep(next);
      if (next == '\n') {
        return true;
      }
    }
    return false;
  }

  private void keep(int octet) {
    if (output.size() < Capture.MAX_OUTPUT_BYTES) {
      output.write(octet);
    } else if (!flooded) {
      flooded = true;
      replies.add(new Reply(Signal.FLOODED, ""));
    }
  }

  private static Reply parse(String line) {
    String[] parts = line.split(" ", 2);
    return new Reply(
        Signal.valueOf(parts[0].toUpperCase(Locale.ROOT)),
        parts.length > 1 ? URLDecoder.decode(parts[1], UTF_8) : "");
  }
}
