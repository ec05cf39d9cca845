package org.dartconformance.internal.reference.inference.selector;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.source.Kind;
import org.jspecify.annotations.Nullable;

/**
 * What a name or a selector chain stands for before it is known how it is used: a value, but also a
 * prefix, a type, a method or a constructor. Each use has a method, which by default treats it as a
 * value. Exactly one of them is called.
 */
public abstract class Denotation {
  final ValueSelectors valueSelectors;
  final CodeEnvironment env;
  final int offset;
  private @Nullable Expression node;

  Denotation(ValueSelectors valueSelectors, int offset) {
    this.valueSelectors = valueSelectors;
    this.offset = offset;
    env = valueSelectors.environment();
  }

  /** An expression that is nothing but its value. */
  public static Denotation of(ValueSelectors valueSelectors, int offset, Typed value) {
    return new Denotation(valueSelectors, offset) {
      @Override
      public Typed read() {
        return value;
      }
    };
  }

  /** Notes the expression that this is, so that the table gets its type if it is read. */
  final Denotation writtenAs(Expression written) {
    node = written;
    return this;
  }

  /** This as an expression. */
  public abstract Typed read();

  /** This as an expression that is a link in a longer chain. */
  public final Typed value() {
    Typed value = valueSelectors.complete(read(), offset);
    if (node != null) {
      env.uses().recordType(node, value.type());
    }
    return value;
  }

  /** This before an operator, an index or the name of an instance member. */
  Receiver asReceiver(boolean isNullAware) {
    return valueSelectors.receiver(value(), isNullAware, offset);
  }

  /** This followed by {@code .name}. */
  Denotation select(Name name, boolean isNullAware) {
    return valueSelectors.member(
        name.offset(), asReceiver(isNullAware), env.memberName(name.text()));
  }

  /** This followed by type arguments alone. */
  public Denotation instantiate(Expression.Instantiation selector) {
    return of(valueSelectors, selector.offset(), valueSelectors.instantiate(value(), selector));
  }

  /** This followed by arguments. */
  public Denotation call(Call call) {
    return result(call, valueSelectors.call(Receiver.of(value()), call));
  }

  /** This as the target of an assignment. What the target needs again is put in temporaries. */
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    // The parser has reported a target that has the wrong form.
    read();
    return Assignable.INVALID;
  }

  final Denotation result(Call call, Typed value) {
    return of(valueSelectors, call.offset(), value);
  }

  final Assignable notAssignable(String what) {
    env.error(offset, Kind.NOT_ASSIGNABLE, what + " cannot be assigned to.");
    return Assignable.INVALID;
  }
}
