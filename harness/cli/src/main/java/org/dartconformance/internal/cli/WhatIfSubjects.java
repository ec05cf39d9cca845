package org.dartconformance.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.core.whatif.Subject;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;

/** The programs in the paths given to {@code whatif}, and the flags that they may use. */
record WhatIfSubjects(List<Subject> subjects, Vocabulary vocabulary) {
  private static final Pattern MAIN = Pattern.compile("(?m)^[\\w<>? \\t]*?\\bmain\\s*\\(");
  private static final Pattern PART = Pattern.compile("(?m)^part\\s+of\\b");
  private static final Pattern CASES_KEY = Pattern.compile("(?m)^cases\\s*:");

  static WhatIfSubjects load(List<Path> paths, boolean proposals) {
    List<Path> dartFiles = new ArrayList<>();
    List<Path> casePaths = new ArrayList<>();
    for (Path path : paths) {
      List<Path> files = Files.isDirectory(path) ? filesBelow(path) : List.of(path);
      if (files.stream().noneMatch(WhatIfSubjects::isDart)) {
        casePaths.add(path);
      } else {
        files.stream().filter(WhatIfSubjects::isDart).forEach(dartFiles::add);
        // A Dart project has YAML files that are not cases, such as pubspec.yaml.
        files.stream().filter(WhatIfSubjects::holdsCases).forEach(casePaths::add);
      }
    }
    Faults faults = new Faults();
    List<Subject> subjects = new ArrayList<>();
    for (Path file : dartFiles) {
      faults.attempt(() -> ofDartFile(file)).flatMap(each -> each).ifPresent(subjects::add);
    }
    faults.throwIfAny();
    if (!paths.isEmpty() && casePaths.isEmpty()) {
      return new WhatIfSubjects(subjects, Suite.vocabulary(Home.locate()));
    }
    Suite suite = Suite.load(Home.locate(), casePaths);
    suite.named().stream()
        .filter(each -> proposals || !each.proposal() || !isTheSuites(each, suite))
        .forEach(each -> subjects.add(Subject.of(each)));
    if (subjects.isEmpty()) {
      throw new BadInputException(
          suite.named().isEmpty()
              ? "no program is selected: the paths hold no Dart library and no case"
              : "no program is selected: each of these cases needs a proposal; add --proposals");
    }
    return new WhatIfSubjects(subjects, suite.vocabulary());
  }

  private static boolean isTheSuites(TestCase testCase, Suite suite) {
    return suite.fileOf(testCase).toAbsolutePath().normalize().startsWith(suite.home().cases());
  }

  /** A part is checked through its library. A library gets a main, so that it can compile. */
  private static Optional<Subject> ofDartFile(Path file) {
    String text = TextFile.read(file);
    if (PART.matcher(text).find()) {
      return Optional.empty();
    }
    DartFiles files = DartFiles.read(file);
    Program program = files.program(Set.of());
    if (!MAIN.matcher(text).find()) {
      program = new Program(program.source() + "\nvoid main() {}\n", program.files(), Set.of());
    }
    return Optional.of(new Subject(TextFile.shown(file), null, program, files::shown));
  }

  private static boolean isDart(Path file) {
    return file.toString().endsWith(".dart");
  }

  private static boolean holdsCases(Path file) {
    return file.toString().matches(".*\\.ya?ml") && CASES_KEY.matcher(TextFile.read(file)).find();
  }

  /** Leaves out hidden files and folders, such as {@code .dart_tool}. */
  private static List<Path> filesBelow(Path folder) {
    try (Stream<Path> found = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return found
          .filter(Files::isRegularFile)
          .filter(file -> !folder.relativize(file).toString().matches("(.*[/\\\\])?\\..*"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(folder), "read", e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of(TextFile.shown(folder), "read", requireNonNull(e.getCause()));
    }
  }
}
