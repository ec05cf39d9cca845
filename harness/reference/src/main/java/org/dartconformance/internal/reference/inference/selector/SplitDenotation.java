package org.dartconformance.internal.reference.inference.selector;

import java.util.function.Supplier;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;

/** A name whose getter and setter are found in different ways. */
final class SplitDenotation extends Denotation {
  private final Denotation getter;
  private final Supplier<Denotation> setter;

  SplitDenotation(Denotation getter, Supplier<Denotation> setter) {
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
    Assignable target = setter.get().asTarget(temporaries, false);
    return Assignable.of(
        getter::read, target.type(), null, value -> target.write(new Typed(value, target.type())));
  }
}
