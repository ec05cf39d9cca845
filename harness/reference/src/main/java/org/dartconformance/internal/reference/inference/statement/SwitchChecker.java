package org.dartconformance.internal.reference.inference.statement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.exhaustiveness.Exhaustiveness;
import org.dartconformance.internal.reference.flow.Flow;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.pattern.CaseMatcher;
import org.dartconformance.internal.reference.inference.pattern.PatternVariables;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Label;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.Types;

/** Checks one switch statement (patterns specification, "Switch statement"). */
public final class SwitchChecker {
  /** Creates one, with its collaborators. */
  @FunctionalInterface
  public interface Factory {
    SwitchChecker create(Statement.Switch node);
  }

  private final CodeEnvironment env;

  private final LocalDeclarations locals;

  private final BlockChecker blocks;
  private final FunctionBodies functions;
  private final Flow flow;
  private final Statement.Switch node;
  private final CaseMatcher cases;
  private final JumpTargets.Destination end;
  private final FlowState start;
  private boolean hasDefault;

  public SwitchChecker(
      CodeEnvironment env,
      ShorthandPlaces shorthandPlaces,
      LocalDeclarations locals,
      CaseMatcher.Factory caseMatchers,
      BlockChecker blocks,
      FunctionBodies functions,
      Statement.Switch node) {
    this.env = env;

    this.locals = locals;

    this.blocks = blocks;
    this.functions = functions;
    this.node = node;
    flow = env.flow();
    cases = caseMatchers.create(node.scrutinee());
    shorthandPlaces.redirectCases(node);
    end = new JumpTargets.Destination(JumpTargets.Form.SWITCH, node, List.of());
    start = flow.state();
  }

  public IrStatement lower() {
    List<JumpTargets.Destination> destinations = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (Statement.SwitchGroup group : node.groups()) {
      destinations.add(new JumpTargets.Destination(JumpTargets.Form.CASE, node, group.labels()));
      for (Name label : group.labels()) {
        if (!labels.add(label.text())) {
          env.error(label.offset(), Kind.SYNTAX, "The switch already has a label '" + label + "'.");
        }
      }
    }
    destinations.add(end);
    List<IrStatement.Case> lowered =
        Objects.requireNonNull(functions.current())
            .jumps
            .within(destinations, () -> groups(destinations));
    boolean alwaysMatches = !hasDefault && checkExhaustive();
    flow.resume(flow.join(alwaysMatches ? start.unreachable() : cases.unmatched(), end.breaks));
    return new IrStatement.Switch(end.label, cases.scrutinee().code(), lowered);
  }

  /**
   * Demands a case for every value where the type calls for it; says whether one always matches.
   */
  private boolean checkExhaustive() {
    if (Types.containsInvalid(cases.scrutinee().type())) {
      env.doubtFlow();
    }
    if (!env.features().has(ShippedFeature.PATTERNS)) {
      return cases.namesEveryEnumValue();
    }
    if (!Exhaustiveness.isRequiredFor(cases.scrutinee().type())) {
      return cases.scrutinee().isInvalid();
    }
    cases.requireExhaustive();
    return true;
  }

  private List<IrStatement.Case> groups(List<JumpTargets.Destination> destinations) {
    List<IrStatement.Case> lowered = new ArrayList<>();
    for (Statement.SwitchGroup group : node.groups()) {
      Label label = destinations.get(lowered.size()).label;
      lowered.add(env.inNewScope(() -> group(group, label)));
    }
    return lowered;
  }

  private IrStatement.Case group(Statement.SwitchGroup group, Label label) {
    List<IrPattern.Guarded> heads = new ArrayList<>();
    List<PatternVariables> variables = new ArrayList<>();
    FlowState entered = null;
    for (Statement.SwitchCase head : group.cases()) {
      PatternVariables own = new PatternVariables(env, locals, List.copyOf(variables));
      GuardedPattern pattern = head.pattern();
      hasDefault |= pattern == null;
      IrPattern.Guarded matched =
          pattern == null ? cases.matchDefault() : env.inNewScope(() -> cases.match(pattern, own));
      heads.add(group.cases().size() > 1 ? own.copiedAfterGuard(matched) : matched);
      variables.add(own);
      entered = flow.join(flow.state(), entered);
    }
    if (group.labels().isEmpty() && entered != null) {
      flow.resume(entered);
    } else {
      // A `continue` can get here from anywhere in the switch.
      flow.resume(start);
      flow.forgetWritesIn(node);
    }
    PatternVariables.share(env, variables, !group.labels().isEmpty());
    FlowState before = flow.state();
    IrStatement statements = blocks.block(group.body());
    boolean isLast = group == node.groups().get(node.groups().size() - 1);
    if (!env.features().has(ShippedFeature.PATTERNS)
        && !isLast
        && before.isReachable()
        && flow.state().isReachable()) {
      env.error(
          group.offset(),
          Kind.INVALID_CONTROL_FLOW,
          "Before Dart 3.0, a case cannot run to its end.");
    }
    end.breaks = flow.join(flow.state(), end.breaks);
    return new IrStatement.Case(heads, label, statements);
  }
}
