package org.dartconformance.internal.reference.exhaustiveness;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.constant.Constant;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.jspecify.annotations.Nullable;

/**
 * The values that a pattern certainly matches. A list of spaces is their union.
 *
 * @param constant the only value, for a constant pattern
 * @param length the least length, for a list pattern
 * @param exact whether no longer list matches
 */
record Space(
    DartType type,
    @Nullable Constant constant,
    int length,
    boolean exact,
    Map<Key, Property> properties) {
  /** How a part of a value is reached. */
  sealed interface Key {}

  /** A getter or a record's field. */
  record Getter(String name, @Nullable FunctionElement extensionGetter) implements Key {}

  /** An element of a list, counted from its end if the index is negative. */
  record Index(int index) implements Key {}

  /** What is left of a list without so many elements at its start and its end. */
  record Rest(int head, int tail) implements Key {}

  /** What a part has to match, and its static type in the pattern. */
  record Property(DartType type, List<Space> spaces) {
    Property intersect(Property other) {
      return new Property(type, Space.intersect(spaces, other.spaces));
    }
  }

  static final Space ANYTHING = of(DynamicType.INSTANCE);

  static Space of(DartType type) {
    return of(type, Map.of());
  }

  static Space of(DartType type, Map<Key, Property> properties) {
    return new Space(type, null, 0, false, properties);
  }

  boolean restrictsLength() {
    return exact || length > 0;
  }

  /** Whether all the values here have the constant and the length that the other demands. */
  boolean meetsRestrictionOf(Space other) {
    if (other.constant != null) {
      return other.constant.equals(constant);
    }
    return other.exact ? exact && length == other.length : length >= other.length;
  }

  /** Some of the values in both unions; it errs towards too few. */
  static List<Space> intersect(List<Space> left, List<Space> right) {
    List<Space> result = new ArrayList<>();
    for (Space first : left) {
      for (Space second : right) {
        Space both = first.intersect(second);
        if (both != null) {
          result.add(both);
        }
      }
    }
    return result;
  }

  private @Nullable Space intersect(Space other) {
    DartType narrower = Subtyping.isSubtypeAtRunTime(type, other.type) ? type : other.type;
    Space stricter = meetsRestrictionOf(other) ? this : other;
    if (!Subtyping.isSubtypeAtRunTime(narrower, type) || !stricter.meetsRestrictionOf(this)) {
      return null;
    }
    Map<Key, Property> merged = new LinkedHashMap<>(properties);
    other.properties.forEach((key, property) -> merged.merge(key, property, Property::intersect));
    return new Space(narrower, stricter.constant, stricter.length, stricter.exact, merged);
  }
}
