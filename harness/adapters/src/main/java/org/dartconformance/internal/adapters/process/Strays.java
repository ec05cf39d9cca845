package org.dartconformance.internal.adapters.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/**
 * Finds background processes whose parent has exited, so that they are nobody's descendants. They
 * are known by a variable that they inherited, which only Linux lets others read.
 */
final class Strays {
  private static final Duration TIME_TO_DIE = Duration.ofSeconds(5);
  private static final Duration PAUSE = Duration.ofMillis(5);

  /** The name is unique, so that a harness inside a harness keeps both marks. */
  private final String variable = "CONFORM_RUN_" + UUID.randomUUID().toString().replace("-", "");

  /** Marks the process that the builder starts next, and all that it will start. */
  void mark(ProcessBuilder builder, int number) {
    builder.environment().put(variable, String.valueOf(number));
  }

  /** Ends the processes that came from the one with this number. */
  void end(int number) {
    endMarked(variable + "=" + number + "\0");
  }

  void endAll() {
    endMarked(variable + "=");
  }

  /** Looks again after each round, because a process may fork just before it is ended. */
  private static void endMarked(String mark) {
    long deadline = System.nanoTime() + TIME_TO_DIE.toNanos();
    for (List<ProcessHandle> found = marked(mark);
        !found.isEmpty() && System.nanoTime() - deadline < 0;
        found = marked(mark)) {
      found.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  private static List<ProcessHandle> marked(String mark) {
    return Files.isDirectory(Path.of("/proc/self"))
        ? ProcessHandle.allProcesses().filter(each -> environment(each).contains(mark)).toList()
        : List.of();
  }

  private static String environment(ProcessHandle process) {
    try {
      return new String(
          Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ")), ISO_8859_1);
    } catch (IOException goneOrForeign) {
      return "";
    }
  }
}
