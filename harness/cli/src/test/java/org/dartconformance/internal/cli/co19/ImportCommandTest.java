package org.dartconformance.internal.cli.co19;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dartconformance.internal.cli.ExitCode;
import org.dartconformance.internal.cli.main.Main;
import org.dartconformance.internal.core.model.ExpectedDiagnostic.Place;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path root;
  private final StringWriter output = new StringWriter();

  private int conform(String... args) {
    PrintWriter writer = new PrintWriter(output);
    return Main.execute(writer, writer, args);
  }

  private int importTest(String name, String source) throws IOException {
    Path folder = Files.createDirectories(root.resolve("My Topic"));
    Files.writeString(folder.resolve(name), source);
    return conform("import", "co19", folder.toString(), "--out", root.resolve("out").toString());
  }

  @Test
  void theHarnessLoadsWhatWasImported() throws IOException {
    String source =
        """
        // SharedOptions=--enable-experiment=dot-shorthands
        var x =\t// é
        //  ^
        // [cfe] unspecified
            .nothing;
        //  ^
        // [analyzer] unspecified
        """;
    assertThat(importTest("long_".repeat(40) + "t01.dart", source)).isEqualTo(ExitCode.OK);
    assertThat(output.toString()).contains("co19-my-topic: 1 imported, 0 skipped");

    TestCase imported = Suite.load(Home.locate(), List.of(root.resolve("out"))).named().get(0);
    assertThat(imported.id()).startsWith("co19-my-topic/").endsWith("long-t01");
    assertThat(imported.source()).isEqualTo(source);
    assertThat(imported.needs()).containsExactly("dot-shorthands");
    assertThat(imported.expect().diagnostics().get(0).places())
        .extracting(Place::line)
        .containsExactly(2, 5);
  }

  @Test
  void importingNothingIsAnError() throws IOException {
    assertThat(importTest("a_t01.dart", "import 'dart:html';")).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(output.toString())
        .contains("skipped a_t01.dart: ", "dart:html needs a browser", "every test was skipped");
  }

  @Test
  void theSuiteAndTheOutputFolderMustBeNamed() {
    assertThat(conform("import")).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(conform("import", "co19", root.toString())).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(output.toString()).contains("subcommand", "--out");
  }
}
