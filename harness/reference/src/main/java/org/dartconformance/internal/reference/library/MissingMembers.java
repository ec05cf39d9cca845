package org.dartconformance.internal.reference.library;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.corelib.Unmodelled;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.Hierarchy;

/**
 * Answers, after a look-up of a member has failed, which missing things may declare it. If any may,
 * the member is unknown and no error.
 */
public final class MissingMembers {
  private MissingMembers() {}

  /** The member, if the real platform gives it to this class and the built-in one does not. */
  public static List<String> leftOutOf(ClassElement element, MemberName name) {
    for (ClassElement above : Hierarchy.supertypesOf(element).keySet()) {
      List<String> own = leftOutOfOwn(above, name);
      if (!own.isEmpty()) {
        return own;
      }
    }
    return List.of();
  }

  /** The same for the declaration's own members, static ones and constructors included. */
  public static List<String> leftOutOfOwn(ContainerElement element, MemberName name) {
    return isAbridged(element) && Unmodelled.isMember(element.name(), name.text())
        ? List.of(element.name() + "." + name.text() + " of " + element.library().uri())
        : List.of();
  }

  /** A built-in class that lacks members, if this class implements it without extending it. */
  public static List<String> owedBy(ClassElement element) {
    Set<ClassElement> implemented = new LinkedHashSet<>(Hierarchy.supertypesOf(element).keySet());
    for (ClassElement above = element; above != null; above = above.superclass()) {
      if (above.library().isPlatform()) {
        implemented.removeAll(Hierarchy.supertypesOf(above).keySet());
      }
    }
    return implemented.stream()
        .filter(above -> isAbridged(above) && Unmodelled.lacksMembers(above.name()))
        .map(above -> "a class that implements " + above.name() + " of " + above.library().uri())
        .toList();
  }

  private static boolean isAbridged(ContainerElement element) {
    return element.library().isPlatform() && Gaps.of(element.library()).isAbridged;
  }

  /**
   * For a use that does not fit a declaration of the platform: a newer platform, if the user's
   * package asks for one, and the missing libraries that may hide the declaration by one of theirs.
   */
  public static List<String> replacementsOf(DeclaredElement element, LibraryElement user) {
    if (!element.library().isPlatform()) {
      return List.of();
    }
    ContainerElement owner = element instanceof MemberElement member ? member.container() : null;
    DeclaredElement topLevel = owner != null ? owner : element;
    Set<String> found = new LinkedHashSet<>(newerPlatformFor(topLevel, user));
    found.addAll(MissingNames.suppliersOf(topLevel.name(), user));
    return List.copyOf(found);
  }

  private static List<String> newerPlatformFor(DeclaredElement element, LibraryElement user) {
    String newerPlatform = Gaps.of(user).newerPlatform;
    return newerPlatform != null && mayGrow(element) ? List.of(newerPlatform) : List.of();
  }

  /** For {@code e.name}: a newer platform, or an extension in a missing library or part. */
  public static List<String> suppliersOf(
      ClassElement element, MemberName name, LibraryElement user) {
    Set<String> found = new LinkedHashSet<>(Gaps.of(user).missing);
    if (!name.text().startsWith("_")) {
      for (ClassElement above : Hierarchy.supertypesOf(element).keySet()) {
        found.addAll(newerPlatformFor(above, user));
      }
      found.addAll(MissingNames.suppliersOfExtensions(user));
    }
    return List.copyOf(found);
  }

  /** A new member of {@code Object} or {@code Enum} would be a change to the language. */
  private static boolean mayGrow(DeclaredElement element) {
    CoreTypes core = element.core();
    return element.library().isPlatform()
        && element != core.objectClass()
        && element != core.enumClass();
  }
}
