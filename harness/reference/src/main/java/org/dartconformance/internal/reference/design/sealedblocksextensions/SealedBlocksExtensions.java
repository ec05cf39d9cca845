package org.dartconformance.internal.reference.design.sealedblocksextensions;

import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.MemberDesign;
import org.dartconformance.internal.reference.resolution.MemberQuery;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Types;

/** Another library's closed class takes no implicit extension. */
public final class SealedBlocksExtensions implements MemberDesign {
  public static final Flag FLAG =
      Flag.proposal("sealed-blocks-extensions", new SealedBlocksExtensions());

  @Override
  public Resolution revise(MemberQuery query, Resolution answer) {
    if ((answer instanceof Resolution.OfExtension || answer instanceof Resolution.Overloaded)
        && Types.resolveToBound(query.receiver()) instanceof InterfaceType type
        && isClosed(type.element(), query.library())) {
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

  private static boolean isClosed(ClassElement element, LibraryElement library) {
    return (element.has(Modifier.SEALED) || element.has(Modifier.FINAL))
        && element.library() != library
        && !element.library().isPlatform();
  }
}
