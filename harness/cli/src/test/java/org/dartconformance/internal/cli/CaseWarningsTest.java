package org.dartconformance.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.cli.main.Main;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseWarningsTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"check", "list --json", "show a", "run --no-reports --out OUT"})
  void aFoldedProgramLoadsWithAWarning(String command) throws IOException {
    Path file = root.resolve("mine.yaml");
    Files.writeString(
        file, "cases:\n- id: a\n  source: >\n    main() {\n    }\n  expect: {stdout: ''}\n");
    List<String> args = new ArrayList<>(List.of(command.split(" ")));
    args.replaceAll(arg -> arg.equals("OUT") ? root.resolve("out").toString() : arg);
    args.add(file.toString());
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    int exit =
        Main.execute(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));

    assertThat(exit).isEqualTo(ExitCode.OK);
    assertThat(err.toString())
        .containsOnlyOnce("mine.yaml:3: warning: ")
        .contains("write | in place of >");
    assertThat(out.toString()).doesNotContain("warning");
  }
}
