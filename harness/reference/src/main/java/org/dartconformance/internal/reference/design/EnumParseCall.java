package org.dartconformance.internal.reference.design;

import java.util.List;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.value.EnumEntry;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.Machine;
import org.dartconformance.internal.reference.value.Null;

/** {@code enum-parse}: what an enum's implicit {@code parse} and {@code tryParse} do. */
public final class EnumParseCall {
  private EnumParseCall() {}

  /** Whether the function is one of the two. */
  public static boolean isImplicit(FunctionElement function) {
    return function.origin() == Origin.ENUM_PARSE || function.origin() == Origin.ENUM_TRY_PARSE;
  }

  /** Finds the value that is written {@code name} or {@code Enum.name}. */
  public static Object run(
      Machine machine, FunctionElement function, List<Object> values, String source) {
    for (Object value : values) {
      EnumEntry entry = ((Instance) value).payload(EnumEntry.class);
      if (source.equals(entry.name()) || source.equals(entry.enumName() + "." + entry.name())) {
        return value;
      }
    }
    if (function.origin() == Origin.ENUM_TRY_PARSE) {
      return Null.VALUE;
    }
    throw machine.error("FormatException", "No enum value with that name", source);
  }
}
