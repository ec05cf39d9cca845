package org.dartconformance.internal.reference.regexp;

import java.util.Arrays;
import java.util.List;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/**
 * The state of one search. It keeps the choices that are left to try on a stack of its own, so a
 * long input needs no deep Java stack.
 */
final class Backtracker {
  static final int FAIL = -1;
  static final int SUCCEED = -2;
  static final int UNSET = -1;
  private static final int MAX_TRAIL = 1 << 23;
  private static final int POLL_MASK = 0xFFF;

  /** One step of a compiled pattern. */
  interface Step {
    /** Gives the number of the next step, {@link #FAIL} or {@link #SUCCEED}. */
    int run(Backtracker state);
  }

  final String input;
  int position;
  private final List<Step> steps;
  private final int[] registers;

  /** Pairs: a step and the position to try it at, or a register's complement and its old value. */
  private int[] trail = new int[32];

  private int trailSize;
  private int stepsTaken;

  Backtracker(List<Step> steps, int registerCount, String input) {
    this.steps = steps;
    this.input = input;
    this.registers = new int[registerCount];
    Arrays.fill(registers, UNSET);
  }

  /**
   * Runs from a step to its first success. The choices that were not tried are then dropped, since
   * a lookaround is never entered again by backtracking.
   */
  boolean matches(int firstStep) {
    int base = trailSize;
    int step = firstStep;
    while (step >= 0) {
      if ((++stepsTaken & POLL_MASK) == 0) {
        Cancellation.poll();
      }
      step = steps.get(step).run(this);
      step = step == FAIL ? backtrack(base) : step;
    }
    dropChoices(base);
    return step == SUCCEED;
  }

  private int backtrack(int base) {
    while (trailSize > base) {
      int value = trail[--trailSize];
      int key = trail[--trailSize];
      if (key >= 0) {
        position = value;
        return key;
      }
      registers[~key] = value;
    }
    return FAIL;
  }

  private void dropChoices(int base) {
    int end = trailSize;
    trailSize = base;
    for (int i = base; i < end; i += 2) {
      if (trail[i] < 0) {
        push(trail[i], trail[i + 1]);
      }
    }
  }

  /** Gives {@code first}, and notes that {@code second} is to be tried here if that fails. */
  int choose(int first, int second) {
    push(second, position);
    return first;
  }

  int get(int register) {
    return registers[register];
  }

  /** Sets a register until the search backtracks past this point. */
  void set(int register, int value) {
    if (registers[register] != value) {
      push(~register, registers[register]);
      registers[register] = value;
    }
  }

  private void push(int key, int value) {
    if (trailSize == trail.length) {
      if (trailSize >= MAX_TRAIL) {
        throw new UnsupportedConstruct("a regular expression that repeats so often in one match");
      }
      trail = Arrays.copyOf(trail, 2 * trailSize);
    }
    trail[trailSize++] = key;
    trail[trailSize++] = value;
  }
}
