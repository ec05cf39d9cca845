package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.source.Design;
import org.jspecify.annotations.Nullable;

/** A design's say in what a bare name means once lexical lookup has found a member. */
@FunctionalInterface
public interface BareNameDesign extends Design {
  /** Why the name cannot stand for this member, if it cannot. */
  @Nullable Failure objectTo(ContainerElement container, MemberName name);
}
