package org.dartconformance.internal.adapters.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class ChildrenTest {
  /** Prints the id of a process whose parent has exited. */
  private static final String ORPHAN = "echo $(sleep 60 >/dev/null 2>&1 & echo $!)";

  private static Process shell(Children children, String script) throws Exception {
    return children.start(new ProcessBuilder("sh", "-c", script));
  }

  private static String orphanOf(Process shell) throws IOException {
    return shell.inputReader(UTF_8).readLine();
  }

  /** A container may have nothing that reaps orphans, and the JDK takes a zombie for alive. */
  private static boolean runs(String id) {
    try {
      return Files.readAllBytes(Path.of("/proc", id, "cmdline")).length > 0;
    } catch (IOException gone) {
      return false;
    }
  }

  @Test
  void whatACommandLeavesBehindEndsWithItsOwnRunOnly() throws Exception {
    try (Children otherRun = new Children()) {
      String foreign = orphanOf(shell(otherRun, ORPHAN));
      String own;
      try (Children run = new Children()) {
        Process shell = shell(run, ORPHAN);
        own = orphanOf(shell);
        shell.waitFor();
        run.end(shell);
        assertThat(runs(own)).as("while the run lasts").isTrue();
      }

      assertThat(runs(own)).isFalse();
      assertThat(runs(foreign)).isTrue();
    }
  }

  @Test
  void aCommandThatHasToBeEndedTakesOnlyItsOwnOrphansAlong() throws Exception {
    try (Children run = new Children()) {
      String neighbours = orphanOf(shell(run, ORPHAN));
      Process hanging = shell(run, ORPHAN + "; sleep 60");
      String own = orphanOf(hanging);

      run.end(hanging);

      assertThat(runs(own)).isFalse();
      assertThat(runs(neighbours)).isTrue();
    }
  }
}
