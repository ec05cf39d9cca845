package org.dartconformance.internal.reference.inference.selector;

import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;

/** A name whose getter and setter are found in different ways. */
final class SplitDenotation extends Denotation {
  private final Denotation getter;
  private final Denotation setter;

  SplitDenotation(Denotation getter, Denotation setter) {
    super(getter.valueSelectors, getter.offset);
    this.getter = getter;
    this.setter = setter;
  }

  @Override
  public Typed read() {
    return getter.read();
  }

  @Override
  public Denotation call(Call call) {
    return getter.call(call);
  }

  @Override
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    Assignable target = setter.asTarget(temporaries, false);
    return Assignable.of(
        getter::read, target.type(), null, value -> target.write(new Typed(value, target.type())));
  }
}
