package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.exhaustiveness.Exhaustiveness;
import org.dartconformance.internal.reference.exhaustiveness.Shape;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.flow.MatchFlow;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Types;

/** A value that is matched against one case after another, each where those before have failed. */
final class Cases {
  final Typed scrutinee;
  private final Body body;
  private final int offset;

  private final MatchFlow.Matched matched;
  private final List<Shape> unguarded = new ArrayList<>();
  private FlowState unmatched;
  private boolean hasError;

  Cases(Body body, Expression value) {
    this.body = body;
    offset = Places.of(value);
    scrutinee = body.expressions.infer(value);

    matched = MatchFlow.matched(body.flow, scrutinee.type(), body.promotable(scrutinee));
    unmatched = body.flow.state();
  }

  /** The state in which no case so far has matched. */
  FlowState unmatched() {
    return unmatched;
  }

  /** Declares the variables of the next case in the present scope, and goes on where it matches. */
  IrPattern.Guarded match(GuardedPattern head, PatternVariables variables) {
    body.flow.resume(unmatched);
    int errors = body.findings().problems.errorCount();
    List<Local> declared = body.locals.declareNamesOf(head.pattern());

    Patterns patterns = new Patterns(body, true, variables);
    Patterns.Checked pattern = patterns.check(head.pattern(), matched);
    hasError |= body.findings().problems.errorCount() > errors;
    IrExpression guard = null;
    if (head.guard() == null) {
      unguarded.add(pattern.shape());
    } else {
      declared.forEach(local -> local.isInGuard = true);
      Expressions.Condition test = body.expressions.condition(head.guard());
      declared.forEach(local -> local.isInGuard = false);
      patterns.match().require(test.branches());
      guard = test.code();
    }
    unmatched = patterns.match().unmatched();
    return new IrPattern.Guarded(pattern.code(), guard);
  }

  /** Goes on in {@code default}, which leaves nothing unmatched. */
  IrPattern.Guarded matchDefault() {
    body.flow.resume(unmatched);
    unmatched = unmatched.unreachable();
    return new IrPattern.Guarded(IrPattern.ANY, null);
  }

  /** The only exhaustiveness that Dart knew before 3.0. */
  boolean namesEveryEnumValue() {
    if (!(scrutinee.type() instanceof InterfaceType type) || !type.element().isEnum()) {
      return false;
    }
    List<VariableElement> missing = type.element().enumValues();
    boolean lacksNull = type.hasQuestion();
    for (Shape shape : unguarded) {
      if (shape instanceof Shape.Value value) {
        IrExpression code = ConstantContexts.withoutPlaces(value.constant().value());
        lacksNull &= code != IrExpression.NULL;
        missing.remove(StaticDenotation.variableReadBy(code));
      }
    }
    return missing.isEmpty() && !lacksNull;
  }

  void requireExhaustive() {
    if (hasError || Types.containsInvalid(scrutinee.type())) {
      return;
    }
    Reporter reporter = body.reporter();
    body.findings()
        .later(
            constants -> {
              String missing = Exhaustiveness.missingCase(scrutinee.type(), unguarded, constants);
              if (missing != null) {
                reporter.error(
                    offset,
                    Kind.NON_EXHAUSTIVE,
                    "No case matches '"
                        + missing
                        + "', which a '"
                        + scrutinee.type()
                        + "' can be.");
              }
            });
  }
}
