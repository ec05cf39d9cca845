package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.jspecify.annotations.Nullable;

/** The clauses {@code in S} on the parameters of one function. */
@FunctionalInterface
interface DefaultScopesOf {
  /** A function value has none. */
  DefaultScopesOf VALUE = (position, name) -> null;

  /** What the clause of the named parameter, or else of the one at that position, names. */
  @Nullable Element at(int position, @Nullable String name);

  static DefaultScopesOf member(ExecutableElement member) {
    return (position, name) -> {
      ParameterElement parameter =
          name != null ? member.namedParameter(name) : member.positionalParameter(position);
      return parameter == null ? null : parameter.defaultScope();
    };
  }
}
