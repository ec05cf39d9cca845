package org.dartconformance.internal.adapters.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Restart;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.DartVersion;
import org.dartconformance.internal.adapters.KindMapping;
import org.dartconformance.internal.adapters.process.Children;
import org.dartconformance.internal.adapters.process.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shell script plays the VM. It gets the Dart script as $3, and the marker of replies as $4. */
@DisabledOnOs(OS.WINDOWS)
class HostsTest {
  @TempDir Path folder;
  private VmContext context;

  private Hosts hosts(String script) throws IOException, StartException {
    Path file = Files.writeString(folder.resolve("dart"), script);
    DartBinary binary =
        new DartBinary(file, List.of("sh", file.toString()), new DartVersion("3.7.0", 3, 7));
    context =
        new VmContext(
            binary,
            new Workspace(),
            new Children(),
            KindMapping.frontEnd(),
            Duration.ofSeconds(60));
    return new Hosts(context, 1);
  }

  @AfterEach
  void endTheHosts() {
    context.children().close();
    context.workspace().close();
  }

  @Test
  void aHostThatDiesAtItsStartGivesItsExitCode() throws Exception {
    Hosts hosts = hosts("echo 'no memory' >&2; exit 137");

    assertThatThrownBy(() -> hosts.take(Set.of()))
        .isInstanceOf(StartException.class)
        .hasMessageContainingAll("did not start", "exit code 137", "no memory");
  }

  @Test
  void aSlowStartGivesTheLimitAndTheMend() throws Exception {
    hosts("exec sleep 600");
    VmProcess host = context.start(Set.of(), folder.resolve("host.dart"));

    assertThatThrownBy(() -> Hosts.awaitReady(host, Duration.ofMillis(100)))
        .hasMessageContainingAll("gave no answer within 0.1 s", "--jobs", "--timeout");
  }

  @ParameterizedTest
  @CsvSource({
    ":, 0, false",
    "echo $4loaded; read -r line, 0, false",
    "echo $4loaded; read -r line, 139, true"
  })
  void aHostThatDiesIsARestart(String beforeDying, int exitCodeAlone, boolean explained)
      throws Exception {
    Hosts hosts =
        hosts(
            """
            case $3 in *host.dart) ;; *) echo $4started; exit %d ;; esac
            echo $4ready; read -r line; %s
            echo 'Segmentation fault' >&2; exit 139
            """
                .formatted(exitCodeAlone, beforeDying));
    List<Observation> seen = new ArrayList<>();

    new HostedBatch(context, hosts, Set.of(), (index, observation) -> seen.add(observation))
        .observe(List.of(new Job(0, new Program("", Map.of(), Set.of()), "p1")));

    assertThat(seen)
        .singleElement()
        .isInstanceOf(explained ? Observation.Crashed.class : Observation.Ran.class);
    assertThat(hosts.restarts())
        .containsExactly(
            new Restart(
                "the VM's host ended with exit code 139", 139, "Segmentation fault", explained));
  }
}
