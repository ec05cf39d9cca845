package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dartconformance.acceptance.support.Conform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files under {@code josé/} with {@code LC_ALL=C}. A shell names them, as this JVM may be unable.
 */
@EnabledOnOs(OS.LINUX)
class LocaleIT {
  /** The launcher gets a checkout of its own that looks built, so that it starts no Maven. */
  private static final String SET_UP =
      """
      set -e
      jose=$(printf 'jos\\303\\251')
      trap 'cd "$HERE"; rm -rf "$jose"' EXIT
      mkdir -p "$jose/own" "$jose/checkout/harness/cli/target"
      cp cases.yaml "$jose/own/"
      (
        cd "$jose/checkout"
        cp "$CHECKOUT/conform" .
        ln -s "$CHECKOUT/cases" "$CHECKOUT/expectations" .
        cp "$JAR" harness/cli/target/
        touch harness/cli/target/conform.stamp harness/cli/target/conform.jsa
      )
      jar() { "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -jar "$JAR" "$@"; }
      """;

  @TempDir Path folder;

  private Conform shell(String script) throws Exception {
    Files.writeString(
        folder.resolve("cases.yaml"),
        """
        cases:
          - id: a
            source: import 'né.dart'; void main() => print(x);
            files: {né.dart: const x = 1;}
            expect: {stdout: 1}
        """);
    Files.writeString(
        folder.resolve("tool.yaml"),
        "level: parse\ncommand: ['true']\nexit-codes: {compile-error: 1}\ndiagnostic: '(?<line>\\d+):(?<message>.*)'\n");
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", SET_UP + script).directory(folder.toFile());
    shell
        .environment()
        .putAll(
            Map.of(
                "LC_ALL",
                "C",
                "HERE",
                folder.toString(),
                "CHECKOUT",
                Conform.HOME.toString(),
                "JAR",
                Conform.JAR.toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
    return Conform.finish(shell);
  }

  @Test
  void theLauncherReadsAndWritesThem() throws Exception {
    Conform run =
        shell(
            "cd $jose; checkout/conform run ../$jose/own --impl ../tool.yaml --no-reports; ls conform-out");

    assertThat(run.exitCode()).as(run.out()).isZero();
    assertThat(run.out()).contains("The gate holds").endsWith("results.json\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jar run $jose/own",
        "cd $jose; jar run own",
        "cd $jose; jar list own",
        "jar run cases.yaml --impl tool.yaml"
      })
  void theBareJarNamesTheCause(String script) throws Exception {
    Conform run = shell(script);

    assertThat(run.exitCode()).as(run.out()).isIn(2, 3);
    assertThat(run.out())
        .contains("the locale's encoding", "LC_ALL=C.UTF-8")
        .doesNotContain("\tat ");
  }
}
