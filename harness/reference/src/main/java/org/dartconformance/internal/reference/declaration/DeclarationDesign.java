package org.dartconformance.internal.reference.declaration;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.source.Design;
import org.dartconformance.internal.reference.source.Reporter;

/** A design's say in which declarations are errors. */
public interface DeclarationDesign extends Design {
  /** Whether a static and an instance member may have one base name. */
  default boolean allowsStaticBesideInstance() {
    return false;
  }

  /** Checks a library's directives. */
  default void checkDirectives(LibraryElement library, Reporter reporter) {}

  /** Checks a class, mixin, enum or extension type. */
  default void checkClass(ClassElement element, Reporter reporter) {}

  /** Checks an extension. */
  default void checkExtension(ExtensionElement extension, Reporter reporter) {}

  /** Checks the signature of a function, variable or constructor, at top level or not. */
  default void checkMember(MemberElement member, Reporter reporter) {}
}
