package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.corelib.Unmodelled;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.library.UnmodelledMembers;
import org.dartconformance.internal.reference.type.Hierarchy;

/** Tells a member that does not exist from one that the reference merely does not know of. */
final class IncompleteTypes {
  private IncompleteTypes() {}

  /**
   * Whether a failed search of the class's interface can be trusted. It cannot if a supertype was
   * dropped after an error. It throws if the real core library has the member.
   */
  static boolean isComplete(ClassElement element, MemberName name) {
    UnmodelledMembers.check(element, name);
    boolean complete = true;
    for (ClassElement supertype : Hierarchy.supertypesOf(element).keySet()) {

      complete &= !supertype.hasInvalidSupertype();
    }
    return complete;
  }

  static void rejectUnmodelled(ContainerElement element, MemberName name) {
    if (element.library().isPlatform()) {
      Unmodelled.check(element.library().uri(), element.name(), name.text());
    }
  }
}
