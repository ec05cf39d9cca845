package org.dartconformance.acceptance.gating;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.input.AtomicFile;

/** An implementer's folder with a few cases of their own, and the commands that they run on it. */
record Project(Path folder) {
  static final String GOOD = "{id: good, source: 'void main() => print(1);', expect: {stdout: 1}}";

  /** A case that the reference fails with the wrong output. */
  static String bad(String id) {
    return "{id: " + id + ", source: 'void main() => print(1);', expect: {stdout: " + id + "}}";
  }

  /** Writes the cases as the feature {@code f}. */
  Project withCases(String... cases) {
    write("f/cases.yaml", "cases:\n- " + String.join("\n- ", cases));
    return this;
  }

  Path write(String name, String text) {
    AtomicFile.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  /** A command template of level {@code run}, named after the file. */
  Path template(String name, String command) {
    return write(
        name + ".yaml",
        "{level: run, exit-codes: {compile-error: 1}, diagnostic: '(?<line>[0-9]+)', command: ["
            + command
            + ", '{main}']}");
  }

  Path cases() {
    return folder.resolve("f");
  }

  Path known() {
    return folder.resolve("known.yaml");
  }

  Path out() {
    return folder.resolve("out");
  }

  /** Runs the project's cases against this expectation file. */
  Conform gate(String expectations, Object... more) {
    write("known.yaml", expectations);
    return gateAgain(more);
  }

  Conform gateAgain(Object... more) {
    return run(
        Stream.concat(
                Stream.of(cases(), "--no-reports", "--expectations", known()), Stream.of(more))
            .toArray());
  }

  Conform run(Object... arguments) {
    return Conform.call(
        Stream.concat(Stream.of("run", "--out", out()), Stream.of(arguments)).toArray());
  }

  Conform bless() {
    return Conform.call("bless", "--impl", "reference", "--out", out());
  }

  List<String> idsRun() {
    return ResultsFile.read(out()).results().stream().map(CaseResult::id).toList();
  }

  /** Runs a copy of the jar in the folder, with no checkout behind it. */
  Conform jar(String... arguments) throws IOException, InterruptedException {
    if (!Files.exists(folder.resolve("conform.jar"))) {
      Files.copy(Conform.JAR, folder.resolve("conform.jar"));
    }
    List<String> command =
        new ArrayList<>(List.of(java(), "-XX:TieredStopAtLevel=1", "-jar", "conform.jar"));
    command.addAll(List.of(arguments));
    return Conform.finish(new ProcessBuilder(command).directory(folder.toFile()));
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }
}
