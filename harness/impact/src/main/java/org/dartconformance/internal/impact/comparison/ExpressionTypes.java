package org.dartconformance.internal.impact.comparison;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The static types of a file's expressions, each before those inside it. */
final class ExpressionTypes {
  private final int[] starts;
  private final int[] ends;
  private final @Nullable String[] types;
  private final BitSet readsVariable = new BitSet();

  ExpressionTypes(int count) {
    starts = new int[count];
    ends = new int[count];
    types = new String[count];
  }

  /** The type is null where it is not wholly known. */
  void set(int index, int start, int end, @Nullable String type, boolean isVariable) {
    starts[index] = start;
    ends[index] = end;
    types[index] = type;
    readsVariable.set(index, isVariable);
  }

  int size() {
    return starts.length;
  }

  int start(int index) {
    return starts[index];
  }

  int end(int index) {
    return ends[index];
  }

  @Nullable String type(int index) {
    return types[index];
  }

  /** Whether the expression only reads a variable or getter, whose type is settled elsewhere. */
  boolean readsVariable(int index) {
    return readsVariable.get(index);
  }

  /** Orders one expression of this list against one of another, in the order of both lists. */
  int compare(int index, ExpressionTypes other, int otherIndex) {
    return starts[index] != other.starts[otherIndex]
        ? Integer.compare(starts[index], other.starts[otherIndex])
        : Integer.compare(other.ends[otherIndex], ends[index]);
  }
}
