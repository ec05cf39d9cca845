package org.dartconformance.internal.reference.value;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.type.DartType;

/** The evaluated arguments of one call. */
public record Actuals(List<DartType> types, List<Object> positional, Map<String, Object> named) {
  /** No arguments. */
  public static final Actuals NONE = new Actuals(List.of(), List.of(), Map.of());

  /** Positional arguments only. */
  public static Actuals of(Object... positional) {
    return new Actuals(List.of(), Arrays.asList(positional), Map.of());
  }

  /** The same values with other type arguments. */
  public Actuals withTypes(List<DartType> newTypes) {
    return new Actuals(newTypes, positional, named);
  }
}
