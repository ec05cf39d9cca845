package org.dartconformance.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.results.Restarts;
import org.dartconformance.internal.core.results.ResultsFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A worker that dies on every second program passes each of them on its next try. */
@DisabledOnOs(OS.WINDOWS)
class RestartsIT {
  private static final String SCRIPT =
      """
      read -r hello
      echo '{"type":"hello","protocol":1,"name":"n","version":"1","level":"parse","flags":[],"batch":1}'
      read -r batch || exit 0
      id=${batch#*'"id":'}
      echo '{"type":"analysed","id":'"${id%%,*}"',"diagnostics":[]}'
      read -r batch || exit 0
      echo 'Segmentation fault' >&2
      exit 139
      """;

  @TempDir Path folder;
  private Path worker;
  private Path cases;

  @BeforeEach
  void writeTheWorkerAndFourCases() throws IOException {
    Files.writeString(folder.resolve("worker.sh"), SCRIPT);
    worker = Files.writeString(folder.resolve("frail.yaml"), "worker: [sh, worker.sh]\n");
    String each = "- {id: %s, source: 'void main() {}', expect: {stdout: ''}}\n";
    cases =
        Files.writeString(
            folder.resolve("cases.yaml"),
            Stream.of("a", "b", "c", "d").map(each::formatted).reduce("cases:\n", String::concat));
  }

  private Conform run(String out, Object... more) {
    Stream<Object> options =
        Stream.of(
            "run",
            cases,
            "--impl",
            worker,
            "--jobs",
            1,
            "--no-reports",
            "--out",
            folder.resolve(out));
    return Conform.call(Stream.concat(options, Stream.of(more)).toArray());
  }

  private List<Restarts> restartsIn(String out) {
    return ResultsFile.read(folder.resolve(out)).restarts();
  }

  private static Restarts segmentationFaults(int count) {
    return new Restarts(
        count, "the worker ended with exit code 139", 139, "Segmentation fault", false);
  }

  @Test
  void theyAreShownAndFailTheGateOnlyOnRequest() {
    Conform lenient = run("lenient");
    Conform strict = run("strict", "--fail-on-restart");

    assertThat(lenient.exitCode()).as(lenient.out() + lenient.err()).isZero();
    assertThat(lenient.out()).contains("3 restarts", "exit code 139", "Segmentation fault");
    assertThat(restartsIn("lenient")).containsExactly(segmentationFaults(3));
    assertThat(strict.exitCode()).isEqualTo(1);
    assertThat(strict.out()).contains("The gate fails: 1 restarted").doesNotContain("bless");
    assertThat(run("calm", "--fail-on-restart", "--isolation", "process").exitCode()).isZero();
  }

  @Test
  void mergeAddsThemUpAndKeepsTheOption() {
    run("one", "--shard", "1/2", "--fail-on-restart");
    run("two", "--shard", "2/2", "--fail-on-restart");

    Conform merge =
        Conform.call(
            "merge", folder.resolve("one"), folder.resolve("two"), "--out", folder.resolve("all"));

    assertThat(merge.exitCode()).as(merge.err()).isEqualTo(1);
    assertThat(merge.out()).contains("2 restarts", "Segmentation fault");
    assertThat(restartsIn("all")).containsExactly(segmentationFaults(2));
  }

  @Test
  void theDoctorNamesThem() {
    assertThat(Conform.call("doctor", "--impl", worker, "--jobs", 1).out())
        .contains("problem  keeps running between programs", "exit code 139");
  }
}
