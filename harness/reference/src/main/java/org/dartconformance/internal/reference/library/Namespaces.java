package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.element.AmbiguousElement;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.PrefixElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Works out what each library exports, its import prefixes and its accessible extensions
 * (specification, "Imports" and "Exports").
 */
final class Namespaces {
  private final Problems problems;

  Namespaces(Problems problems) {
    this.problems = problems;
  }

  void link(List<LibraryElement> libraries) {
    // A library comes before those that it reaches, so going backwards takes the fewest rounds.
    List<LibraryLoader.Export> exports = new ArrayList<>();
    for (int i = libraries.size() - 1; i >= 0; i--) {
      exports.addAll(Gaps.of(libraries.get(i)).exports);
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (LibraryLoader.Export export : exports) {
        changed |= reexport(export);
      }
    }
    for (LibraryElement library : libraries) {
      for (Binding binding : library.exports().values()) {
        if (binding.getter() instanceof ExtensionElement extension) {
          library.exportedExtensions().add(extension);
        }
      }
    }
    for (LibraryElement library : libraries) {
      declarePrefixes(library);
      collectExtensions(library);
    }
  }

  private boolean reexport(LibraryLoader.Export export) {
    boolean changed = false;
    for (Map.Entry<String, Binding> entry : List.copyOf(export.target().exports().entrySet())) {
      if (Import.passes(export.directive().combinators(), entry.getKey())) {
        changed |= reexport(export, entry.getValue().getter());
        changed |= reexport(export, entry.getValue().setter());
      }
    }
    return changed;
  }

  private boolean reexport(LibraryLoader.Export export, @Nullable Element element) {
    LibraryElement library = export.from();
    if (element == null) {
      return false;
    }
    Binding added = Binding.of(element);
    Binding present = library.exports().getOrDefault(element.name(), new Binding(null, null));
    Element rival = added.getter() != null ? present.getter() : present.setter();
    if (rival instanceof DeclaredElement own && own.library() == library) {
      return false;
    }
    Element chosen = ImportScope.choose(rival, element);
    if (chosen == element && rival != element) {
      library.exports().put(element.name(), added.or(present));
      return true;
    }
    if (chosen instanceof AmbiguousElement) {
      error(
          library,
          export.directive().offset(),
          Kind.NAME_CLASH,
          "The name '" + element.name() + "' is exported from more than one library.");
    }
    return false;
  }

  private void declarePrefixes(LibraryElement library) {
    Map<String, List<Import>> byPrefix = new LinkedHashMap<>();
    for (Import candidate : library.imports()) {
      Name prefix = candidate.directive() == null ? null : candidate.directive().prefix();
      if (prefix == null || library.features().isWildcard(prefix.text())) {
        continue;
      }
      List<Import> group = byPrefix.computeIfAbsent(prefix.text(), name -> new ArrayList<>());
      if (!group.isEmpty() && (candidate.isDeferred() || group.get(0).isDeferred())) {
        Import deferred = candidate.isDeferred() ? candidate : group.get(0);
        error(
            library,
            Objects.requireNonNull(deferred.directive()).offset(),
            Kind.NAME_CLASH,
            "The prefix '" + prefix + "' of a deferred import cannot be used by another import.");
      }
      group.add(candidate);
    }
    for (Map.Entry<String, List<Import>> group : byPrefix.entrySet()) {
      if (library.scope().lookupHere(group.getKey()) != null) {
        error(
            library,
            Objects.requireNonNull(group.getValue().get(0).directive()).offset(),
            Kind.NAME_CLASH,
            "The prefix '" + group.getKey() + "' is also the name of a declaration.");
      }
      library
          .scope()
          .declare(
              new PrefixElement(
                  group.getKey(), group.getValue(), new ImportScope(group.getValue(), true)));
    }
  }

  private void collectExtensions(LibraryElement library) {
    Set<ExtensionElement> accessible = new LinkedHashSet<>();
    for (DeclaredElement element : library.declarations()) {
      if (element instanceof ExtensionElement extension) {
        accessible.add(extension);
      }
    }
    for (Import candidate : library.imports()) {
      for (ExtensionElement extension : candidate.library().exportedExtensions()) {
        if (!candidate.admits(extension.name())) {
          continue;
        }
        accessible.add(extension);
        if (candidate.isDeferred()) {
          error(
              library,
              Objects.requireNonNull(candidate.directive()).offset(),
              Kind.INVALID_DIRECTIVE,
              "A deferred import has to hide the extension '" + extension.name() + "'.");
        }
      }
    }
    library.extensions().addAll(accessible);
  }

  private void error(LibraryElement library, int offset, Kind kind, String message) {
    problems.error(library.units().get(0).file(), offset, kind, message);
  }
}
