package org.dartconformance.internal.reference.value;

import java.util.List;
import org.dartconformance.internal.reference.type.DartType;

/**
 * One call of an external member. The arguments have passed their covariance checks.
 *
 * @param receiver {@code this}; {@link Null#VALUE} in a static member or a factory
 * @param typeArguments the member's own; in a factory, those of its class
 * @param arguments a value for each parameter in the order declared, with defaults filled in
 */
public record NativeCall(
    Machine machine, Object receiver, List<DartType> typeArguments, List<Object> arguments) {
  /** The argument for the parameter at {@code index}. */
  public Object argument(int index) {
    return arguments.get(index);
  }

  /** An argument of type {@code int}. */
  public long intArgument(int index) {
    return (Long) arguments.get(index);
  }

  /** An argument of type {@code String}. */
  public String stringArgument(int index) {
    return (String) arguments.get(index);
  }
}
