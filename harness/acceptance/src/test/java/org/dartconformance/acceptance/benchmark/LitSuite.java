package org.dartconformance.acceptance.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.Rerun;
import org.dartconformance.internal.core.run.RunOptions;
import org.dartconformance.internal.input.AtomicFile;

/** A folder of tests for LLVM's lit, in its default internal shell. */
final class LitSuite {
  private static final Path LLVM = Path.of("/usr/lib/llvm-14");
  private static final Path LIT = LLVM.resolve("build/utils/lit/lit.py");

  private final Path folder;
  private int size;

  LitSuite(Path folder) throws IOException {
    if (!Files.exists(LIT)) {
      throw new IOException(LIT + " is missing; install Debian's llvm-14-tools");
    }
    this.folder = folder;
    AtomicFile.write(
        folder.resolve("lit.cfg"),
        """
        import lit.formats
        config.name = 'benchmark'
        config.test_format = lit.formats.ShTest()
        config.suffixes = ['.test']
        """);
  }

  int size() {
    return size;
  }

  void addTrivial() {
    AtomicFile.write(folder.resolve("group" + size / 100 + "/t" + size + ".test"), "RUN: true\n");
    size++;
  }

  /**
   * It checks less than the harness does: the exit code, and the output of a run that ends well.
   */
  void addDart(TestCase testCase, List<String> dart) {
    Path own = folder.resolve("case" + size++);
    testCase
        .program()
        .allFiles()
        .forEach((path, text) -> AtomicFile.write(own.resolve(path), text));
    String run =
        dart.stream().map(Rerun::quote).collect(Collectors.joining(" "))
            + " --disable-dart-dev"
            + (testCase.needs().contains("variance") ? " --enable-experiment=variance" : "")
            + " %S/main.dart";
    Expect expect = testCase.expect();
    if (expect.negative() || expect.thrown() != null) {
      run = LLVM.resolve("bin/not") + " " + run;
    } else if (expect.stdout() != null) {
      String output = Expect.normalise(expect.stdout());
      AtomicFile.write(own.resolve("expected"), output.isEmpty() ? "" : output + "\n");
      run += " | cmp - %S/expected";
    }
    AtomicFile.write(own.resolve("case.test"), "RUN: " + run + "\n");
  }

  ProcessBuilder command() {
    return new ProcessBuilder(
        "python3",
        LIT.toString(),
        "-q",
        "-j",
        String.valueOf(RunOptions.defaultJobs()),
        folder.toString());
  }
}
