package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.source.Design;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A design's say in what {@code C.m} means, beyond the members that {@code C} has today. */
public interface StaticDesign extends Design {
  /** The static members and constructors of that name which other declarations give it. */
  default List<ExecutableElement> injected(
      LibraryElement library, StaticReceiver receiver, MemberName name) {
    return List.of();
  }

  /** A static member that counts as the declaration's own, and so hides the injected ones. */
  default @Nullable FunctionElement implied(ContainerElement declaration, MemberName name) {
    return null;
  }

  /** Whether this design gives the extension's statics to its on-declaration. */
  default boolean injects(ExtensionElement extension) {
    return false;
  }

  /** The typedef that this design gives the extension's statics to. */
  default @Nullable TypeAliasElement typedefOf(ExtensionElement extension) {
    return null;
  }

  /** Whether {@code C.name<T>} gives type arguments to an injected or generic constructor. */
  default boolean allowsTypeArgumentsAfterName() {
    return false;
  }

  /** Sees a use of {@code C<S>.name} that creates a proper subtype of the written {@code C<S>}. */
  default void seeNarrowerCreation(
      DartType written, DartType created, int offset, Reporter reporter) {}
}
