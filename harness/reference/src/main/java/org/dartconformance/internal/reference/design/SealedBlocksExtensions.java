package org.dartconformance.internal.reference.design;

import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.MemberDesign;
import org.dartconformance.internal.reference.resolution.MemberQuery;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Types;

/** {@code sealed-blocks-extensions}: another library's closed class takes no implicit extension. */
final class SealedBlocksExtensions implements MemberDesign {
  private final LibraryElement library;

  SealedBlocksExtensions(LibraryElement library) {
    this.library = library;
  }

  @Override
  public Resolution revise(MemberQuery query, Resolution answer) {
    if ((answer instanceof Resolution.OfExtension || answer instanceof Resolution.Overloaded)
        && Types.resolveToBound(query.receiver()) instanceof InterfaceType type
        && isClosed(type.element())) {
      return new Failure(
          Kind.EXTENSION_BLOCKED,
          "'"
              + type.element().name()
              + "' is closed to extensions outside its library, so '"
              + query.name().text()
              + "' needs an explicit application.");
    }
    return answer;
  }

  private boolean isClosed(ClassElement element) {
    return (element.has(Modifier.SEALED) || element.has(Modifier.FINAL))
        && element.library() != library
        && !element.library().isPlatform();
  }
}
