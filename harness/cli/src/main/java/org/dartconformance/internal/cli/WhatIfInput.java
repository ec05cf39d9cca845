package org.dartconformance.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.core.whatif.Subject;
import org.dartconformance.internal.impact.workspace.FileWalk;
import org.dartconformance.internal.impact.workspace.Workspace;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reference.library.FileSummary;
import org.jspecify.annotations.Nullable;

/**
 * What the paths given to {@code whatif} hold.
 *
 * @param workspace null if there is no Dart file
 * @param suite null if there is no case file
 * @param faults what is wrong with files among Dart code, which does not stop the command
 */
record WhatIfInput(@Nullable Workspace workspace, @Nullable Suite suite, Faults faults) {
  private static final Pattern CASES_KEY = Pattern.compile("(?m)^cases\\s*:");

  static WhatIfInput load(List<Path> paths) {
    Faults faults = new Faults();
    List<Path> codePaths = new ArrayList<>();
    List<Path> casePaths = new ArrayList<>();
    for (Path path : paths) {
      if (!Files.exists(path) && FileWalk.isDart(path)) {
        throw new BadInputException(
            TextFile.shown(path), 0, "cannot be read: no such file or folder");
      }
      boolean hasCode = FileWalk.below(List.of(path), faults).stream().anyMatch(FileWalk::isDart);
      (hasCode ? codePaths : casePaths).add(path);
    }
    if (codePaths.isEmpty()) {
      return new WhatIfInput(null, Suite.load(Home.locate(), casePaths), faults);
    }
    // Beside code, a folder with no case file is just a folder with no code.
    casePaths.removeIf(
        path ->
            Files.isDirectory(path)
                && FileWalk.below(List.of(path), faults).stream()
                    .noneMatch(WhatIfInput::looksLikeCases));
    List<Path> files = FileWalk.below(codePaths, faults);
    Workspace workspace = new Workspace(files, faults);
    // A Dart project has YAML files that are not cases, such as pubspec.yaml.
    List<Path> candidates = files.stream().filter(WhatIfInput::looksLikeCases).toList();
    if (!candidates.isEmpty()
        && faults.attempt(() -> Suite.load(Home.locate(), candidates)).isPresent()) {
      casePaths.addAll(candidates);
    }
    if (workspace.files().isEmpty() && casePaths.isEmpty()) {
      faults.throwIfAny();
      throw new BadInputException(workspace.skipped());
    }
    return new WhatIfInput(
        workspace, casePaths.isEmpty() ? null : Suite.load(Home.locate(), casePaths), faults);
  }

  private static boolean looksLikeCases(Path file) {
    try {
      return FileWalk.isYaml(file) && CASES_KEY.matcher(TextFile.read(file)).find();
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  Vocabulary vocabulary() {
    return suite == null ? Suite.vocabulary(Home.locate()) : suite.vocabulary();
  }

  /** The cases. Those of the suite that need a proposal are taken only if asked for. */
  List<Subject> cases(boolean proposals) {
    if (suite == null) {
      return List.of();
    }
    List<Subject> subjects =
        suite.named().stream()
            .filter(each -> proposals || !each.proposal() || !isTheSuites(each, suite))
            .map(Subject::of)
            .toList();
    if (subjects.isEmpty() && workspace == null) {
      throw new BadInputException(
          suite.named().isEmpty()
              ? "no program is selected: the paths hold no Dart library and no case"
              : "no program is selected: each of these cases needs a proposal; add --proposals");
    }
    return subjects;
  }

  private static boolean isTheSuites(TestCase testCase, Suite suite) {
    return suite.fileOf(testCase).toAbsolutePath().normalize().startsWith(suite.home().cases());
  }

  /**
   * The Dart files that have a {@code main}.
   *
   * @param andLibraries whether to take the other libraries too, each with an empty {@code main}
   */
  List<Subject> programs(boolean andLibraries) {
    if (workspace == null) {
      return List.of();
    }
    DartFiles.Reader reader = new DartFiles.Reader();
    List<Subject> subjects = new ArrayList<>();
    for (String file : workspace.files()) {
      if (andLibraries || workspace.sourceOf(file).text().contains("main")) {
        faults
            .attempt(() -> program(workspace.pathOf(file), reader, andLibraries))
            .flatMap(each -> each)
            .ifPresent(subjects::add);
      }
    }
    return subjects;
  }

  private static Optional<Subject> program(Path file, DartFiles.Reader reader, boolean anyLibrary) {
    FileSummary summary = reader.summaryOf(file);
    if (summary.isPart() || !(summary.mayDeclareMain() || anyLibrary)) {
      return Optional.empty();
    }
    DartFiles files = DartFiles.read(file, reader);
    Program program = files.program(Set.of());
    if (!summary.mayDeclareMain()) {
      program = new Program(program.source() + "\nvoid main() {}\n", program.files(), Set.of());
    }
    return Optional.of(new Subject(TextFile.shown(file), null, program, files::shown));
  }
}
