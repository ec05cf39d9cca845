package org.dartconformance.internal.reference.flow;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways in which the knowledge of two paths is combined. */
final class Joins {
  private int slots;

  /** A place in the states of this body that nothing uses yet. */
  int newSlot() {
    return slots++;
  }

  /** What holds where two paths meet. */
  FlowState join(FlowState first, FlowState second) {
    if (first == second || first.exits != second.exits) {
      return first.exits <= second.exits ? first : second;
    }
    @Nullable Facts[] joined = new Facts[Math.min(first.size(), second.size())];
    Map<Integer, Facts> fields = new HashMap<>(0);
    for (int slot = 0; slot < joined.length; slot++) {
      joined[slot] = join(first.get(slot), second.get(slot), first, second, fields);
    }
    FlowState result = new FlowState(first.exits, joined);
    for (Map.Entry<Integer, Facts> field : fields.entrySet()) {
      result = result.with(field.getKey(), field.getValue());
    }
    return result;
  }

  private @Nullable Facts join(
      @Nullable Facts left,
      @Nullable Facts right,
      FlowState first,
      FlowState second,
      Map<Integer, Facts> fields) {
    if (left == null || right == null) {
      return null;
    }
    if (left == right) {
      return left;
    }
    if (left.version() == null || right.version() == null) {
      return left.join(right, null);
    }
    return left.join(right, join(left.version(), right.version(), first, second, fields));
  }

  /** A value that is either of two, whose fields keep the promotions that both have. */
  private Version join(
      Version left, Version right, FlowState first, FlowState second, Map<Integer, Facts> fields) {
    if (left == right) {
      return left;
    }
    Version either = new Version(null);
    for (Map.Entry<String, Version.Field> entry : left.fields().entrySet()) {
      Version.Field mine = entry.getValue();
      Version.Field theirs = right.fields().get(entry.getKey());
      if (theirs != null) {
        Version value = join(mine.version(), theirs.version(), first, second, fields);
        Version.Field field = new Version.Field(newSlot(), value);
        either.add(entry.getKey(), field);
        Facts known = first.get(mine.slot());
        Facts alsoKnown = second.get(theirs.slot());
        if (known != null && alsoKnown != null) {
          fields.put(field.slot(), known.join(alsoKnown, value));
        }
      }
    }
    return either;
  }

  /** The state after a loop, which keeps the types of interest that its body tested. */
  static FlowState inheritTested(FlowState state, FlowState body) {
    @Nullable Facts[] result = state.copyFacts(0);
    for (int slot = 0; slot < result.length; slot++) {
      Facts mine = result[slot];
      Facts theirs = body.get(slot);
      if (mine != null && theirs != null) {
        result[slot] = mine.alsoTested(theirs.tested());
      }
    }
    return new FlowState(state.exits, result);
  }

  /** Adds to the present what an earlier state knew of the values that are still the same. */
  static FlowState recall(FlowState earlier, FlowState present) {
    @Nullable Facts[] result = present.copyFacts(earlier.size());
    for (int slot = 0; slot < earlier.size(); slot++) {
      Facts then = earlier.get(slot);
      Facts now = result[slot];
      if (then == null || now == null) {
        result[slot] = now == null ? then : now;
      } else if (then != now) {
        boolean same = now.version() != null && now.version() == then.version();
        result[slot] =
            new Facts(
                    same ? Facts.chain(then.promotions(), now.promotions()) : now.promotions(),
                    now.tested(),
                    now.assigned() || then.assigned(),
                    now.unassigned() && then.unassigned(),
                    now.version())
                .alsoTested(then.tested());
      }
    }
    return new FlowState(present.exits, result);
  }

  /** The state after a try statement whose finally block took {@code before} to {@code after}. */
  static FlowState attachFinally(FlowState afterTry, FlowState before, FlowState after) {
    @Nullable Facts[] result = after.copyFacts(afterTry.size());
    for (int slot = 0; slot < afterTry.size(); slot++) {
      Facts tried = afterTry.get(slot);
      Facts entered = before.get(slot);
      Facts left = result[slot];
      if (tried == null || left == null) {
        result[slot] = left == null ? tried : left;
      } else {
        boolean kept =
            left.version() != null && (entered == null || entered.version() == left.version());
        result[slot] =
            new Facts(
                kept ? Facts.chain(tried.promotions(), left.promotions()) : left.promotions(),
                left.tested(),
                tried.assigned() || left.assigned(),
                left.unassigned(),
                kept ? tried.version() : left.version());
      }
    }
    return new FlowState(afterTry.exits + (after.exits > before.exits ? 1 : 0), result);
  }
}
