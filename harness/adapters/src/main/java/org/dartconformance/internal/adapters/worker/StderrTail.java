package org.dartconformance.internal.adapters.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.dartconformance.internal.adapters.process.Capture;

/** Drains a worker's standard error and keeps its end, which is where a crash is explained. */
final class StderrTail {
  private static final int MOST_BYTES = 8192;
  private static final int MOST_LINES = 24;
  private static final int MILLIS_TO_DRAIN = 2000;

  private final Thread reader;
  private byte[] kept = new byte[0];

  StderrTail(InputStream stream) {
    reader = Capture.background(() -> drain(stream));
  }

  private void drain(InputStream stream) {
    byte[] buffer = new byte[MOST_BYTES];
    try (stream) {
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        append(buffer, count);
      }
    } catch (IOException e) {
      // Ending the process closed the pipe.
    }
  }

  private synchronized void append(byte[] buffer, int count) {
    int old = Math.min(kept.length, MOST_BYTES - count);
    kept = Arrays.copyOfRange(kept, kept.length - old, kept.length + count);
    System.arraycopy(buffer, 0, kept, old, count);
  }

  /** Call it once the process has ended. */
  String text() throws InterruptedException {
    reader.join(MILLIS_TO_DRAIN);
    List<String> lines;
    synchronized (this) {
      lines = new String(kept, UTF_8).lines().toList();
    }
    return String.join("\n", lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size()));
  }
}
