package org.dartconformance.internal.reference.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which the knowledge of two paths is combined (flow analysis specification, "Models").
 */
final class Joins {
  private int slots;

  /** A place in the states of this body that nothing uses yet. */
  int newSlot() {
    return slots++;
  }

  /** A field of a value, which gets its slot when it is first asked for. */
  ValueVersion.Field fieldOf(ValueVersion owner, String name) {
    ValueVersion.Field field = owner.fields().get(name);
    if (field == null) {
      field = new ValueVersion.Field(newSlot(), new ValueVersion(null));
      owner.add(name, field);
    }
    return field;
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
    return withAll(new FlowState(first.exits, joined), fields);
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
  private ValueVersion join(
      ValueVersion left,
      ValueVersion right,
      FlowState first,
      FlowState second,
      Map<Integer, Facts> fields) {
    if (left == right) {
      return left;
    }
    ValueVersion either = new ValueVersion(null);
    for (Map.Entry<String, ValueVersion.Field> entry : left.fields().entrySet()) {
      ValueVersion.Field mine = entry.getValue();
      ValueVersion.Field theirs = right.fields().get(entry.getKey());
      if (theirs != null) {
        ValueVersion value = join(mine.version(), theirs.version(), first, second, fields);
        ValueVersion.Field field = new ValueVersion.Field(newSlot(), value);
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
  FlowState attachFinally(FlowState afterTry, FlowState before, FlowState after) {
    Map<Integer, Facts> fields = new HashMap<>(0);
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
        if (kept && tried.version() != null && left.version() != null) {
          carryFields(left.version(), after, tried.version(), afterTry, fields);
        }
      }
    }
    return withAll(
        new FlowState(afterTry.exits + (after.exits > before.exits ? 1 : 0), result), fields);
  }

  /** Where two versions prove to be one value, gives the second the first's field promotions. */
  private void carryFields(
      ValueVersion from,
      FlowState fromState,
      ValueVersion to,
      FlowState toState,
      Map<Integer, Facts> fields) {
    if (from == to) {
      return;
    }
    for (Map.Entry<String, ValueVersion.Field> entry : from.fields().entrySet()) {
      ValueVersion.Field source = entry.getValue();
      ValueVersion.Field target = fieldOf(to, entry.getKey());
      Facts learnt = fromState.get(source.slot());
      Facts known =
          Objects.requireNonNullElse(
              toState.get(target.slot()), Facts.initial(true, target.version()));
      if (learnt != null) {
        fields.put(
            target.slot(),
            known.withPromotions(Facts.chain(known.promotions(), learnt.promotions())));
      }
      carryFields(source.version(), fromState, target.version(), toState, fields);
    }
  }

  private static FlowState withAll(FlowState state, Map<Integer, Facts> facts) {
    FlowState result = state;
    for (Map.Entry<Integer, Facts> entry : facts.entrySet()) {
      result = result.with(entry.getKey(), entry.getValue());
    }
    return result;
  }
}
