package org.dartconformance.internal.reference.natives;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import org.dartconformance.internal.reference.value.ListValue;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.jspecify.annotations.Nullable;

/** The Gregorian calendar, for {@code DateTime}. */
final class CalendarNatives {
  private CalendarNatives() {}

  static @Nullable NativeFunction find(String member) {
    return switch (member) {
      case "_toEpoch" -> CalendarNatives::toEpoch;
      case "_dateOf" -> CalendarNatives::dateOf;
      default -> null;
    };
  }

  private static Object toEpoch(NativeCall call) {
    List<Object> fields = ((ListValue) call.argument(0)).elements();
    try {
      long total =
          LocalDate.of(0, 1, 1)
              .plusYears((Long) fields.get(0))
              .plusMonths((Long) fields.get(1) - 1)
              .plusDays((Long) fields.get(2) - 1)
              .toEpochDay();
      int[] unitsInPrevious = {24, 60, 60, 1000, 1000};
      for (int i = 0; i < unitsInPrevious.length; i++) {
        total =
            Math.addExact(Math.multiplyExact(total, unitsInPrevious[i]), (Long) fields.get(3 + i));
      }
      return total;
    } catch (DateTimeException | ArithmeticException outOfRange) {
      throw call.machine().error("ArgumentError", fields.toString());
    }
  }

  private static Object dateOf(NativeCall call) {
    LocalDate date = LocalDate.ofEpochDay(call.intArgument(0));
    return ListNatives.frozen(
        call.machine().core().intType(),
        List.of((long) date.getYear(), (long) date.getMonthValue(), (long) date.getDayOfMonth()));
  }
}
