package org.dartconformance.internal.reference.flow;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.jspecify.annotations.Nullable;

/**
 * What is known about one variable or field at one point.
 *
 * @param promotions each a subtype of the one before
 * @param tested the types of interest, to which an assignment may promote
 * @param version null once a closure may write the variable, which rules out promotion
 */
record Facts(
    List<DartType> promotions,
    List<DartType> tested,
    boolean assigned,
    boolean unassigned,
    @Nullable ValueVersion version) {

  static Facts initial(boolean assigned, ValueVersion version) {
    return new Facts(List.of(), List.of(), assigned, !assigned, version);
  }

  DartType currentType(DartType unpromoted) {
    return promotions.isEmpty() ? unpromoted : promotions.get(promotions.size() - 1);
  }

  Facts promotedTo(DartType type) {
    return withPromotions(appended(promotions, type));
  }

  Facts withPromotions(List<DartType> types) {
    return new Facts(types, tested, assigned, unassigned, version);
  }

  Facts alsoTested(List<DartType> types) {
    List<DartType> all = union(tested, types);
    return all == tested ? this : new Facts(promotions, all, assigned, unassigned, version);
  }

  /** The facts once an unknown value may have been written. */
  Facts perhapsWritten() {
    return new Facts(
        List.of(), tested, assigned, false, version == null ? null : new ValueVersion(null));
  }

  /** The facts once a closure that writes the variable may exist. */
  Facts captured() {
    return new Facts(List.of(), List.of(), assigned, false, null);
  }

  /** What holds on both of two paths. */
  Facts join(Facts other, @Nullable ValueVersion joined) {
    List<DartType> shared = new ArrayList<>(promotions);
    shared.retainAll(other.promotions);
    return new Facts(
        shared,
        joined == null ? List.of() : union(tested, other.tested),
        assigned && other.assigned,
        unassigned && other.unassigned,
        joined);
  }

  /** The first chain of promotions, continued by those of the second that narrow it further. */
  static List<DartType> chain(List<DartType> first, List<DartType> second) {
    List<DartType> result = first;
    for (DartType type : second) {
      DartType last = result.isEmpty() ? null : result.get(result.size() - 1);
      if (last == null || (!type.equals(last) && Subtyping.isSubtype(type, last))) {
        result = appended(result, type);
      }
    }
    return result;
  }

  private static List<DartType> union(List<DartType> first, List<DartType> second) {
    List<DartType> result = first;
    for (DartType type : second) {
      if (!result.contains(type)) {
        result = appended(result, type);
      }
    }
    return result;
  }

  private static List<DartType> appended(List<DartType> types, DartType type) {
    List<DartType> result = new ArrayList<>(types);
    result.add(type);
    return result;
  }
}
