package org.dartconformance.internal.reference.type;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.jspecify.annotations.Nullable;

/**
 * A type variable {@code X}, or the intersection {@code X & B} that promotion gives it.
 *
 * @param promotedBound {@code B}, if this is an intersection
 */
public record TypeParameterType(
    TypeParameterElement element, @Nullable DartType promotedBound, boolean hasQuestion)
    implements DartType {
  /** The promoted bound, or else the declared one. */
  public DartType bound() {
    DartType bound = promotedBound != null ? promotedBound : element.bound();
    return bound instanceof FutureOrType && leadsBack(bound)
        ? element.core().nullableObject()
        : bound;
  }

  /** Following a bound like that of {@code X extends FutureOr<X>} would never end. */
  private boolean leadsBack(DartType bound) {
    Set<TypeParameterElement> seen = new HashSet<>();
    DartType next = bound;
    while (Types.unionFree(next) instanceof TypeParameterType variable
        && seen.add(variable.element)) {
      next = variable.element.bound();
    }
    return seen.contains(element) && Types.unionFree(next) instanceof TypeParameterType;
  }

  /** The type {@code X & bound}. */
  public TypeParameterType promotedTo(DartType bound) {
    return new TypeParameterType(element, bound, false);
  }

  /** This without its promoted bound. */
  public TypeParameterType demoted() {
    return promotedBound == null ? this : new TypeParameterType(element, null, hasQuestion);
  }

  @Override
  public TypeParameterType nullable() {
    return new TypeParameterType(element, promotedBound, true);
  }

  @Override
  public TypeParameterType withoutQuestion() {
    return hasQuestion ? new TypeParameterType(element, promotedBound, false) : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeParameterType that
        && element == that.element
        && hasQuestion == that.hasQuestion
        && Objects.equals(promotedBound, that.promotedBound);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }

  @Override
  public String toString() {
    return TypePrinter.print(this);
  }
}
