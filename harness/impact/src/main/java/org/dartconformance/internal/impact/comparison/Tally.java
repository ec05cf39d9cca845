package org.dartconformance.internal.impact.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.core.results.CodeFindings.Change;
import org.dartconformance.internal.core.results.CodeFindings.PackageSummary;
import org.dartconformance.internal.core.results.CodeFindings.Problem;
import org.dartconformance.internal.core.results.Findings.Effect;
import org.dartconformance.internal.impact.workspace.Workspace;
import org.dartconformance.internal.input.Fault;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.reference.source.SourceFile;

/** Compares the snapshots of each group of files, and adds up what differs. */
final class Tally {
  private static final class Counts {
    int libraries;
    int lines;
    int sites;
    int undecided;
    int errors;
    final Map<String, Integer> changes = new TreeMap<>();
  }

  private final Workspace workspace;
  private final boolean runTimeOnly;
  private final Map<String, Counts> byPackage = new TreeMap<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> skipped = new ArrayList<>();
  private final List<LibraryVerdict> verdicts = new ArrayList<>();
  private final MissingCosts costs = new MissingCosts();

  Tally(Workspace workspace, boolean runTimeOnly) {
    this.runTimeOnly = runTimeOnly;
    this.workspace = workspace;
    workspace.skipped().forEach(fault -> skipped.add(problemOf(fault)));
  }

  void addFailures(Snapshot off, Snapshot on) {
    off.failures().forEach((file, cause) -> skipped.add(new Problem(file, 0, 0, cause)));
    on.failures()
        .forEach(
            (file, cause) -> {
              if (!off.failures().containsKey(file)) {
                skipped.add(new Problem(file, 0, 0, "with the flag, " + cause));
              }
            });
  }

  /** Adds the chosen libraries that both snapshots have. */
  void add(Snapshot off, Snapshot on, Predicate<String> chosen) {
    costs.learn(off.unknowns());
    off.libraries()
        .forEach(
            (library, files) -> {
              if (chosen.test(library)
                  && !files.isEmpty()
                  && files.equals(on.libraries().get(library))) {
                addLibrary(library, files, off, on);
              }
            });
  }

  private void addLibrary(String library, List<String> files, Snapshot off, Snapshot on) {
    String packageName = workspace.packageOf(library);
    Counts counts = byPackage.computeIfAbsent(packageName, name -> new Counts());
    counts.libraries++;
    List<Diagnostic> before = new ArrayList<>();
    List<Diagnostic> after = new ArrayList<>();
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    int undecided = 0;
    for (String name : files) {
      SourceFile file = workspace.sourceOf(name);
      FileFacts without = Objects.requireNonNull(off.facts().get(name));
      FileFacts with = Objects.requireNonNull(on.facts().get(name));
      FileComparison comparison = new FileComparison(file, without, with);
      before.addAll(without.diagnostics());
      after.addAll(with.diagnostics());
      counts.lines += (int) file.text().lines().count();
      counts.sites += without.sites().size();
      undecided += comparison.undecided().size();
      costs.charge(name, without, comparison.undecided());
      for (FileComparison.Difference difference : comparison.differences()) {
        effects.add(difference.effect());
        counts.changes.merge(Names.of(difference.effect()), 1, Integer::sum);
        changes.add(changeOf(file, difference, packageName));
      }
    }
    counts.undecided += undecided;
    for (Diagnostic error : before.stream().filter(Diagnostic::isError).toList()) {
      counts.errors++;
      errors.add(new Problem(error.file(), error.line(), error.column(), error.message()));
    }
    verdicts.add(
        LibraryVerdict.of(
            workspace.sourceOf(library), before, after, effects, undecided == 0 && !runTimeOnly));
  }

  private static Change changeOf(
      SourceFile file, FileComparison.Difference difference, String packageName) {
    return new Change(
        file.path(),
        file.line(difference.offset()),
        file.column(difference.offset()),
        difference.effect(),
        difference.form(),
        difference.off(),
        difference.on(),
        packageName,
        Excerpts.of(file, difference.offset(), difference.length()));
  }

  List<LibraryVerdict> verdicts() {
    return verdicts;
  }

  /** The totals, with the faults in the user's files among the errors. */
  CodeFindings findings(List<String> platforms, List<Fault> faults) {
    List<PackageSummary> packages = new ArrayList<>();
    byPackage.forEach(
        (name, own) ->
            packages.add(
                new PackageSummary(
                    name,
                    own.libraries,
                    own.lines,
                    own.sites,
                    own.undecided,
                    own.errors,
                    own.changes)));
    return new CodeFindings(
        (int) byPackage.keySet().stream().filter(Workspace::isPackage).count(),
        verdicts.size(),
        packages.stream().mapToInt(PackageSummary::lines).sum(),
        packages.stream().mapToInt(PackageSummary::sites).sum(),
        packages.stream().mapToInt(PackageSummary::undecided).sum(),
        (int) verdicts.stream().filter(LibraryVerdict::isUnchanged).count(),
        runTimeOnly,
        platforms,
        Stream.concat(
                faults.stream().map(Tally::problemOf), errors.stream().sorted(Problem.BY_PLACE))
            .toList(),
        skipped.stream().sorted(Problem.BY_PLACE).toList(),
        costs.ranked(),
        packages,
        changes.stream()
            .sorted(
                Comparator.comparing(Change::effect)
                    .thenComparing(Change::file)
                    .thenComparingInt(Change::line)
                    .thenComparingInt(Change::column))
            .toList());
  }

  private static Problem problemOf(Fault fault) {
    return new Problem(fault.file(), fault.line(), 0, fault.cause());
  }
}
