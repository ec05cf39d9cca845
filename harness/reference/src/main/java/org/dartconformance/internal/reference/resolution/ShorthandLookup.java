package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/**
 * Answers where {@code .m} looks (dot shorthands specification, "Type inference"). What it finds
 * there is up to {@link StaticLookup}.
 */
public final class ShorthandLookup {
  private ShorthandLookup() {}

  /** The declaration that a context type denotes, through {@code ?} and {@code FutureOr}. */
  public static @Nullable ClassElement declarationOf(DartType context, CoreTypes core) {
    DartType base = Types.unionFree(context);
    if (base == NullType.INSTANCE) {
      return core.nullClass();
    }
    return base instanceof InterfaceType named ? named.element() : null;
  }

  /** Why a shorthand in this library cannot look in that context type, if it cannot. */
  public static @Nullable Failure objectTo(DartType context, LibraryElement library) {
    ClassElement declaration = declarationOf(context, library.core());
    if (declaration == null) {
      return failure(
          context == UnknownType.INSTANCE
              ? "it has no context type"
              : "'" + context + "' has no static members");
    }
    return declaration.isPrivate() && declaration.library() != library
        ? failure("'" + declaration.name() + "' is private to another library")
        : null;
  }

  private static Failure failure(String cause) {
    return new Failure(
        Kind.UNDEFINED_MEMBER, "The shorthand cannot be looked up, since " + cause + ".");
  }
}
