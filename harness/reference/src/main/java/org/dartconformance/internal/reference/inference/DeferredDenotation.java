package org.dartconformance.internal.reference.inference;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.PrefixElement;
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
    super(target.body, target.offset);
    this.prefix = prefix;
    this.target = target;
  }

  /** What a name denotes when it is reached through this prefix, deferred or not. */
  static Denotation through(PrefixElement prefix, Denotation target) {
    return prefix.isDeferred() ? new DeferredDenotation(prefix, target) : target;
  }

  /** {@code prefix.loadLibrary}. */
  static Denotation loader(Body body, PrefixElement prefix, int offset) {
    return of(
        body,
        offset,
        new Typed(
            helper("deferredLoader", body, prefix),
            FunctionType.of(body.core, body.core.future(DynamicType.INSTANCE))));
  }

  @Override
  Typed read() {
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
  Denotation instantiate(Expression.Instantiation node) {
    return through(prefix, target.instantiate(node));
  }

  @Override
  Denotation call(Call call) {
    return through(prefix, target.call(call));
  }

  @Override
  Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    temporaries.hold(check());
    return target.asTarget(temporaries, isAlsoRead);
  }

  private IrExpression check() {
    return helper("requireLoaded", body, prefix);
  }

  private static IrExpression helper(String name, Body body, PrefixElement prefix) {
    Binding helper = Objects.requireNonNull(body.core.coreLibrary().scope().lookup(name));
    FunctionElement function = (FunctionElement) Objects.requireNonNull(helper.getter());
    return new IrExpression.Call(
        new Target.Static(function),
        IrArguments.of(
            new IrExpression.Literal(body.library.uri()), new IrExpression.Literal(prefix.name())));
  }
}
