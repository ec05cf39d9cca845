package org.dartconformance.internal.reference.library;

import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.source.Design;

/** A design's say in which members a declaration has. */
public interface OutlineDesign extends Design {
  /** Adds to a container, once all members and supertypes are known. */
  void completeOutline(ContainerElement container);
}
