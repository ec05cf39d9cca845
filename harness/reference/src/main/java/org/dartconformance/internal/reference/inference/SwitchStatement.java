package org.dartconformance.internal.reference.inference;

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
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Label;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;

/** One switch statement. */
final class SwitchStatement {
  private final Body body;
  private final Flow flow;
  private final Statement.Switch node;
  private final Cases cases;
  private final Jumps.Destination end;
  private final FlowState start;
  private boolean hasDefault;

  SwitchStatement(Body body, Statement.Switch node) {
    this.body = body;
    this.node = node;
    flow = body.flow;
    cases = new Cases(body, node.scrutinee());
    body.shorthandPlaces.redirectCases(node);
    end = new Jumps.Destination(Jumps.Form.SWITCH, node, List.of());
    start = flow.state();
  }

  IrStatement lower() {
    List<Jumps.Destination> destinations = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (Statement.SwitchGroup group : node.groups()) {
      destinations.add(new Jumps.Destination(Jumps.Form.CASE, node, group.labels()));
      for (Name label : group.labels()) {
        if (!labels.add(label.text())) {
          body.error(
              label.offset(), Kind.SYNTAX, "The switch already has a label '" + label + "'.");
        }
      }
    }
    destinations.add(end);
    List<IrStatement.Case> lowered =
        Objects.requireNonNull(body.function)
            .jumps
            .within(destinations, () -> groups(destinations));
    boolean alwaysMatches = !hasDefault && checkExhaustive();
    flow.resume(flow.join(alwaysMatches ? start.unreachable() : cases.unmatched(), end.breaks));
    return new IrStatement.Switch(end.label, cases.scrutinee.code(), lowered);
  }

  /**
   * Demands a case for every value where the type calls for it; says whether one always matches.
   */
  private boolean checkExhaustive() {
    if (!body.features.has(ShippedFeature.PATTERNS)) {
      return cases.namesEveryEnumValue();
    }
    if (!Exhaustiveness.isRequiredFor(cases.scrutinee.type())) {
      return cases.scrutinee.isInvalid();
    }
    cases.requireExhaustive();
    return true;
  }

  private List<IrStatement.Case> groups(List<Jumps.Destination> destinations) {
    List<IrStatement.Case> lowered = new ArrayList<>();
    for (Statement.SwitchGroup group : node.groups()) {
      Label label = destinations.get(lowered.size()).label;
      lowered.add(body.inNewScope(() -> group(group, label)));
    }
    return lowered;
  }

  private IrStatement.Case group(Statement.SwitchGroup group, Label label) {
    List<IrPattern.Guarded> heads = new ArrayList<>();
    List<PatternVariables> variables = new ArrayList<>();
    FlowState entered = null;
    for (Statement.SwitchCase head : group.cases()) {
      PatternVariables own = new PatternVariables(body, List.copyOf(variables));
      GuardedPattern pattern = head.pattern();
      hasDefault |= pattern == null;
      IrPattern.Guarded matched =
          pattern == null ? cases.matchDefault() : body.inNewScope(() -> cases.match(pattern, own));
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
    PatternVariables.share(body, variables, !group.labels().isEmpty());
    FlowState before = flow.state();
    IrStatement statements = body.statements.block(group.body());
    boolean isLast = group == node.groups().get(node.groups().size() - 1);
    if (!body.features.has(ShippedFeature.PATTERNS)
        && !isLast
        && before.isReachable()
        && flow.state().isReachable()) {
      body.error(
          group.offset(),
          Kind.INVALID_CONTROL_FLOW,
          "Before Dart 3.0, a case cannot run to its end.");
    }
    end.breaks = flow.join(flow.state(), end.breaks);
    return new IrStatement.Case(heads, label, statements);
  }
}
