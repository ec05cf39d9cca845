package org.dartconformance.internal.reference.type;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.source.Cancellation;
import org.jspecify.annotations.Nullable;

/** The type of a class, mixin, enum or extension type. */
public record InterfaceType(ClassElement element, List<DartType> arguments, boolean hasQuestion)
    implements DartType {
  /** A non-nullable type. */
  public InterfaceType(ClassElement element, List<DartType> arguments) {
    this(element, arguments, false);
  }

  public CoreTypes core() {
    return element.core();
  }

  @Override
  public InterfaceType nullable() {
    return hasQuestion ? this : new InterfaceType(element, arguments, true);
  }

  @Override
  public InterfaceType withoutQuestion() {
    return hasQuestion ? new InterfaceType(element, arguments, false) : this;
  }

  /** Replaces the declaration's type parameters by this type's arguments. */
  public Substitution substitution() {
    return Substitution.of(element.typeParameters(), arguments);
  }

  /** Whether this names an extension type. */
  public boolean isExtensionType() {
    return element.isExtensionType();
  }

  /** The instantiated representation type of an extension type. */
  public DartType representationType() {
    return substitution().apply(element.representationType());
  }

  // A record's own equals and hashCode are linked at run time, which slows start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    Cancellation.poll();

    return other instanceof InterfaceType that
        && element == that.element
        && hasQuestion == that.hasQuestion
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    Cancellation.poll();

    return element.hashCode() * 31 + arguments.hashCode();
  }

  @Override
  public String toString() {
    return TypePrinter.print(this);
  }
}
