package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.source.Design;

/** A design's say in what {@code C.m} means where {@code C} itself has no {@code m}. */
@FunctionalInterface
public interface StaticDesign extends Design {
  /** The static members and constructors of that name which other declarations give it. */
  List<ExecutableElement> injected(
      LibraryElement library, StaticReceiver receiver, MemberName name);
}
