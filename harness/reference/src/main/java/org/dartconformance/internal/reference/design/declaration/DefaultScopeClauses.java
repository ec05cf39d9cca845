package org.dartconformance.internal.reference.design.declaration;

import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.jspecify.annotations.Nullable;

/** {@code default-scopes}: what a clause {@code in S} may name. */
public final class DefaultScopeClauses {
  private DefaultScopeClauses() {}

  /** The declaration whose statics the clause offers; null after an error. */
  public static @Nullable ContainerElement scopeOf(
      Element named, TypeAnnotation.NamedType clause, Reporter reporter) {
    if (named instanceof ContainerElement container) {
      return container;
    }
    if (named instanceof TypeAliasElement alias
        && alias.aliasedType() instanceof InterfaceType type
        && !type.hasQuestion()) {
      return type.element();
    }
    reporter.error(
        clause.offset(),
        Kind.INVALID_DEFAULT_SCOPE,
        "'" + named.name() + "' is not a class, mixin, enum, extension type or extension.");
    return null;
  }
}
