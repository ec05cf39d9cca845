package org.dartconformance.internal.reference.library;

import java.util.List;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.source.Design;

/** A design's say in which members a declaration has. */
public interface OutlineDesign extends Design {
  /** The classes that a declaration implies. They are checked like others, but are in no scope. */
  default List<Declaration.ClassDeclaration> impliedClasses(Declaration.Container declaration) {
    return List.of();
  }

  /** Adds to a container, once all members and supertypes are known. */
  void completeOutline(ContainerElement container);
}
