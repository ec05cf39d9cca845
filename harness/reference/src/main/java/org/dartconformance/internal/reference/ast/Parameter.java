package org.dartconformance.internal.reference.ast;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A formal parameter. {@code R f(P p)} is held as {@code R Function(P p) f}.
 *
 * @param name null only for a positional parameter of a function type
 * @param publicName what callers write for a private named parameter; null for any other
 * @param defaultScope the {@code S} of {@code in S}, under {@code default-scopes}
 */
public record Parameter(
    int offset,
    List<Annotation> metadata,
    Set<Modifier> modifiers,
    Position position,
    Target target,
    @Nullable TypeAnnotation type,
    @Nullable Name name,
    @Nullable String publicName,
    TypeAnnotation.@Nullable NamedType defaultScope,
    @Nullable Expression defaultValue)
    implements Node {
  /** Which brackets the parameter stands in. */
  public enum Position {
    REQUIRED_POSITIONAL,
    OPTIONAL_POSITIONAL,
    NAMED
  }

  /** Where the argument goes. */
  public enum Target {
    /** A plain {@code x}. */
    LOCAL,
    /** {@code this.x}. */
    THIS,
    /** A field that the parameter declares: {@code var x} or {@code final x} in a header. */
    DECLARED_FIELD,
    /** {@code super.x}. */
    SUPER;

    public boolean isField() {
      return this == THIS || this == DECLARED_FIELD;
    }
  }

  public boolean has(Modifier modifier) {
    return modifiers.contains(modifier);
  }

  /** The name, or a missing one where a function type leaves it out. */
  public Name nameOrMissing() {
    return name != null ? name : new Name(offset, "");
  }

  public boolean isNamed() {
    return position == Position.NAMED;
  }

  /** Whether every call must pass an argument for it. */
  public boolean isRequired() {
    return position == Position.REQUIRED_POSITIONAL || has(Modifier.REQUIRED);
  }
}
