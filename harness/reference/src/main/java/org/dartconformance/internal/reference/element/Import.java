package org.dartconformance.internal.reference.element;

import java.util.List;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.Name;
import org.jspecify.annotations.Nullable;

/**
 * An import of a library that exists.
 *
 * @param directive null for the implicit import of dart:core
 */
public record Import(LibraryElement library, Directive.@Nullable Import directive) {
  /** What this import brings in under a name, after {@code show} and {@code hide}. */
  public @Nullable Binding lookup(String name) {
    return admits(name) ? library.exports().get(name) : null;
  }

  /** Whether the name passes the combinators. */
  public boolean admits(String name) {
    return directive == null || passes(directive.combinators(), name);
  }

  public boolean hasPrefix() {
    return directive != null && directive.prefix() != null;
  }

  public boolean isDeferred() {
    return directive != null && directive.isDeferred();
  }

  /** Whether a name passes the combinators of an import or export. */
  public static boolean passes(List<Directive.Combinator> combinators, String name) {
    for (Directive.Combinator combinator : combinators) {
      boolean listed = false;
      for (Name candidate : combinator.names()) {
        listed |= candidate.text().equals(name);
      }
      if (listed != combinator.isShow()) {
        return false;
      }
    }
    return true;
  }
}
