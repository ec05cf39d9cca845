package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Combines two types that differ only in which top types they use (null safety specification,
 * NNBD_TOP_MERGE).
 */
public final class TopMerge {
  private TopMerge() {}

  /** The combination of the normal forms of both, or null if they differ in more than top types. */
  public static @Nullable DartType merge(DartType left, DartType right, CoreTypes core) {
    DartType first = Normalizer.normalize(left);
    DartType second = Normalizer.normalize(right);
    if (first.equals(second)) {
      return first;
    }
    List<DartType> firstTops = new ArrayList<>();
    List<DartType> secondTops = new ArrayList<>();
    if (!withTopsUnified(first, firstTops).equals(withTopsUnified(second, secondTops))) {
      return null;
    }
    Iterator<DartType> others = secondTops.iterator();
    return new TypeMapper() {
      @Override
      protected @Nullable DartType replace(DartType part, Variance position) {
        if (!Types.isTop(part)) {
          return null;
        }
        return part.equals(others.next()) ? part : core.nullableObject();
      }
    }.map(first);
  }

  private static DartType withTopsUnified(DartType type, List<DartType> tops) {
    return new TypeMapper() {
      @Override
      protected @Nullable DartType replace(DartType part, Variance position) {
        if (!Types.isTop(part)) {
          return null;
        }
        tops.add(part);
        return DynamicType.INSTANCE;
      }
    }.map(type);
  }
}
