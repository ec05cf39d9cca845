package org.dartconformance.internal.impact.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;

/** Numbers types by how they are written, so that two analyses give one type one number. */
final class TypeNames {
  /** The number of every type that is not wholly known. */
  static final int UNKNOWN = 0;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>(List.of("unknown"));

  int numberOf(DartType type) {
    if (Types.containsInvalid(type)) {
      return UNKNOWN;
    }
    return numbers.computeIfAbsent(
        type.toString(),
        name -> {
          names.add(name);
          return names.size() - 1;
        });
  }

  String nameOf(int number) {
    return names.get(number);
  }
}
