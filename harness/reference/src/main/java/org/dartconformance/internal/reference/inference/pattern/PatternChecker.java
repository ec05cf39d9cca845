package org.dartconformance.internal.reference.inference.pattern;

import java.util.List;
import java.util.function.UnaryOperator;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.PatternVisitor;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.exhaustiveness.Shape;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.flow.MatchFlow;
import org.dartconformance.internal.reference.flow.MatchFlow.Matched;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.selector.IdentifierResolver;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrPattern;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.table.Trait;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;

/**
 * Checks one pattern against the type of the value that it is matched with (patterns specification,
 * "Type checking and pattern required type").
 */
public final class PatternChecker implements PatternVisitor<CheckedPattern, Matched> {
  /** Creates one, with its collaborators. */
  @FunctionalInterface
  public interface Factory {
    PatternChecker create(boolean isRefutable, PatternVariables variables);
  }

  private final CodeEnvironment env;
  private final LocalDeclarations locals;
  private final WrittenTypes writtenTypes;
  private final Coercions coercions;
  private final IdentifierResolver identifiers;
  private final ValuePatterns valuePatterns;
  private final StructurePatterns.Factory structurePatterns;
  private final boolean isRefutable;
  private final PatternVariables variables;
  private MatchFlow match;

  public PatternChecker(
      CodeEnvironment env,
      LocalDeclarations locals,
      WrittenTypes writtenTypes,
      Coercions coercions,
      IdentifierResolver identifiers,
      ValuePatterns valuePatterns,
      StructurePatterns.Factory structurePatterns,
      boolean isRefutable,
      PatternVariables variables) {
    this.env = env;
    this.locals = locals;
    this.writtenTypes = writtenTypes;
    this.coercions = coercions;
    this.identifiers = identifiers;
    this.valuePatterns = valuePatterns;
    this.structurePatterns = structurePatterns;
    this.isRefutable = isRefutable;
    this.variables = variables;
    match = new MatchFlow(env.flow());
  }

  public CheckedPattern check(Pattern node, Matched matched) {
    boolean outer = env.uses().setAmbient(Trait.PATTERN, true);
    CheckedPattern checked = node.accept(this, matched);
    env.uses().setAmbient(Trait.PATTERN, outer);
    return checked;
  }

  MatchFlow match() {
    return match;
  }

  /**
   * Demands a type of the value, and gives what puts the test or cast, if one is needed, around the
   * code for the rest of the pattern.
   */
  UnaryOperator<IrPattern> require(Matched matched, DartType required, int offset) {
    DartType type = match.typeOf(matched);
    match.testType(matched, required);
    if (Subtyping.isSubtype(type, required)) {
      return rest -> rest;
    }
    if (isRefutable) {
      return rest -> new IrPattern.Is(required, rest);
    }
    if (type != DynamicType.INSTANCE) {
      coercions.mismatch(type, required, offset);
    }
    return rest -> new IrPattern.Cast(required, rest);
  }

  private void checkRefutable(Pattern node) {
    if (!isRefutable) {
      env.error(
          node.offset(),
          Kind.INVALID_PATTERN,
          "This pattern can fail to match, so it cannot declare or assign.");
    }
  }

  @Override
  public CheckedPattern visitOrPattern(Pattern.OrPattern node, Matched matched) {
    checkRefutable(node);
    MatchFlow outer = match;
    MatchFlow ofLeft = new MatchFlow(env.flow());
    match = ofLeft;
    List<CheckedPattern> sides =
        variables.either(
            node,
            () -> check(node.left(), matched),
            () -> {
              FlowState leftMatched = env.flow().state();
              match = outer;
              env.flow().resume(ofLeft.unmatched());
              CheckedPattern right = check(node.right(), matched);
              env.flow().merge(leftMatched);
              return right;
            });
    CheckedPattern left = sides.get(0);
    CheckedPattern right = sides.get(1);
    return new CheckedPattern(
        new IrPattern.Either(left.code(), right.code()),
        new Shape.Either(left.shape(), right.shape()));
  }

  @Override
  public CheckedPattern visitAndPattern(Pattern.AndPattern node, Matched matched) {
    CheckedPattern left = check(node.left(), matched);
    CheckedPattern right = check(node.right(), matched);
    return new CheckedPattern(
        new IrPattern.All(List.of(left.code(), right.code())),
        new Shape.Both(left.shape(), right.shape()));
  }

  @Override
  public CheckedPattern visitRelationalPattern(Pattern.RelationalPattern node, Matched matched) {
    checkRefutable(node);
    return valuePatterns.relational(node, matched, match);
  }

  @Override
  public CheckedPattern visitConstantPattern(Pattern.ConstantPattern node, Matched matched) {
    checkRefutable(node);
    return valuePatterns.constantPattern(node, matched, match);
  }

  @Override
  public CheckedPattern visitCastPattern(Pattern.CastPattern node, Matched matched) {
    DartType type = writtenTypes.resolve(node.type());
    match.cast(matched, type);
    CheckedPattern inner = check(node.pattern(), MatchFlow.matched(env.flow(), type, null));
    return new CheckedPattern(
        new IrPattern.Cast(type, inner.code()), new Shape.Cast(type, inner.shape()));
  }

  @Override
  public CheckedPattern visitNullCheckPattern(Pattern.NullCheckPattern node, Matched matched) {
    checkRefutable(node);
    if (!Types.isNonNullable(match.typeOf(matched))
        || env.features().has(ShippedFeature.SOUND_FLOW_ANALYSIS)) {
      match.require(match.nonNullTest(matched));
    } else {
      match.mayFail();
    }
    CheckedPattern inner = check(node.pattern(), matched);
    return new CheckedPattern(
        new IrPattern.NullCheck(inner.code()), new Shape.NonNull(inner.shape()));
  }

  @Override
  public CheckedPattern visitNullAssertPattern(Pattern.NullAssertPattern node, Matched matched) {
    env.flow().resume(match.nonNullTest(matched).whenTrue());
    CheckedPattern inner = check(node.pattern(), matched);
    return new CheckedPattern(
        new IrPattern.NullAssert(inner.code()), new Shape.Asserted(inner.shape()));
  }

  @Override
  public CheckedPattern visitVariablePattern(Pattern.VariablePattern node, Matched matched) {
    DartType type =
        node.type() == null
            ? LocalDeclarations.inferredFrom(match.typeOf(matched))
            : writtenTypes.resolve(node.type());
    UnaryOperator<IrPattern> test =
        node.type() == null ? rest -> rest : require(matched, type, node.offset());
    DartType known = match.typeOf(matched);
    Local.Definition definition = variables.bind(node.name(), type, node.isFinal());
    Typed value =
        new Typed(
            IrExpression.NULL,
            Subtyping.isSubtype(known, type) ? known : type,
            null,
            matched.condition());
    locals.initialize(definition, value, node.type() == null);
    return new CheckedPattern(
        test.apply(new IrPattern.Bind(definition.variable())), new Shape.OfType(type));
  }

  @Override
  public CheckedPattern visitAssignedVariablePattern(
      Pattern.AssignedVariablePattern node, Matched matched) {
    Name name = node.name();
    variables.assign(name);
    Binding binding = env.scope().lookup(name.text());
    if (binding == null || !(binding.getter() instanceof Local local)) {
      env.error(
          name.offset(),
          Kind.INVALID_PATTERN,
          "A pattern can assign only to a local variable, and '" + name + "' is none.");
      return CheckedPattern.INVALID;
    }
    Assignable target =
        identifiers.local(name.offset(), local).asTarget(new Temporaries(env.variables()), false);
    UnaryOperator<IrPattern> test = require(matched, target.type(), node.offset());
    DartType known = match.typeOf(matched);
    IrExpression write =
        target.write(
            new Typed(
                IrExpression.NULL,
                Subtyping.isSubtype(known, target.type()) ? known : target.type(),
                null,
                matched.condition()));
    return write instanceof IrExpression.Write assignment
        ? new CheckedPattern(
            test.apply(new IrPattern.Assign(assignment.variable())), new Shape.Opaque())
        : CheckedPattern.INVALID;
  }

  @Override
  public CheckedPattern visitWildcardPattern(Pattern.WildcardPattern node, Matched matched) {
    if (node.type() == null) {
      return new CheckedPattern(IrPattern.ANY, new Shape.OfType(env.core().nullableObject()));
    }
    DartType type = writtenTypes.resolve(node.type());
    return new CheckedPattern(
        require(matched, type, node.offset()).apply(IrPattern.ANY), new Shape.OfType(type));
  }

  @Override
  public CheckedPattern visitParenthesizedPattern(
      Pattern.ParenthesizedPattern node, Matched matched) {
    return check(node.pattern(), matched);
  }

  @Override
  public CheckedPattern visitListPattern(Pattern.ListPattern node, Matched matched) {
    return structurePatterns.create(this, matched).list(node);
  }

  @Override
  public CheckedPattern visitRestPattern(Pattern.RestPattern node, Matched matched) {
    Pattern inner = node.pattern();
    return inner == null
        ? new CheckedPattern(IrPattern.ANY, new Shape.OfType(match.typeOf(matched)))
        : check(inner, matched);
  }

  @Override
  public CheckedPattern visitMapPattern(Pattern.MapPattern node, Matched matched) {
    return structurePatterns.create(this, matched).map(node);
  }

  @Override
  public CheckedPattern visitRecordPattern(Pattern.RecordPattern node, Matched matched) {
    return structurePatterns.create(this, matched).record(node);
  }

  @Override
  public CheckedPattern visitObjectPattern(Pattern.ObjectPattern node, Matched matched) {
    return structurePatterns.create(this, matched).object(node);
  }
}
