package org.dartconformance.internal.reference.flow;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * The rules that say which type a test or an assignment promotes to (flow analysis specification,
 * "Promotion").
 */
final class Promotion {
  private Promotion() {}

  /** What a value of type {@code from} is promoted to by passing a test for {@code to}. */
  static @Nullable DartType byTest(DartType from, DartType to) {
    if (to == InvalidType.INSTANCE && from != to) {
      return to;
    }
    if (Subtyping.isSubtype(from, to)) {
      return null;
    }
    if (Subtyping.isSubtype(to, from)) {
      return to;
    }
    if (from.withoutQuestion() instanceof TypeParameterType variable
        && !(from.hasQuestion() && Types.isNullable(to))
        && Subtyping.isSubtype(to, variable.bound())) {
      return variable.promotedTo(to);
    }
    return null;
  }

  /** The promotions that a written value still satisfies. */
  static List<DartType> surviving(List<DartType> promotions, DartType written) {
    int count = 0;
    while (count < promotions.size() && Subtyping.isSubtype(written, promotions.get(count))) {
      count++;
    }
    return promotions.subList(0, count);
  }

  /** The one best type of interest between a written value's type and the variable's. */
  static @Nullable DartType byAssignment(Facts facts, DartType declared, DartType written) {
    DartType current = facts.currentType(declared);
    if (written.equals(current)) {
      return null;
    }
    Set<DartType> candidates = new LinkedHashSet<>();
    candidates.add(Types.nonNull(declared));
    for (DartType tested : facts.tested()) {
      candidates.add(tested);
      candidates.add(Types.nonNull(tested));
    }
    candidates.remove(current);
    candidates.removeIf(
        type -> !Subtyping.isSubtype(written, type) || !Subtyping.isSubtype(type, current));
    return candidates.contains(written) ? written : onlyLeast(candidates);
  }

  private static @Nullable DartType onlyLeast(Set<DartType> candidates) {
    DartType least = null;
    for (DartType candidate : candidates) {
      boolean belowAll = true;
      for (DartType other : candidates) {
        belowAll &= Subtyping.isSubtype(candidate, other);
      }
      if (belowAll && least != null) {
        return null;
      }
      least = belowAll ? candidate : least;
    }
    return least;
  }
}
