package org.dartconformance.internal.impact.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.type.DartType;

/**
 * The static types of a file's expressions, in eight bytes each: the expression's offset and form
 * in the high half, and the number of its type in the low half.
 */
final class ExpressionTypes {
  private static final int FORM_BITS = 6;

  private final long[] entries;

  ExpressionTypes(Map<Expression, DartType> types, TypeNames names) {
    Map<DartType, Integer> numbers = new IdentityHashMap<>();
    entries =
        types.entrySet().stream()
            .mapToLong(
                each ->
                    keyOf(each.getKey())
                        | numbers.computeIfAbsent(each.getValue(), names::numberOf))
            .sorted()
            .toArray();
  }

  private static long keyOf(Expression node) {
    int form = node.getClass().getName().hashCode() & ((1 << FORM_BITS) - 1);
    return ((long) node.offset() << FORM_BITS | form) << Integer.SIZE;
  }

  boolean isSameAs(ExpressionTypes other) {
    return Arrays.equals(entries, other.entries);
  }

  /**
   * The numbers of the types of the expressions with this one's offset and form: nearly always one.
   */
  List<Integer> numbersAt(Expression node) {
    long key = keyOf(node);
    // No entry is just below a key, since that would need the type number -1.
    int index = -Arrays.binarySearch(entries, key - 1) - 1;
    List<Integer> numbers = new ArrayList<>(1);
    while (index < entries.length && entries[index] >>> Integer.SIZE == key >>> Integer.SIZE) {
      numbers.add((int) entries[index++]);
    }
    return numbers;
  }
}
