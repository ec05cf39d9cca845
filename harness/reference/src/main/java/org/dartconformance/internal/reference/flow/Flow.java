package org.dartconformance.internal.reference.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Follows the state through one member, as inference visits its code in the order of execution
 * (flow analysis specification, "Flow analysis").
 */
public final class Flow {
  private final Joins joins = new Joins();
  private final Map<Integer, FlowVariable> variables = new HashMap<>();
  private final List<Parameter> parameters;
  private final List<? extends Node> code;
  private final boolean trustsNullability;
  private @Nullable Writes writes;
  private FlowState state = FlowState.START;

  /** Starts at the entry of the code that these parameters are in scope in. */
  public Flow(List<Parameter> parameters, List<? extends Node> code, Features features) {
    this.parameters = parameters;
    this.code = code;
    trustsNullability = features.has(ShippedFeature.SOUND_FLOW_ANALYSIS);
  }

  public FlowState state() {
    return state;
  }

  /** Goes on from another point. */
  public void resume(FlowState other) {
    state = other;
  }

  /** Marks what follows as unreachable. */
  public void exit() {
    state = state.unreachable();
  }

  /** What holds where two paths meet; a null path does not exist. */
  public FlowState join(FlowState first, @Nullable FlowState second) {
    return second == null ? first : joins.join(first, second);
  }

  /** Lets another path join the present one. */
  public void merge(@Nullable FlowState other) {
    state = join(state, other);
  }

  /** The branches of a condition whose outcome is known. */
  public Branches always(boolean outcome) {
    Branches branches = new Branches(state, state.unreachable());
    return outcome ? branches : branches.negated();
  }

  /** The branches of a condition that tells nothing. */
  public Branches either() {
    return new Branches(state, state);
  }

  /** A variable whose name stands at that offset. It still has to be declared. */
  public FlowVariable newVariable(int declaredAt, DartType type) {
    FlowVariable variable = new FlowVariable(joins.newSlot(), declaredAt, type);
    variables.put(declaredAt, variable);
    return variable;
  }

  public void declare(FlowVariable variable, boolean assigned) {
    state = state.with(variable.slot(), Facts.initial(assigned, new ValueVersion(null)));
  }

  /** Declares a variable with the value of a condition, or of any other expression. */
  public void initialize(FlowVariable variable, @Nullable Branches condition) {
    state = state.with(variable.slot(), Facts.initial(true, new ValueVersion(condition)));
  }

  public boolean isAssigned(FlowVariable variable) {
    return factsOf(variable).assigned();
  }

  public boolean isUnassigned(FlowVariable variable) {
    return factsOf(variable).unassigned();
  }

  /** The variable's type after promotion. */
  public DartType typeOf(FlowVariable variable) {
    return factsOf(variable).currentType(variable.declaredType());
  }

  /** The variable's present value. */
  public PromotionTarget read(FlowVariable variable) {
    ValueVersion version = factsOf(variable).version();
    return new PromotionTarget(
        variable.slot(),
        variable.declaredType(),
        version == null ? new ValueVersion(null) : version);
  }

  /** What follows from the variable being true or false, if it holds the result of a test. */
  public @Nullable Branches conditionIn(FlowVariable variable) {
    ValueVersion version = factsOf(variable).version();
    if (version == null || version.condition == null) {
      return null;
    }
    FlowState whenTrue = version.condition.whenTrue();
    FlowState whenFalse = version.condition.whenFalse();
    return new Branches(recall(whenTrue, whenFalse), recall(whenFalse, whenTrue));
  }

  private FlowState recall(FlowState outcome, FlowState opposite) {
    FlowState recalled = Joins.recall(outcome, state);
    return outcome.exits > opposite.exits ? recalled.unreachable() : recalled;
  }

  /** Assigns a value, which may demote the variable, or promote it to a type of interest. */
  public void write(FlowVariable variable, DartType written, @Nullable Branches condition) {
    Facts old = factsOf(variable);
    if (old.version() == null) {
      state = state.with(variable.slot(), new Facts(List.of(), List.of(), true, false, null));
      return;
    }
    List<DartType> kept = Promotion.surviving(old.promotions(), written);
    Facts facts = new Facts(kept, old.tested(), true, false, new ValueVersion(condition));
    DartType promoted = Promotion.byAssignment(facts, variable.declaredType(), written);
    if (promoted != null) {
      facts = facts.promotedTo(promoted);
    } else if (kept.isEmpty() && !old.promotions().isEmpty() && !trustsNullability) {
      facts = new Facts(kept, List.of(), true, false, facts.version());
    }
    state = state.with(variable.slot(), facts);
  }

  private Facts factsOf(FlowVariable variable) {
    Facts facts = state.get(variable.slot());
    return facts != null ? facts : Facts.initial(true, new ValueVersion(null));
  }

  /** A value that no variable holds. It shares its fields' promotions with its source. */
  public PromotionTarget temporary(DartType type, @Nullable PromotionTarget source) {
    return new PromotionTarget(
        joins.newSlot(), type, source == null ? new ValueVersion(null) : source.version);
  }

  /** A promotable field of a value. */
  public PromotionTarget field(PromotionTarget owner, String name, DartType type) {
    ValueVersion.Field field = joins.fieldOf(owner.version, name);
    return new PromotionTarget(field.slot(), type, field.version());
  }

  /** The value's type after promotion. */
  public DartType typeOf(PromotionTarget reference) {
    return typeIn(state, reference);
  }

  private static DartType typeIn(FlowState state, PromotionTarget reference) {
    Facts facts = state.get(reference.slot);
    DartType unpromoted = reference.unpromotedType;
    DartType type = facts == null ? unpromoted : facts.currentType(unpromoted);
    return type == unpromoted || Subtyping.isSubtype(type, unpromoted) ? type : unpromoted;
  }

  /** The branches of {@code e is tested}, where {@code e} has that type and is that reference. */
  public Branches typeTest(@Nullable PromotionTarget reference, DartType type, DartType tested) {
    if (tested == InvalidType.INSTANCE || type == InvalidType.INSTANCE) {
      return new Branches(afterPassing(state, reference, InvalidType.INSTANCE), state);
    }
    if (Types.isBottom(tested) || cannotBe(type, tested)) {
      return always(false);
    }
    FlowState failed = afterFailing(state, reference, tested);
    boolean cannotFail = trustsNullability && Subtyping.isSubtype(type, tested);
    Branches branches =
        new Branches(
            afterPassing(state, reference, tested), cannotFail ? failed.unreachable() : failed);
    // After the test comes the join of its branches, in which the tested type is of interest.
    state = Joins.inheritTested(state, failed);
    return branches;
  }

  /** Whether null alone shows that a value of one type never has the other. */
  boolean cannotBe(DartType type, DartType tested) {
    return trustsNullability
        && ((isOnlyNull(type) && Types.isNonNullable(tested))
            || (Types.isNonNullable(type) && isOnlyNull(tested)));
  }

  /** A subtype of Null but not of Object, such as a type variable whose bound is Null. */
  private static boolean isOnlyNull(DartType type) {
    return Types.isNull(Types.resolveToBound(type));
  }

  /** Goes on after a cast. */
  public void cast(@Nullable PromotionTarget reference, DartType type, DartType target) {
    state = afterPassing(state, reference, target);
    if (cannotBe(type, target)) {
      exit();
    }
  }

  /** Goes on with a value that is known not to be null. */
  public void promoteToNonNull(@Nullable PromotionTarget reference) {
    state = afterNonNull(state, reference);
  }

  /** The branches of "is not null" for a value of that type. */
  public Branches nonNullTest(@Nullable PromotionTarget reference, DartType type) {
    if (isOnlyNull(type)) {
      return always(false);
    }
    if (trustsNullability && Types.isNonNullable(type)) {
      return always(true);
    }
    return new Branches(afterNonNull(state, reference), state);
  }

  /** The branches of {@code ==} where the operands' types settle it; otherwise null. */
  public @Nullable Branches equalityOf(DartType left, DartType right) {
    if (isOnlyNull(left) && isOnlyNull(right)) {
      return always(true);
    }
    return cannotBe(left, right) ? always(false) : null;
  }

  FlowState afterPassing(FlowState before, @Nullable PromotionTarget reference, DartType tested) {
    if (reference == null) {
      return before;
    }
    DartType promoted = Promotion.byTest(typeIn(before, reference), tested);
    return promoted == null ? before : promote(before, reference, List.of(tested), promoted);
  }

  FlowState afterFailing(FlowState before, @Nullable PromotionTarget reference, DartType tested) {
    if (reference == null) {
      return before;
    }
    DartType type = typeIn(before, reference);
    DartType rest = Types.factor(type, tested);
    boolean narrows = !Types.isBottom(rest) && !Subtyping.isSubtype(type, rest);
    return promote(before, reference, List.of(tested), narrows ? rest : null);
  }

  FlowState afterNonNull(FlowState before, @Nullable PromotionTarget reference) {
    if (reference == null) {
      return before;
    }
    DartType type = typeIn(before, reference);
    DartType nonNull = Types.nonNull(type);
    return nonNull.equals(type) ? before : promote(before, reference, List.of(), nonNull);
  }

  private static FlowState promote(
      FlowState before,
      PromotionTarget reference,
      List<DartType> tested,
      @Nullable DartType promoted) {
    Facts facts = before.get(reference.slot);
    if (facts == null) {
      facts = Facts.initial(true, reference.version);
    } else if (facts.version() != reference.version) {
      return before;
    }
    facts = facts.alsoTested(tested);
    return before.with(reference.slot, promoted == null ? facts : facts.promotedTo(promoted));
  }

  /**
   * Allows for the region having run, in part or many times.
   *
   * @param region a while, do or switch statement; a for header, for all that its loop repeats; a
   *     block; or a try statement, for its body and catch clauses
   */
  public void forgetWritesIn(Object region) {
    forget(writes().in(region), region, false);
  }

  /**
   * Enters code that may run at any later time, and gives the state to resume with after it.
   *
   * @param region the body of a closure, or the declarator of a late variable
   */
  public FlowState enterDeferred(Object region) {
    forget(writes().in(region), region, true);
    FlowState outside = state;
    forget(writes().anywhere(), region, false);
    return outside;
  }

  private void forget(List<Writes.Write> assignments, Object region, boolean allCaptured) {
    if (assignments.isEmpty()) {
      return;
    }
    @Nullable Facts[] result = state.copyFacts(0);
    for (Writes.Write write : assignments) {
      FlowVariable variable = variables.get(write.declaredAt());
      Facts facts =
          variable == null || variable.slot() >= result.length ? null : result[variable.slot()];
      if (variable != null && facts != null) {
        Facts after = allCaptured || write.captured() ? facts.captured() : facts.perhapsWritten();
        // A for-in loop's own write is analysed where it happens, and demotes there if it has to.
        boolean keepsPromotions = write.loop() == region && !write.captured();
        result[variable.slot()] =
            keepsPromotions ? after.withPromotions(facts.promotions()) : after;
      }
    }
    state = new FlowState(state.exits, result);
  }

  /** Goes on after a loop, from the state in which it is left. */
  public void leaveLoop(FlowState left) {
    state = Joins.inheritTested(left, state);
  }

  /** Goes on after a finally block that was entered in the state {@code beforeFinally}. */
  public void leaveFinally(FlowState afterTry, FlowState beforeFinally) {
    state = joins.attachFinally(afterTry, beforeFinally, state);
  }

  private Writes writes() {
    if (writes == null) {
      writes = new Writes(parameters, code);
    }
    return writes;
  }
}
