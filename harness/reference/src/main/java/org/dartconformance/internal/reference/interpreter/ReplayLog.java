package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.value.DartThrow;

/**
 * Lets a function body be suspended and resumed without a thread of its own. For each node that is
 * still running, it records the results of the children that have finished. To resume, the body is
 * walked again from the top: finished children give their recorded results, so the walk arrives
 * where it stopped. In {@code f() + await g()}, the second walk does not call {@code f} again.
 *
 * <p>Any side effect that a node has before its last child must therefore be in a {@link #step}.
 */
final class ReplayLog {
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
