package org.dartconformance.internal.reference.library;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.corelib.Unmodelled;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.PrefixElement;

/**
 * Answers, after a look-up has failed, which missing things may declare the name. If any may, the
 * name is unknown and no error.
 */
public final class MissingNames {
  private MissingNames() {}

  /** Notes that a library is a built-in one, which lacks what {@link Unmodelled} lists. */
  public static void markAbridged(LibraryElement library) {
    Gaps.of(library).isAbridged = true;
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
