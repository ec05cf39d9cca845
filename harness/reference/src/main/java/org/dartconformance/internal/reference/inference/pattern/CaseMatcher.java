package org.dartconformance.internal.reference.inference.pattern;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.GuardedPattern;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.exhaustiveness.Exhaustiveness;
import org.dartconformance.internal.reference.exhaustiveness.Shape;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.flow.MatchFlow;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Condition;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.ErrorOffsets;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Types;

/**
 * Matches one value against a series of cases. Each case starts in the flow state in which those
 * before it have failed (patterns specification, "Type promotion" and "Exhaustiveness and
 * reachability").
 */
public final class CaseMatcher {
  /** Creates one, with its collaborators. */
  @FunctionalInterface
  public interface Factory {
    CaseMatcher create(Expression value);
  }

  private final Typed scrutinee;
  private final CodeEnvironment env;
  private final LocalDeclarations locals;
  private final ExpressionInferrer expressions;
  private final PatternChecker.Factory patternCheckers;
  private final int offset;

  private final MatchFlow.Matched matched;
  private final List<Shape> unguarded = new ArrayList<>();
  private FlowState unmatched;
  private boolean hasError;

  public CaseMatcher(
      CodeEnvironment env,
      LocalDeclarations locals,
      ExpressionInferrer expressions,
      PatternChecker.Factory patternCheckers,
      Expression value) {
    this.env = env;
    this.locals = locals;
    this.expressions = expressions;
    this.patternCheckers = patternCheckers;
    offset = ErrorOffsets.of(value);
    scrutinee = expressions.infer(value);

    matched = MatchFlow.matched(env.flow(), scrutinee.type(), env.promotable(scrutinee));
    unmatched = env.flow().state();
  }

  public Typed scrutinee() {
    return scrutinee;
  }

  /** The state in which no case so far has matched. */
  public FlowState unmatched() {
    return unmatched;
  }

  /** Declares the variables of the next case in the present scope, and goes on where it matches. */
  public IrPattern.Guarded match(GuardedPattern head, PatternVariables variables) {
    env.flow().resume(unmatched);
    int errors = env.findings().problems().errorCount();
    List<Local> declared = locals.declareNamesOf(head.pattern());

    PatternChecker patterns = patternCheckers.create(true, variables);
    CheckedPattern pattern = patterns.check(head.pattern(), matched);
    hasError |= env.findings().problems().errorCount() > errors;
    IrExpression guard = null;
    if (head.guard() == null) {
      unguarded.add(pattern.shape());
    } else {
      declared.forEach(local -> local.isInGuard = true);
      Condition test = expressions.condition(head.guard());
      declared.forEach(local -> local.isInGuard = false);
      patterns.match().require(test.branches());
      guard = test.code();
    }
    unmatched = patterns.match().unmatched();
    return new IrPattern.Guarded(pattern.code(), guard);
  }

  /** Goes on in {@code default}, which leaves nothing unmatched. */
  public IrPattern.Guarded matchDefault() {
    env.flow().resume(unmatched);
    unmatched = unmatched.unreachable();
    return new IrPattern.Guarded(IrPattern.ANY, null);
  }

  /** The only exhaustiveness that Dart knew before 3.0. */
  public boolean namesEveryEnumValue() {
    if (!(scrutinee.type() instanceof InterfaceType type) || !type.element().isEnum()) {
      return false;
    }
    List<VariableElement> missing = type.element().enumValues();
    boolean lacksNull = type.hasQuestion();
    for (Shape shape : unguarded) {
      if (shape instanceof Shape.Value value) {
        IrExpression code = ConstantContexts.withoutOffsets(value.constant().value());
        lacksNull &= code != IrExpression.NULL;
        missing.remove(ConstantContexts.variableReadBy(code));
      }
    }
    return missing.isEmpty() && !lacksNull;
  }

  public void requireExhaustive() {
    if (hasError || Types.containsInvalid(scrutinee.type())) {
      return;
    }
    Reporter reporter = env.reporter();
    env.findings()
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
