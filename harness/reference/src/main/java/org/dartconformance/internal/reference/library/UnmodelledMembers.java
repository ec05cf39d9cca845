package org.dartconformance.internal.reference.library;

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
}
