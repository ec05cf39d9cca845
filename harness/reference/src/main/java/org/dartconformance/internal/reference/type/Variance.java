package org.dartconformance.internal.reference.type;

import java.util.EnumSet;
import java.util.Set;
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
    Variance all = UNRELATED;
    for (Variance occurrence : occurrencesOf(parameter, type)) {
      all = all.meet(occurrence);
    }
    return all;
  }

  /**
   * Whether one occurrence by itself is invariant, as opposed to two that vary in opposite ways.
   */
  public static boolean hasInvariantOccurrence(TypeParameterElement parameter, DartType type) {
    return occurrencesOf(parameter, type).contains(INVARIANT);
  }

  private static Set<Variance> occurrencesOf(TypeParameterElement parameter, DartType type) {
    Set<Variance> found = EnumSet.noneOf(Variance.class);
    new TypeMapper() {
      @Override
      protected @Nullable DartType replace(DartType part, Variance position) {
        if (part instanceof TypeParameterType variable && variable.element() == parameter) {
          found.add(position);
        }
        return null;
      }
    }.map(type, COVARIANT);
    return found;
  }
}
