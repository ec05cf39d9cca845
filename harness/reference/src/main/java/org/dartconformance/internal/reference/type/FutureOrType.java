package org.dartconformance.internal.reference.type;

import org.jspecify.annotations.Nullable;

/** The union {@code FutureOr<T>}. */
public record FutureOrType(CoreTypes core, DartType argument, boolean hasQuestion)
    implements DartType {
  /** The type without {@code ?}. */
  public FutureOrType(CoreTypes core, DartType argument) {
    this(core, argument, false);
  }

  /** The {@code Future<T>} half of the union. */
  public InterfaceType future() {
    return core.future(argument);
  }

  @Override
  public FutureOrType nullable() {
    return new FutureOrType(core, argument, true);
  }

  @Override
  public FutureOrType withoutQuestion() {
    return hasQuestion ? new FutureOrType(core, argument) : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FutureOrType that
        && hasQuestion == that.hasQuestion
        && argument.equals(that.argument);
  }

  @Override
  public int hashCode() {
    return argument.hashCode() + 7;
  }

  @Override
  public String toString() {
    return TypePrinter.print(this);
  }
}
