package org.dartconformance.internal.reference.library;

import java.util.List;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.element.AmbiguousElement;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.BuiltInTypeElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.Scope;
import org.jspecify.annotations.Nullable;

/** The names that some imports bring in, looked up in the imported libraries on demand. */
final class ImportScope extends Scope {
  private final List<Import> imports;
  private final boolean prefixed;

  /** Of these imports, only those with a prefix count, or only those without. */
  ImportScope(List<Import> imports, boolean prefixed) {
    super(null);
    this.imports = imports;
    this.prefixed = prefixed;
  }

  @Override
  public @Nullable Binding lookupHere(String name) {
    Binding found = null;
    for (Import candidate : imports) {
      Binding binding = candidate.hasPrefix() == prefixed ? candidate.lookup(name) : null;
      if (binding != null) {
        found =
            found == null
                ? binding
                : new Binding(
                    choose(found.getter(), binding.getter()),
                    choose(found.setter(), binding.setter()));
      }
    }
    return found != null && isPlatform(found.either()) && isShownByUnknown(name) ? null : found;
  }

  /** Whether a missing library is said to have the name, which then hides the platform's. */
  private boolean isShownByUnknown(String name) {
    for (Import candidate : imports) {
      Directive.Import directive = candidate.directive();
      if (directive != null
          && candidate.hasPrefix() == prefixed
          && !directive.combinators().isEmpty()
          && directive.combinators().get(0).isShow()
          && Gaps.of(candidate.library()).isUnknown
          && candidate.admits(name)) {
        return true;
      }
    }
    return false;
  }

  /** A declaration of the platform gives way to any other; two others are ambiguous. */
  static @Nullable Element choose(@Nullable Element first, @Nullable Element second) {
    if (first == null || second == null || first == second) {
      return first != null ? first : second;
    }
    if (isPlatform(first) != isPlatform(second)) {
      return isPlatform(first) ? second : first;
    }
    return new AmbiguousElement(
        first.name(), "The name '" + first.name() + "' is imported from more than one library.");
  }

  private static boolean isPlatform(Element element) {
    return element instanceof BuiltInTypeElement
        || (element instanceof DeclaredElement declared && declared.library().isPlatform());
  }
}
