package org.dartconformance.internal.adapters.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import org.dartconformance.api.Observation;

/** Drains a stream on a thread of its own, and keeps its start. */
public final class Capture {
  /** The most output that a program may print. */
  public static final int MAX_OUTPUT_BYTES = 1 << 20;

  /** A grandchild may hold the pipe open after the process has ended. */
  private static final int MILLIS_TO_DRAIN = 2000;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final Thread reader;

  public Capture(InputStream stream) {
    reader = background(() -> drain(stream));
  }

  /** Starts a thread that does not keep the JVM alive. */
  public static Thread background(Runnable task) {
    Thread thread = new Thread(task, "conform-pipe");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** The verdict on a program that printed more than {@link #MAX_OUTPUT_BYTES}. */
  public static Observation flooded() {
    return new Observation.Crashed(
        "the program printed more than the limit of " + (MAX_OUTPUT_BYTES >> 20) + " MiB");
  }

  /** The verdict on a program that outlasted the limit. */
  public static Observation timedOut(Duration limit) {
    return new Observation.TimedOut(
        "the program still ran after " + limit.toMillis() / 1000.0 + " s");
  }

  private void drain(InputStream stream) {
    byte[] buffer = new byte[8192];
    try (stream) {
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        kept.write(buffer, 0, Math.min(count, MAX_OUTPUT_BYTES - kept.size()));
      }
    } catch (IOException e) {
      // The process was ended, which closes its pipes: what was read is all there is.
    }
  }

  /** What the stream held. Call it once the process has ended. */
  public String text() throws InterruptedException {
    reader.join(MILLIS_TO_DRAIN);
    return kept.toString(UTF_8);
  }
}
