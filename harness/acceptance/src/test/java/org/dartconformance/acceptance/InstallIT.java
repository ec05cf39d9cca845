package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dartconformance.acceptance.support.Conform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code install} against a stand-in for npm, in a cache of its own. */
class InstallIT {
  @TempDir Path folder;

  private ProcessBuilder conform(String npmScript, Object... arguments) throws IOException {
    Path bin = Files.createDirectories(folder.resolve("bin"));
    if (npmScript != null) {
      assertThat(
              Files.writeString(bin.resolve("npm"), "#!/bin/sh\n" + npmScript + "\n")
                  .toFile()
                  .setExecutable(true))
          .isTrue();
    }
    ProcessBuilder process = Conform.process(arguments);
    process
        .environment()
        .putAll(
            Map.of("PATH", bin.toString(), "CONFORM_CACHE", folder.resolve("cache").toString()));
    return process;
  }

  private void assertNothingIsInstalled() throws Exception {
    Conform run =
        Conform.finish(conform(null, "run", "--impl", "dart-3.7", "--out", folder.resolve("out")));

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).contains("run: ./conform install dart-3.7");
  }

  @Test
  void aWrongChecksumInstallsNothing() throws Exception {
    Conform install = Conform.finish(conform("echo tampered > a.tgz", "install", "dart-3.7"));

    assertThat(install.exitCode()).isEqualTo(3);
    assertThat(install.out()).contains("checksum", "nothing was installed");
    assertNothingIsInstalled();
  }

  @Test
  void aKilledInstallLeavesNothingThatTheNextOneUses() throws Exception {
    assertThat(
            Conform.finish(conform("echo half > a.tgz; kill -9 $PPID", "install", "dart-3.7"))
                .exitCode())
        .isEqualTo(137);
    assertNothingIsInstalled();

    assertThat(Conform.finish(conform("echo fetched nothing", "install", "dart-3.7")).out())
        .contains("npm could not fetch", "fetched nothing");
  }

  @Test
  void aMissingNpmIsNamed() throws Exception {
    assertThat(Conform.finish(conform(null, "install", "dart-3.7")).out())
        .contains("apt-get install npm");
  }
}
