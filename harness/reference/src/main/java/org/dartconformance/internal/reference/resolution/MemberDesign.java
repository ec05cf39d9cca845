package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.ExtensionElement;

/** A design's say in what an implicit {@code e.m} means. */
public interface MemberDesign {
  /** Whether an accessible extension takes part. */
  default boolean appliesImplicitly(ExtensionElement extension) {
    return true;
  }

  /** The design's answer, given the answer without it. */
  default Resolution revise(MemberQuery query, Resolution answer) {
    return answer;
  }
}
