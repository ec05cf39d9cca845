package org.dartconformance.internal.reference.flow;

import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Erasure;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Follows a value through the patterns that it is matched against (patterns specification, "Type
 * promotion"). The flow's own state is the path on which they match; this collects the paths on
 * which they fail.
 */
public final class MatchFlow {
  private final Flow flow;
  private FlowState unmatched;

  /**
   * A value being matched.
   *
   * @param source the variable or field that it was read from, which is promoted along with it
   * @param condition what follows from its being true or false, for a variable that it is stored in
   */
  public record Matched(
      PromotionTarget value, @Nullable PromotionTarget source, @Nullable Branches condition) {
    public Matched withCondition(@Nullable Branches branches) {
      return new Matched(value, source, branches);
    }

    /** The value's type before any pattern has tested it. */
    public DartType type() {
      return value.unpromotedType;
    }
  }

  public MatchFlow(Flow flow) {
    this.flow = flow;
    unmatched = flow.state().unreachable();
  }

  /** A value of this type, which was read from the source if there is one. */
  public static Matched matched(Flow flow, DartType type, @Nullable PromotionTarget source) {
    return new Matched(flow.temporary(type, source), source, null);
  }

  /** The value's type, given the tests that it has passed and failed so far. */
  public DartType typeOf(Matched matched) {
    return flow.typeOf(matched.value());
  }

  /** The state in which something that was matched so far has failed. */
  public FlowState unmatched() {
    return unmatched;
  }

  /** Records a path on which the match fails. */
  private void failsIn(FlowState state) {
    unmatched = flow.join(unmatched, state);
  }

  /** Records that the match may fail here. */
  public void mayFail() {
    failsIn(flow.state());
  }

  /** Goes on with a value that has passed a test for the type. */
  public void testType(Matched matched, DartType required) {
    DartType type = typeOf(matched);
    if (type == InvalidType.INSTANCE || required == InvalidType.INSTANCE) {
      mayFail();
      return;
    }
    DartType tested = narrowed(type, required);
    FlowState failed = flow.afterFailing(flow.state(), matched.value(), tested);
    failed = flow.afterFailing(failed, matched.source(), tested);
    boolean covers = Subtyping.isSubtype(Erasure.erase(type), Erasure.erase(tested));
    failsIn(covers ? failed.unreachable() : failed);
    cast(matched, required);
  }

  /** Goes on with a value that has the type, since anything else throws. */
  public void cast(Matched matched, DartType required) {
    DartType type = typeOf(matched);
    DartType tested = narrowed(type, required);
    flow.resume(flow.afterPassing(flow.state(), matched.source(), tested));
    flow.cast(matched.value(), type, Types.isNull(required) ? required : tested);
  }

  private static DartType narrowed(DartType type, DartType required) {
    return Types.isNonNullable(type) ? Types.nonNull(required) : required;
  }

  /** The branches of the value not being null. */
  public Branches nonNullTest(Matched matched) {
    DartType type = typeOf(matched);
    if (Types.isNonNullable(type)) {
      return flow.nonNullTest(null, type);
    }
    Branches branches = flow.nonNullTest(matched.value(), type);
    return new Branches(
        flow.afterNonNull(branches.whenTrue(), matched.source()), branches.whenFalse());
  }

  /** Goes on where the test is true, and fails where it is false. */
  public void require(Branches test) {
    failsIn(test.whenFalse());
    flow.resume(test.whenTrue());
  }
}
