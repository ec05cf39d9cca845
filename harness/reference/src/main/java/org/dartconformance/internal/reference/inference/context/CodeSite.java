package org.dartconformance.internal.reference.inference.context;

import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of code stands.
 *
 * @param container the class or extension around it
 */
public record CodeSite(
    LibraryElement library, SourceFile file, @Nullable ContainerElement container, Scope scope) {
  public static CodeSite of(MemberElement member) {
    return new CodeSite(member.library(), member.file(), member.container(), member.scope());
  }
}
