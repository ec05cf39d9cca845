package org.dartconformance.internal.reference.flow;

import org.dartconformance.internal.reference.type.DartType;

/** One value of something that can be promoted: a variable, a private final field, a temporary. */
public final class PromotionTarget {
  final int slot;
  final DartType unpromotedType;
  final ValueVersion version;

  PromotionTarget(int slot, DartType unpromotedType, ValueVersion version) {
    this.slot = slot;
    this.unpromotedType = unpromotedType;
    this.version = version;
  }
}
