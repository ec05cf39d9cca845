package org.dartconformance.internal.adapters.worker;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.dartconformance.internal.adapters.process.Capture;

/** Splits a worker's output into lines, in bounded memory however much or little it writes. */
final class LineReader {
  /** Room for the most output that a program may print, with every character escaped. */
  private static final int MAX_LINE_MEBIBYTES = 8;

  private static final int CHUNK_BYTES = 1 << 14;
  private static final byte[] END = new byte[0];

  private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(64);
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final Thread reader;
  private byte[] chunk = END;
  private int position;
  private boolean blank = true;

  LineReader(InputStream stream) {
    reader = Capture.background(() -> pump(stream));
  }

  private void pump(InputStream stream) {
    byte[] buffer = new byte[CHUNK_BYTES];
    try {
      try (stream) {
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
          chunks.put(Arrays.copyOf(buffer, count));
        }
      } catch (IOException e) {
        // Ending the process closed the pipe, which is an end like any other.
      }
      chunks.put(END);
    } catch (InterruptedException e) {
      // Nobody reads any more.
    }
  }

  /** The next line that is not blank; nothing once the output has ended. */
  Optional<byte[]> next(Duration limit) throws Breakdown, InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!gatherLine()) {
      long left = deadline - System.nanoTime();
      byte[] arrived = left > 0 ? chunks.poll(left, TimeUnit.NANOSECONDS) : null;
      if (arrived == null) {
        throw Breakdown.silence(
            "gave no answer within " + limit.toMillis() / 1000.0 + " s" + unfinished());
      } else if (arrived == END) {
        return Optional.empty();
      }
      chunk = arrived;
      position = 0;
    }
    byte[] whole = line.toByteArray();
    line.reset();
    blank = true;
    return Optional.of(whole);
  }

  /** Whether the chunk at hand completes a line. */
  private boolean gatherLine() throws Breakdown {
    while (position < chunk.length) {
      int start = position;
      for (; position < chunk.length && chunk[position] != '\n'; position++) {
        blank &= chunk[position] == ' ' || chunk[position] == '\r';
      }
      line.write(chunk, start, position - start);
      if (line.size() > MAX_LINE_MEBIBYTES << 20) {
        throw Breakdown.because("wrote a line of more than " + MAX_LINE_MEBIBYTES + " MiB");
      } else if (position < chunk.length) {
        position++;
        if (!blank) {
          return true;
        }
        line.reset();
      }
    }
    return false;
  }

  /** A remark on the half line that is pending, if there is one. */
  String unfinished() {
    return blank ? "" : ", in the middle of the line: " + Message.quote(line.toByteArray());
  }

  void close() {
    reader.interrupt();
  }
}
