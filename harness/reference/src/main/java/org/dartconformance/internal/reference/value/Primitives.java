package org.dartconformance.internal.reference.value;

import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.Types;

/** The types of values that constant evaluation and the interpreter represent alike. */
public final class Primitives {
  private Primitives() {}

  /** The type of null, a number, a bool, a string, a symbol or a type. */
  public static DartType typeOf(Object value, CoreTypes core) {
    if (value instanceof Long) {
      return core.intType();
    }
    if (value instanceof String) {
      return core.stringType();
    }
    if (value instanceof Boolean) {
      return core.boolType();
    }
    if (value instanceof Double) {
      return core.doubleType();
    }
    if (value instanceof TypeValue literal) {
      return Types.ofTypeObject(literal.type(), core);
    }
    if (value instanceof SymbolValue) {
      return core.symbolType();
    }
    if (value == Null.VALUE) {
      return NullType.INSTANCE;
    }
    throw new IllegalArgumentException("not a Dart value: " + value.getClass().getName());
  }
}
