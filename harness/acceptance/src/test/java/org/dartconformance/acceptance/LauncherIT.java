package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Which build {@code ./conform} asks for. Scripts that only record it stand in for Maven and Java.
 */
class LauncherIT {
  private static final String COMPILES = "-Dplayground.phase=process-classes";
  private static final String REUSES = "-Dplayground.phase=none";
  private static final String LEAVES_OUT = "-Dconform.noPlayground";
  private static final String REFERENCE = "harness/reference/src/main/Source.java";
  private static final String REPORTS = "reports/src/main/Source.java";

  @TempDir Path home;

  @BeforeEach
  void makeACheckout() throws IOException {
    Files.copy(
        Conform.HOME.resolve("conform"),
        home.resolve("conform"),
        StandardCopyOption.COPY_ATTRIBUTES);
    for (String file : List.of("pom.xml", REFERENCE, REPORTS)) {
      write(file, "");
    }
    write("bin/java", "#!/bin/sh\n");
    write(
        "bin/mvn",
        """
        #!/bin/sh
        echo "$*" >asked
        mkdir -p harness/playground/target
        touch harness/cli/target/conform.jar
        """);
  }

  private void write(String name, String text) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  /** Ages all other files, since a clock may be too coarse to tell the edit from the last build. */
  private void edit(String name) throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.toList()) {
        Instant modified = Files.getLastModifiedTime(file).toInstant();
        Files.setLastModifiedTime(file, FileTime.from(modified.minusSeconds(10)));
      }
    }
    write(name, "edited");
  }

  /** Maven's arguments, or nothing if it did not run. */
  private String build(Map<String, String> environment, String... arguments) throws Exception {
    Path asked = Files.writeString(home.resolve("asked"), "");
    ProcessBuilder command = new ProcessBuilder(home.resolve("conform").toString());
    command.command().addAll(List.of(arguments));
    command.environment().remove("CONFORM_PLAYGROUND");
    command.environment().putAll(environment);
    command.environment().put("JAVA_HOME", home.toString());
    command.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    Conform run = Conform.finish(command);
    assertThat(run.exitCode()).as(run.out()).isZero();
    return Files.readString(asked);
  }

  private String build(String... arguments) throws Exception {
    return build(Map.of(), arguments);
  }

  @Test
  void afterAnEditToTheReferenceOnlyAReportWaitsForThePlayground() throws Exception {
    assertThat(build("run")).contains(COMPILES);
    assertThat(build("run")).isEmpty();

    edit(REFERENCE);

    assertThat(build("exec", "a.dart")).contains(LEAVES_OUT);
    assertThat(build("run", "--no-reports")).isEmpty();
    assertThat(build(Map.of("CONFORM_PLAYGROUND", "0"), "run")).isEmpty();
    assertThat(build("report", "results.json")).contains(COMPILES);
    assertThat(build("exec", "a.dart")).isEmpty();
  }

  @Test
  void anEditElsewhereKeepsTheCompiledPlayground() throws Exception {
    build("run");

    edit(REPORTS);

    assertThat(build("exec", "a.dart")).contains(REUSES);
    assertThat(build("run")).isEmpty();
  }
}
