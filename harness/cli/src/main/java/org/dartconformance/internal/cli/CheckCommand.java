package org.dartconformance.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dartconformance.internal.core.gate.ExpectationFiles;
import org.dartconformance.internal.core.gate.Expectations;
import org.dartconformance.internal.core.gate.Known;
import org.dartconformance.internal.core.gate.RetiredIds;
import org.dartconformance.internal.core.gate.UnmatchedId;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.text.Printable;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Fault;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Validates cases, features and expectation files without running anything.")
public final class CheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description =
          "Files and folders. Default: the suite, its expectation files and those in ./expectations.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--extra",
      paramLabel = "PATH",
      description = "Case files and folders to check beside the suite.")
  List<Path> extra = new ArrayList<>();

  @Override
  public Integer call() {
    Faults faults = new Faults();
    Home home = Home.locate();
    List<Path> all = new ArrayList<>(paths.isEmpty() ? List.of(home.cases()) : paths);
    all.addAll(extra);
    Suite suite = Suite.check(home, all, faults);
    boolean idsKnown = suite.whole() && faults.count() == 0;
    RetiredIds retired = faults.attempt(() -> RetiredIds.of(suite.home())).orElse(RetiredIds.NONE);
    suite.ids().stream()
        .filter(retired.reasons()::containsKey)
        .sorted()
        .forEach(
            id ->
                faults.add(
                    TextFile.shown(suite.home().retired()),
                    0,
                    "'" + id + "' is retired, but a case has that id; an id is never used again"));
    List<Path> expectationFiles = new ArrayList<>(suite.expectationFiles());
    if (paths.isEmpty()) {
      expectationFiles.addAll(new ExpectationFiles(suite.home()).all());
    }
    for (Path file : expectationFiles) {
      Expectations read =
          faults
              .attempt(() -> Expectations.read(file, suite.vocabulary().flags().keySet()))
              .orElse(Expectations.NONE);
      checkEntries(TextFile.shown(file), read, suite, faults);
      if (idsKnown) {
        UnmatchedId.among(suite.cases(), read, retired)
            .forEach(id -> checkUnmatched(file, id, suite, faults));
      }
    }
    faults.throwIfAny();
    warnOf(suite);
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

  private void checkEntries(String file, Expectations expectations, Suite suite, Faults faults) {
    Set<String> kinds = suite.vocabulary().kinds().keySet();
    for (Known entry : expectations.known()) {
      entry.kinds().stream()
          .filter(kind -> !kinds.contains(kind))
          .forEach(kind -> faults.add(file, entry.line(), Names.unknown("kind", kind, kinds)));
      if (!entry.explained()) {
        note(file, entry, "'" + entry.name() + "' still needs its reason");
      }
    }
  }

  private void checkUnmatched(Path path, UnmatchedId unmatched, Suite suite, Faults faults) {
    String file = TextFile.shown(path);
    String id = unmatched.id().text();
    boolean usersFile = !new ExpectationFiles(suite.home()).isSuites(path);
    boolean ofLoadedFeature =
        suite.cases().stream().anyMatch(each -> id.startsWith(each.feature() + "/"));
    if (unmatched.retirement() != null) {
      note(file, unmatched.entry(), "'" + id + "' is retired: " + unmatched.retirement());
    } else if (usersFile && !ofLoadedFeature && extra.isEmpty() && paths.isEmpty()) {
      note(
          file,
          unmatched.entry(),
          "'" + id + "' is not in the suite; name your cases with --extra");
    } else {
      faults.add(
          file,
          unmatched.entry().line(),
          "the entry matches no case: " + Names.unknown("id", id, suite.ids()));
    }
  }

  private void note(String file, Known entry, String text) {
    out().println(Printable.of("note: " + new Fault(file, entry.line(), text)));
  }
}
