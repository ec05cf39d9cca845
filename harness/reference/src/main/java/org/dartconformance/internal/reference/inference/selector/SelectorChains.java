package org.dartconformance.internal.reference.inference.selector;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.flow.PromotionTarget;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.NullShorting;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.table.Trait;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;

/**
 * Works out what a chain of selectors denotes, from its head outwards (language specification,
 * "Postfix Expressions" and "Cascades").
 */
public final class SelectorChains {
  private final CodeEnvironment env;
  private final NullShorting shorting;
  private final ShorthandPlaces shorthandPlaces;
  private final Coercions coercions;
  private final ExpressionInferrer expressions;
  private final MemberAccess memberAccess;
  private final ValueSelectors valueSelectors;
  private final IdentifierResolver identifiers;
  private final ShorthandInferrer shorthands;
  private Typed cascadeTarget = Typed.INVALID;
  private boolean isCascadeNullAware;

  public SelectorChains(
      CodeEnvironment env,
      NullShorting shorting,
      ShorthandPlaces shorthandPlaces,
      Coercions coercions,
      ExpressionInferrer expressions,
      MemberAccess memberAccess,
      ValueSelectors valueSelectors,
      IdentifierResolver identifiers,
      ShorthandInferrer shorthands) {
    this.env = env;
    this.shorting = shorting;
    this.shorthandPlaces = shorthandPlaces;
    this.coercions = coercions;
    this.expressions = expressions;
    this.memberAccess = memberAccess;
    this.valueSelectors = valueSelectors;
    this.identifiers = identifiers;
    this.shorthands = shorthands;
  }

  /** Leaves open any {@code ?.} guard in the chain. The context is that of the last selector. */
  public Denotation denote(Expression node, DartType context) {
    return denotationOf(node, context).writtenAs(node);
  }

  private Denotation denotationOf(Expression node, DartType context) {
    if (node instanceof Expression.Identifier identifier) {
      return identifiers.denote(identifier);
    }
    if (node instanceof Expression.PropertyAccess access) {
      Denotation receiver = denote(access.receiver());
      markSelector(node, access.receiver(), access.isNullAware());
      return access.name().isMissing()
          ? invalid(node)
          : receiver.select(access.name(), access.isNullAware());
    }
    if (node instanceof Expression.Invocation invocation) {
      Denotation callee = denote(invocation.callee());
      return callee.call(
          Call.of(
              expressions,
              invocation.offset(),
              invocation.typeArguments(),
              invocation.arguments(),
              context));
    }
    if (node instanceof Expression.Index index) {
      markSelector(node, index.receiver(), index.isNullAware());
      return new IndexDenotation(
          shorthandPlaces,
          coercions,
          expressions,
          memberAccess,
          valueSelectors,
          index,
          denote(index.receiver()).asReceiver(index.isNullAware()));
    }
    if (node instanceof Expression.Instantiation instantiation) {
      return denote(instantiation.target()).instantiate(instantiation);
    }
    if (node instanceof Expression.NullCheck check) {
      return Denotation.of(valueSelectors, node.offset(), nullCheck(check, context));
    }
    if (node instanceof Expression.DotShorthand shorthand) {
      return shorthands.head(shorthand.name());
    }
    if (node instanceof Expression.Super) {
      return new SuperDenotation(valueSelectors, node.offset());
    }
    return Denotation.of(valueSelectors, node.offset(), expressions.infer(node, context));
  }

  private Denotation denote(Expression receiver) {
    return denote(receiver, UnknownType.INSTANCE);
  }

  private void markSelector(Expression selector, Expression receiver, boolean isNullAware) {
    boolean isCascade = receiver instanceof Expression.CascadeReceiver;
    if (isCascade) {
      env.uses().mark(selector.offset(), Trait.CASCADE);
    }
    if (isNullAware || (isCascade && isCascadeNullAware)) {
      env.uses().mark(selector.offset(), Trait.NULL_AWARE);
    }
  }

  private Denotation invalid(Expression node) {
    return Denotation.of(valueSelectors, node.offset(), Typed.INVALID);
  }

  /** The first operand of an operator, which may be {@code super} or {@code E(e)}. */
  public Receiver operand(Expression node) {
    int mark = shorting.mark();
    Receiver receiver = denote(node).asReceiver(false);
    Typed whole = shorting.close(mark, receiver.value());
    if (whole != receiver.value()) {
      env.uses().recordType(node, whole.type());
    }
    return receiver.with(whole);
  }

  private Typed nullCheck(Expression.NullCheck node, DartType context) {
    Typed operand =
        coercions.use(denote(node.operand(), context.nullable()).value(), node.operand().offset());
    env.flow().promoteToNonNull(env.promotable(operand));
    return new Typed(new IrExpression.NullCheck(operand.code()), Types.nonNull(operand.type()));
  }

  public Typed cascade(Expression.Cascade node, DartType context) {
    Typed target = expressions.value(node.target(), context);
    Temporaries temporaries = new Temporaries(env.variables());
    int mark = shorting.mark();
    Typed held = node.isNullAware() ? shorting.guard(target) : temporaries.hold(target);
    Typed outer = cascadeTarget;
    cascadeTarget =
        new Typed(
            held.code(), held.type(), env.flow().temporary(held.type(), target.reference()), null);
    List<IrExpression> sections = new ArrayList<>();
    for (Expression section : node.sections()) {
      isCascadeNullAware = node.isNullAware();
      sections.add(expressions.infer(section).code());
    }
    PromotionTarget value = cascadeTarget.reference();
    cascadeTarget = outer;
    Typed result =
        shorting.close(
            mark, new Typed(new IrExpression.Sequence(sections, held.code()), held.type()));
    return temporaries.around(
        new Typed(result.code(), target.type(), node.isNullAware() ? null : value, null));
  }

  public Typed cascadeTarget() {
    return cascadeTarget;
  }
}
