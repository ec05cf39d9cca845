package org.dartconformance.internal.reference.type;

import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.jspecify.annotations.Nullable;

/**
 * How a type varies with a type parameter that occurs in it (language specification, "Variance").
 */
public enum Variance {
  UNRELATED,
  COVARIANT,
  CONTRAVARIANT,
  INVARIANT;

  /** The variance of an occurrence with variance {@code inner} inside a position of this one. */
  public Variance compose(Variance inner) {
    if (this == UNRELATED || inner == UNRELATED) {
      return UNRELATED;
    }
    if (this == INVARIANT || inner == INVARIANT) {
      return INVARIANT;
    }
    return this == inner ? COVARIANT : CONTRAVARIANT;
  }

  /** The variance of a parameter that occurs with both this variance and the other. */
  public Variance meet(Variance other) {
    if (this == UNRELATED || this == other) {
      return other;
    }
    return other == UNRELATED ? this : INVARIANT;
  }

  /** The variance of a parameter type of a function in this position. */
  public Variance flip() {
    return compose(CONTRAVARIANT);
  }

  /** Whether a parameter of this variance may have an occurrence of the other. */
  public boolean allows(Variance occurrence) {
    return meet(occurrence) == this;
  }

  /** How {@code type} varies with {@code parameter}. */
  public static Variance of(TypeParameterElement parameter, DartType type) {
    var finder =
        new TypeMapper() {
          Variance found = UNRELATED;

          @Override
          protected @Nullable DartType replace(DartType part, Variance position) {
            if (part instanceof TypeParameterType variable && variable.element() == parameter) {
              found = found.meet(position);
            }
            return null;
          }
        };
    finder.map(type, COVARIANT);
    return finder.found;
  }
}
