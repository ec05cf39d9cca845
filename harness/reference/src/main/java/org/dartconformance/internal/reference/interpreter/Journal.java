package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.value.DartThrow;

/**
 * Lets a tree walk be suspended and resumed without a thread of its own. It records the outcome of
 * each finished child of the nodes that are still running. To resume, the walk starts again from
 * the top, takes those outcomes from the record, and so arrives where it stopped.
 *
 * <p>Whatever a node does before its last child, it must therefore do in a {@link #step}.
 */
final class Journal {
  private static final Object RUNNING = new Object();

  private final List<Object> entries = new ArrayList<>();
  private int position;

  void rewind() {
    position = 0;
  }

  /** Does the work, unless it was finished before the walk was suspended. */
  Object step(Supplier<Object> work) {
    int index = position++;
    if (index == entries.size()) {
      entries.add(RUNNING);
    } else if (entries.get(index) instanceof DartThrow thrown) {
      throw thrown;
    } else if (entries.get(index) != RUNNING) {
      return entries.get(index);
    }
    try {
      Object result = work.get();
      finish(index, result);
      return result;
    } catch (DartThrow thrown) {
      finish(index, thrown);
      throw thrown;
    }
  }

  private void finish(int index, Object outcome) {
    forgetFrom(index);
    entries.add(outcome);
    position++;
  }

  int position() {
    return position;
  }

  /** Drops the steps from a position on, as a loop does after each round. */
  void forgetFrom(int index) {
    for (int last = entries.size() - 1; last >= index; last--) {
      entries.remove(last);
    }
    position = index;
  }
}
