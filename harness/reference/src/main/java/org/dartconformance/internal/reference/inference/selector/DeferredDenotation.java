package org.dartconformance.internal.reference.inference.selector;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.PrefixElement;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;

/** Something reached through a deferred prefix, whose use first checks that it has been loaded. */
final class DeferredDenotation extends Denotation {

  private final PrefixElement prefix;
  private final Denotation target;

  private DeferredDenotation(PrefixElement prefix, Denotation target) {
    super(target.valueSelectors, target.offset);
    this.prefix = prefix;
    this.target = target;
  }

  /** What a name denotes when it is reached through this prefix, deferred or not. */
  static Denotation through(PrefixElement prefix, Denotation target) {
    return prefix.isDeferred() ? new DeferredDenotation(prefix, target) : target;
  }

  /** {@code prefix.loadLibrary}. */
  static Denotation loader(ValueSelectors valueSelectors, PrefixElement prefix, int offset) {
    CodeEnvironment env = valueSelectors.environment();
    return of(
        valueSelectors,
        offset,
        new Typed(
            helper("deferredLoader", env, prefix),
            FunctionType.of(env.core(), env.core().future(DynamicType.INSTANCE))));
  }

  @Override
  public Typed read() {
    Typed value = target.read();
    return value.isInvalid()
        ? value
        : value.withCode(new IrExpression.Sequence(List.of(check()), value.code()));
  }

  @Override
  Denotation select(Name name, boolean isNullAware) {
    return target instanceof TypeDenotation
        ? through(prefix, target.select(name, isNullAware))
        : super.select(name, isNullAware);
  }

  @Override
  public Denotation instantiate(Expression.Instantiation node) {
    return through(prefix, target.instantiate(node));
  }

  @Override
  public Denotation call(Call call) {
    return through(prefix, target.call(call));
  }

  @Override
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    temporaries.hold(check());
    return target.asTarget(temporaries, isAlsoRead);
  }

  private IrExpression check() {
    return helper("requireLoaded", env, prefix);
  }

  private static IrExpression helper(String name, CodeEnvironment env, PrefixElement prefix) {
    Binding helper = Objects.requireNonNull(env.core().coreLibrary().scope().lookup(name));
    FunctionElement function = (FunctionElement) Objects.requireNonNull(helper.getter());
    return new IrExpression.Call(
        new Target.Static(function),
        IrArguments.of(
            new IrExpression.Literal(env.library().uri()),
            new IrExpression.Literal(prefix.name())));
  }
}
