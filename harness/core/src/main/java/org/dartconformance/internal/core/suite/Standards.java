package org.dartconformance.internal.core.suite;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.Rule;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.input.YamlValue;

/** What {@code conform check} demands of the suite's own cases beyond their being readable. */
final class Standards {
  private final Suite suite;
  private final Faults faults;
  private final boolean allRead;

  Standards(Suite suite, Faults faults) {
    this.suite = suite;
    this.faults = faults;
    this.allRead = faults.count() == 0;
  }

  void check(Map<String, YamlValue> ruleEntries) {
    Set<String> namedFiles = suite.named().stream().map(TestCase::file).collect(Collectors.toSet());
    Set<String> ownFiles = new HashSet<>(suite.files().keySet());
    ownFiles.removeIf(file -> !suite.home().holds(requireNonNull(suite.files().get(file))));
    checkWarnings(ownFiles);
    Map<Program, TestCase> programs = new HashMap<>();
    Set<String> testedRules = new HashSet<>();
    for (TestCase each : suite.cases()) {
      each.rules().forEach(rule -> testedRules.add(Rule.fullId(each.feature(), rule)));
      if (!ownFiles.contains(each.file())) {
        continue;
      }
      TestCase same = programs.putIfAbsent(withoutLayout(each), each);
      if (same != null && (namedFiles.contains(each.file()) || namedFiles.contains(same.file()))) {
        fault(
            each,
            "has the same program and flags as '"
                + same.id()
                + "' ("
                + same.file()
                + ":"
                + same.line()
                + ")");
      }
      if (namedFiles.contains(each.file())) {
        checkCase(each);
      }
    }
    // A rule's only case may be in a file that could not be read.
    if (allRead) {
      checkCoverage(ruleEntries, testedRules);
    }
  }

  /** What is a warning in a user's file is a fault in the suite's. */
  private void checkWarnings(Set<String> ownFiles) {
    Set<String> shown =
        ownFiles.stream()
            .map(file -> TextFile.shown(requireNonNull(suite.files().get(file))))
            .collect(Collectors.toSet());
    suite.warnings().stream()
        .filter(warning -> shown.contains(warning.file()))
        .forEach(warning -> faults.add(warning.file(), warning.line(), warning.cause()));
  }

  private void checkCoverage(Map<String, YamlValue> ruleEntries, Set<String> testedRules) {
    List<Path> namedFiles =
        suite.named().stream().map(suite::fileOf).distinct().map(Home::real).toList();
    ruleEntries.forEach(
        (id, entry) -> {
          Path folder = suite.home().cases().resolve(id.substring(0, id.indexOf('/')));
          if (!testedRules.contains(id)
              && Files.isDirectory(folder)
              && (suite.whole() || namedFiles.stream().anyMatch(file -> file.startsWith(folder)))) {
            entry.fault("the rule '" + id + "' has no case");
          }
        });
  }

  private void checkCase(TestCase each) {
    if (each.title().isBlank()) {
      fault(each, "has no title");
    }
    if (!each.shared().isEmpty() || (each.twin() != null && !each.twin().shared().isEmpty())) {
      fault(each, "has 'shared' files, which the jar would lack; a case of the suite uses 'files'");
    }
    // An unknown rule or kind was dropped with a fault of its own.
    if (allRead && each.rules().isEmpty()) {
      fault(each, "names no rule");
    }
    if (allRead && each.expect().diagnostics().stream().anyMatch(d -> d.kinds().isEmpty())) {
      fault(each, "expects a diagnostic with no kind");
    }
    if (each.expect().negative()) {
      return;
    }
    boolean runnable = each.needs().stream().allMatch(suite.vocabulary()::available);
    if (each.expect().running() && !runnable && each.twin() == null && each.noTwin() == null) {
      fault(
          each,
          "has no twin: no available Dart can run it, so it needs 'desugared', or 'no-twin' with the reason");
    }
    if (each.expect().stdout() == null
        && each.expect().thrown() == null
        && each.expect().diagnostics().isEmpty()) {
      fault(each, "accepts any output; a case of the suite gives 'stdout' or 'throws'");
    }
  }

  /** Indentation and blank lines do not make a program another one. */
  private static Program withoutLayout(TestCase each) {
    Map<String, String> files = new HashMap<>(each.files());
    files.replaceAll((path, text) -> withoutLayout(text));
    return new Program(withoutLayout(each.source()), files, Set.copyOf(each.needs()));
  }

  private static String withoutLayout(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private void fault(TestCase each, String problem) {
    faults.add(
        TextFile.shown(suite.fileOf(each)), each.line(), "the case '" + each.id() + "' " + problem);
  }
}
