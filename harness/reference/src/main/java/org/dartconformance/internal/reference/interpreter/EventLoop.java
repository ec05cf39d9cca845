package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.value.DartThrow;
import org.jspecify.annotations.Nullable;

/**
 * Runs microtasks and timers, in the order that {@code dart:async} documents. Time is virtual: it
 * jumps to the next timer when no microtask is left.
 */
final class EventLoop {

  /** What a timer event or a look at the clock takes, so that a program can wait by polling. */
  private static final long STEP_MICROSECONDS = 10;

  private final Deque<Runnable> microtasks = new ArrayDeque<>();
  private final TreeMap<Long, Deque<Runnable>> timers = new TreeMap<>();
  private long now;
  private @Nullable Object uncaught;

  /** Microseconds since the start. */
  long readClock() {
    advanceTo(now);
    return now;
  }

  private void advanceTo(long time) {
    now = Math.min(Math.max(now, time), Long.MAX_VALUE - STEP_MICROSECONDS) + STEP_MICROSECONDS;
  }

  void scheduleMicrotask(Runnable task) {
    microtasks.add(task);
  }

  void scheduleTimer(long microseconds, Runnable task) {
    long due = now + Math.min(Math.max(0, microseconds), Long.MAX_VALUE - now);
    timers.computeIfAbsent(due, unused -> new ArrayDeque<>()).add(task);
  }

  /** Ends the run once the current event has been handled. */
  void reportUncaught(Object error) {
    if (uncaught == null) {
      uncaught = error;
    }
  }

  /** Runs the task and all that it leads to; gives the uncaught error that ended the run early. */
  @Nullable Object run(Runnable first) {
    for (Runnable task = first; task != null && uncaught == null; task = next()) {
      Cancellation.poll();
      try {
        task.run();
      } catch (DartThrow thrown) {
        reportUncaught(thrown.value());
      }
    }
    return uncaught;
  }

  private @Nullable Runnable next() {
    if (!microtasks.isEmpty() || timers.isEmpty()) {
      return microtasks.poll();
    }
    Map.Entry<Long, Deque<Runnable>> earliest = timers.firstEntry();
    advanceTo(earliest.getKey());
    Runnable task = earliest.getValue().remove();
    if (earliest.getValue().isEmpty()) {
      timers.remove(earliest.getKey());
    }
    return task;
  }
}
