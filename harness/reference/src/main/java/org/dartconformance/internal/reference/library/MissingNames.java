package org.dartconformance.internal.reference.library;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.corelib.Unmodelled;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.PrefixElement;

/**
 * Answers, after a look-up has failed, which missing things may declare the name. If any may, the
 * name is unknown and no error.
 */
public final class MissingNames {
  /** What is missing where a package asks for a newer Dart than the SDK at hand. */
  public static final String NEWER_PLATFORM = "the platform libraries of a newer Dart";

  private MissingNames() {}

  /** Notes that a library is a built-in one, which lacks what {@link Unmodelled} lists. */
  public static void markAbridged(LibraryElement library) {
    Gaps.of(library).isAbridged = true;
  }

  /** The missing thing that the library stands in for, if its own file is not at hand. */
  public static Optional<String> standsFor(LibraryElement library) {
    Gaps gaps = Gaps.of(library);
    return gaps.isUnknown ? Optional.of(gaps.missing.get(0)) : Optional.empty();
  }

  /** For a name without a prefix. */
  public static List<String> suppliersOf(String name, LibraryElement user) {
    Set<String> found = new LinkedHashSet<>(Gaps.of(user).missing);
    for (Import candidate : user.imports()) {
      if (!candidate.hasPrefix()) {
        collect(name, candidate, user, found);
      }
    }
    return List.copyOf(found);
  }

  /** For {@code prefix.name}. */
  public static List<String> suppliersOf(String name, PrefixElement prefix, LibraryElement user) {
    Set<String> found = new LinkedHashSet<>();
    for (Import candidate : prefix.imports()) {
      collect(name, candidate, user, found);
    }
    return List.copyOf(found);
  }

  /** The missing things that may give the library an extension through one of its imports. */
  static Set<String> suppliersOfExtensions(LibraryElement user) {
    Gaps gaps = Gaps.of(user);
    if (gaps.extensionSuppliers == null) {
      Set<String> found = new LinkedHashSet<>();
      for (Import candidate : user.imports()) {
        List<Directive.Combinator> combinators =
            candidate.directive() == null ? List.of() : candidate.directive().combinators();
        collectExtensions(candidate.library(), combinators, new HashSet<>(), found);
      }
      gaps.extensionSuppliers = found;
    }
    return gaps.extensionSuppliers;
  }

  private static void collectExtensions(
      LibraryElement library,
      List<Directive.Combinator> combinators,
      Set<LibraryElement> seen,
      Set<String> found) {
    List<Name> shown =
        combinators.stream()
            .filter(Directive.Combinator::isShow)
            .flatMap(show -> show.names().stream())
            .filter(name -> !name.text().isEmpty())
            .toList();
    for (Name name : shown) {
      // By convention, the name of an extension begins with a capital.
      if (!library.exports().containsKey(name.text())
          && !Character.isLowerCase(name.text().charAt(0))) {
        collectExported(name.text(), library, new HashSet<>(), found);
      }
    }
    if (shown.isEmpty() && seen.add(library)) {
      found.addAll(Gaps.of(library).missing);
      for (LibraryLoader.Export export : Gaps.of(library).exports) {
        collectExtensions(export.target(), export.directive().combinators(), seen, found);
      }
    }
  }

  private static void collect(
      String name, Import candidate, LibraryElement user, Set<String> found) {
    if (name.startsWith("_") || !candidate.admits(name)) {
      return;
    }
    LibraryElement library = candidate.library();
    collectExported(name, library, new HashSet<>(), found);
    String newerPlatform = Gaps.of(user).newerPlatform;
    // Every library imports dart:core, which has gained no top-level name since Dart 3.0.
    if (newerPlatform != null && library.isPlatform() && library != user.core().coreLibrary()) {
      found.add(newerPlatform);
    }
  }

  private static void collectExported(
      String name, LibraryElement library, Set<LibraryElement> seen, Set<String> found) {
    if (!seen.add(library)) {
      return;
    }
    Gaps gaps = Gaps.of(library);
    found.addAll(gaps.missing);
    if (gaps.isAbridged && Unmodelled.isTopLevel(library.uri(), name)) {
      found.add(name + " of " + library.uri());
    }
    for (LibraryLoader.Export export : gaps.exports) {
      if (Import.passes(export.directive().combinators(), name)) {
        collectExported(name, export.target(), seen, found);
      }
    }
  }
}
