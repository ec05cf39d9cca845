package org.dartconformance.internal.reference.type;

import org.jspecify.annotations.Nullable;

/** A named parameter of a function type. */
public record NamedParameter(String name, DartType type, boolean required)
    implements Comparable<NamedParameter> {
  /** The same parameter with another type. */
  public NamedParameter withType(DartType newType) {
    return new NamedParameter(name, newType, required);
  }

  @Override
  public int compareTo(NamedParameter other) {
    return name.compareTo(other.name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamedParameter that
        && name.equals(that.name)
        && required == that.required
        && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
