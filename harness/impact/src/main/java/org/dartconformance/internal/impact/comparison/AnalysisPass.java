package org.dartconformance.internal.impact.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.analysis.Analysis;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.library.MissingNames;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Sources;
import org.dartconformance.internal.reference.source.Unknown;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.supervision.InternalFaults;
import org.dartconformance.internal.reference.table.ResolutionTable;

/** Analyses a group of files once, library by library. */
final class AnalysisPass {
  private final Map<String, List<String>> libraries = new LinkedHashMap<>();
  private final Map<String, FileFacts> facts = new HashMap<>();
  private final Map<String, String> failures = new LinkedHashMap<>();
  private final Map<String, List<Unknown>> unknowns = new HashMap<>();
  private final FactRecorder recorder;
  private final Map<String, FileFacts> earlier;
  private final Set<String> wanted;
  private final ResolutionTable table;
  private final Analysis analysis;

  /** What the two analyses of some files have in common. The files are those to report on. */
  record Input(Sources sources, List<String> files, Platform platform, TypeNames typeNames) {
    Input of(Sources otherSources, List<String> otherFiles) {
      return new Input(otherSources, otherFiles, platform, typeNames);
    }
  }

  /** The earlier facts are those without the flag, if this pass has it on. */
  AnalysisPass(Input input, Features features, Map<String, FileFacts> earlier) {
    this.earlier = earlier;
    recorder = new FactRecorder(input.typeNames());
    wanted = new LinkedHashSet<>(input.files());
    table = ResolutionTable.ofUsesAndTypes(file -> wanted.contains(file.path()));
    analysis = new Analysis(input.platform(), input.sources(), features, table);
  }

  /** Calls {@code beforeFile} once for each file. */
  Snapshot run(Runnable beforeFile) {
    List<String> parts = new ArrayList<>();
    for (String file : wanted) {
      beforeFile.run();
      attempt(
          file,
          () -> {
            if (analysis.isPart(file)) {
              parts.add(file);
            } else {
              check(file);
            }
          });
    }
    for (String part : parts) {
      attempt(part, () -> checkThroughOwner(part));
    }
    collect(analysis.problems());
    return new Snapshot(libraries, facts, failures, unknowns);
  }

  private void check(String uri) {
    LibraryElement library = Objects.requireNonNull(analysis.load(uri), uri);
    MissingNames.standsFor(library)
        .ifPresent(
            construct -> {
              throw new UnsupportedConstruct(construct);
            });
    analysis.checkAndDiscard(library);
    List<String> files = new ArrayList<>();
    for (CompilationUnit unit : library.units()) {
      if (wanted.contains(unit.file().path())) {
        files.add(unit.file().path());
        facts.put(
            unit.file().path(),
            recorder.record(table, unit.file(), library, earlier.get(unit.file().path())));
        table.forget(unit.file());
      }
    }
    libraries.put(uri, files);
  }

  /** A part may be named without its library. */
  private void checkThroughOwner(String part) {
    String owner = facts.containsKey(part) ? null : analysis.ownerOf(part);
    if (owner != null && !wanted.contains(owner) && !libraries.containsKey(owner)) {
      check(owner);
    }
    if (!facts.containsKey(part)) {
      failures.put(part, "it is a part of no library that was analysed");
    }
  }

  /** One library that defeats the front end must not cost the results of the others. */
  private void attempt(String file, Runnable step) {
    try {
      step.run();
    } catch (UnsupportedConstruct unsupported) {
      failures.put(file, "the reference does not support " + unsupported.construct());
    } catch (CancellationException stopped) {
      Thread.interrupted();
      failures.put(file, "its analysis took too long");
    } catch (StackOverflowError tooDeep) {
      failures.put(file, "its code, or a type in it, is nested too deeply");
    } catch (RuntimeException fault) {
      failures.put(file, "a fault in the reference: " + InternalFaults.describe(fault));
    }
  }

  private void collect(Problems problems) {
    for (Diagnostic diagnostic : problems.diagnostics()) {
      FileFacts own = facts.get(diagnostic.file());
      if (own != null) {
        own.diagnostics().add(diagnostic);
      }
    }
    for (Unknown unknown : problems.unknowns()) {
      unknowns.computeIfAbsent(unknown.file().path(), file -> new ArrayList<>()).add(unknown);
    }
    facts.forEach((file, own) -> own.unknowns().addAll(unknowns.getOrDefault(file, List.of())));
  }
}
