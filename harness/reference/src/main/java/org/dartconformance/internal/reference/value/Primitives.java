package org.dartconformance.internal.reference.value;

import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.NullType;

/** The values that are the same at compile time and at run time. */
public final class Primitives {
  private Primitives() {}

  /** The type of null, a number, a bool, a string, a symbol or a type. */
  public static DartType typeOf(Object value) {
    if (value instanceof Long) {
      return CoreTypes.INT;
    }
    if (value instanceof String) {
      return CoreTypes.STRING;
    }
    if (value instanceof Boolean) {
      return CoreTypes.BOOL;
    }
    if (value instanceof Double) {
      return CoreTypes.DOUBLE;
    }
    if (value instanceof TypeValue) {
      return CoreTypes.TYPE;
    }
    if (value instanceof SymbolValue) {
      return CoreTypes.SYMBOL;
    }
    if (value == Null.VALUE) {
      return NullType.INSTANCE;
    }
    throw new IllegalArgumentException("not a Dart value: " + value.getClass().getName());
  }
}
