package org.dartconformance.internal.impact.comparison;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.source.Unknown;

/**
 * What is kept of one analysis of a group of files.
 *
 * @param libraries the files of each library that are reported on, by the library's own file
 * @param failures why some files have no facts
 * @param unknowns the unknown places of every file that was read, dependencies included
 */
record Snapshot(
    Map<String, List<String>> libraries,
    Map<String, FileFacts> facts,
    Map<String, String> failures,
    Map<String, List<Unknown>> unknowns) {
  /** How many errors a library has; more than any other has if it was not analysed. */
  long errorsIn(String library) {
    List<String> files = libraries.get(library);
    if (files == null) {
      return Long.MAX_VALUE;
    }
    return files.stream()
        .flatMap(file -> Objects.requireNonNull(facts.get(file)).diagnostics().stream())
        .filter(Diagnostic::isError)
        .count();
  }

  /** The files of those libraries that pass the test. */
  List<String> filesOf(Predicate<String> library) {
    return libraries.entrySet().stream()
        .filter(entry -> library.test(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }
}
