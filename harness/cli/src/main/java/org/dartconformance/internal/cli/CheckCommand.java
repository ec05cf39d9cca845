package org.dartconformance.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dartconformance.internal.core.gate.Expectations;
import org.dartconformance.internal.core.gate.Known;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.YamlFiles;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Fault;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Validates cases, features and expectation files without running anything.")
final class CheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description = "Files and folders. Default: the suite and its expectation files.")
  List<Path> paths = new ArrayList<>();

  @Override
  public Integer call() {
    Faults faults = new Faults();
    Suite suite = Suite.check(Home.locate(), paths, faults);
    boolean idsKnown = suite.whole() && faults.count() == 0;
    List<Path> expectationFiles = new ArrayList<>(suite.expectationFiles());
    if (paths.isEmpty() && Files.isDirectory(suite.home().expectations())) {
      expectationFiles.addAll(YamlFiles.under(suite.home().expectations()));
    }
    for (Path file : expectationFiles) {
      Expectations read =
          faults
              .attempt(() -> Expectations.read(file, suite.vocabulary().flags().keySet()))
              .orElse(Expectations.NONE);
      checkEntries(
          TextFile.shown(file), read, idsKnown ? suite.ids() : read.known().keySet(), faults);
    }
    faults.throwIfAny();
    List<TestCase> cases = suite.named();
    if (cases.isEmpty()
        && expectationFiles.isEmpty()
        && paths.stream().allMatch(Files::isDirectory)) {
      throw new BadInputException(
          "there is nothing to check: no case or expectation file was found");
    }
    out()
        .printf(
            Locale.ROOT,
            "No faults. Cases: %d (negative: %d, with a twin: %d). Expectation files: %d.%n",
            cases.size(),
            cases.stream().filter(each -> each.expect().negative()).count(),
            cases.stream().filter(each -> each.twin() != null).count(),
            expectationFiles.size());
    return ExitCode.OK;
  }

  private void checkEntries(
      String file, Expectations expectations, Set<String> ids, Faults faults) {
    for (Known entry : expectations.known().values()) {
      if (!ids.contains(entry.id())) {
        faults.add(
            file,
            entry.line(),
            "the entry matches no case: " + Names.unknown("id", entry.id(), ids));
      } else if (!entry.explained()) {
        out()
            .println(
                Printable.of(
                    "note: "
                        + new Fault(
                            file, entry.line(), "'" + entry.id() + "' still needs its reason")));
      }
    }
  }
}
