package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.RecordValue;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Finds and runs an instance member by the receiver's run-time class (Specification, "Ordinary
 * Invocation" and "Getter Access and Method Extraction").
 */
final class MemberDispatcher {
  private final Isolate isolate;
  private final NoSuchMethodInvoker missing;

  MemberDispatcher(Isolate isolate) {
    this.isolate = isolate;
    this.missing = new NoSuchMethodInvoker(isolate);
  }

  Object get(Object receiver, MemberName name) {
    Object builtIn = builtInGetter(receiver, name);
    return builtIn != null ? builtIn : get(receiver, isolate.types.classOf(receiver), name);
  }

  /** Reads a getter or tears off a method, as found from the given class upwards. */
  Object get(Object receiver, ClassElement from, MemberName name) {
    ResolvedMethod method = ResolvedMethod.find(from, name);
    if (method == null) {
      return missing.getter(receiver, name);
    }
    if (method.function().isGetter()) {
      return run(receiver, method, Actuals.NONE);
    }
    return new MethodTearOff(isolate, receiver, method);
  }

  void set(Object receiver, MemberName setter, Object value, boolean dynamic) {
    call(receiver, isolate.types.classOf(receiver), setter, Actuals.of(value), dynamic);
  }

  /** Calls a method, or what a getter gives; {@code dynamic} if the arguments are unchecked. */
  Object call(Object receiver, MemberName name, Actuals actuals, boolean dynamic) {
    if (receiver instanceof Callable function && name.equals(MemberName.CALL)) {
      return dynamic ? callChecked(receiver, name, function, actuals) : function.call(actuals);
    }
    Object field = builtInGetter(receiver, name);
    return field != null
        ? isolate.apply(field, actuals)
        : call(receiver, isolate.types.classOf(receiver), name, actuals, dynamic);
  }

  Object call(
      Object receiver, ClassElement from, MemberName name, Actuals actuals, boolean dynamic) {
    ResolvedMethod method = ResolvedMethod.find(from, name);
    if (method == null) {
      return missing.call(receiver, name, actuals);
    }
    if (method.function().isGetter()) {
      return callResultOf(receiver, method, actuals);
    }
    return dynamic
        ? callChecked(receiver, name, new MethodTearOff(isolate, receiver, method), actuals)
        : run(receiver, method, actuals);
  }

  private Object callResultOf(Object receiver, ResolvedMethod getter, Actuals actuals) {
    // A getter named `call` may give its own receiver, so this can recur with no Dart frame.
    isolate.limits.checkDepth(isolate);
    isolate.limits.enter();
    try {
      return isolate.apply(run(receiver, getter, Actuals.NONE), actuals);
    } finally {
      isolate.limits.leave();
    }
  }

  private Object callChecked(Object receiver, MemberName name, Callable callee, Actuals actuals) {
    return RuntimeChecks.fitShape(callee.signature(), actuals)
        ? callee.call(isolate.checks.dynamicArguments(callee, actuals))
        : missing.call(receiver, name, actuals);
  }

  /** A record's field or a function's {@code call}, which no class declares. */
  private static @Nullable Object builtInGetter(Object receiver, MemberName name) {
    if (receiver instanceof RecordValue record) {
      return record.field(name.text());
    }
    return receiver instanceof Callable && name.equals(MemberName.CALL) ? receiver : null;
  }

  Object run(Object receiver, ResolvedMethod method, Actuals actuals) {
    FunctionElement function = method.function();
    if (method.slot() >= 0 && !method.checksArguments()) {
      return VariableStorage.accessField((Instance) receiver, method.slot(), actuals);
    }
    TypeEnvironment types =
        isolate.types.environmentOf(receiver).with(function.typeParameters(), actuals.types());
    if (method.checksArguments()) {
      isolate.checks.covariantArguments(function, types, actuals);
    }
    if (method.isForwarder()) {
      return missing.forward(receiver, method, types, actuals);
    }
    if (method.slot() < 0) {
      return isolate.invoker.run(
          new Frame(isolate, function, types, receiver, method.holder()), function, actuals);
    }
    return VariableStorage.accessField((Instance) receiver, method.slot(), actuals);
  }
}
