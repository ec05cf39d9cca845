package org.dartconformance.internal.reference.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What is known at one point of a body. Immutable. */
public final class FlowState {
  static final FlowState START = new FlowState(0, new Facts[0]);

  /**
   * How many exits lie on every path to this point. Counting them, where a flag would do for
   * reachability, lets a join inside dead code still prefer the branch that does not exit.
   */
  final int exits;

  private final @Nullable Facts[] facts;

  FlowState(int exits, @Nullable Facts[] facts) {
    this.exits = exits;
    this.facts = facts;
  }

  public boolean isReachable() {
    return exits == 0;
  }

  /** The same knowledge at a point that control cannot get to. */
  public FlowState unreachable() {
    return new FlowState(exits + 1, facts);
  }

  int size() {
    return facts.length;
  }

  @Nullable Facts get(int slot) {
    return slot < facts.length ? facts[slot] : null;
  }

  FlowState with(int slot, Facts replacement) {
    @Nullable Facts[] copy = copyFacts(slot + 1);
    copy[slot] = replacement;
    return new FlowState(exits, copy);
  }

  @Nullable Facts[] copyFacts(int leastSize) {
    return Arrays.copyOf(facts, Math.max(facts.length, leastSize));
  }
}
