package org.dartconformance.internal.reference.library;

import java.util.LinkedHashSet;
import java.util.Set;
import org.dartconformance.internal.reference.corelib.Unmodelled;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.Hierarchy;

/** Refuses a verdict that would depend on a real core member which the reference lacks. */
public final class UnmodelledMembers {
  private UnmodelledMembers() {}

  /** Throws if the real platform gives this class, or one above it, a member of this name. */
  public static void check(ClassElement element, MemberName name) {
    for (ClassElement above : Hierarchy.supertypesOf(element).keySet()) {
      if (above.library().isPlatform()) {
        Unmodelled.check(above.library().uri(), above.name(), name.text());
      }
    }
  }

  /** Throws if a concrete class may owe a member of a platform class that it does not extend. */
  public static void checkImplemented(ClassElement element) {
    Set<ClassElement> implemented = new LinkedHashSet<>(Hierarchy.supertypesOf(element).keySet());
    for (ClassElement above = element; above != null; above = above.superclass()) {
      if (above.library().isPlatform()) {
        implemented.removeAll(Hierarchy.supertypesOf(above).keySet());
      }
    }
    for (ClassElement above : implemented) {
      if (above.library().isPlatform()) {
        Unmodelled.checkComplete(above.library().uri(), above.name());
      }
    }
  }
}
