package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.Design;

/** A design's say in what an implicit {@code e.m} means. */
public interface MemberDesign extends Design {
  /** Whether an extension that is accessible in the library takes part there. */
  default boolean appliesImplicitly(ExtensionElement extension, LibraryElement library) {
    return true;
  }

  /** The design's answer, given the answer without it. */
  default Resolution revise(MemberQuery query, Resolution answer) {
    return answer;
  }
}
