package org.dartconformance.internal.reference.interpreter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.RecordValue;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.dartconformance.internal.reference.value.TypeValue;
import org.jspecify.annotations.Nullable;

/**
 * Finds and runs an instance member by the receiver's run-time class (Specification, "Ordinary
 * Invocation" and "Getter Access and Method Extraction").
 */
final class MemberDispatcher {
  private final Isolate isolate;
  private final NoSuchMethodInvoker missing;
  private final Map<TypeValue, Instance> typeObjectFields = new HashMap<>();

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

  /**
   * Calls an object as a function (language specification, "Function Expression Invocation"). A
   * getter named {@code call} does not make it callable.
   */
  Object apply(Object function, Actuals actuals, boolean dynamic) {
    if (!(function instanceof Callable)) {
      ResolvedMethod call = ResolvedMethod.find(isolate.types.classOf(function), MemberName.CALL);
      if (call != null && call.function().isGetter()) {
        return missing.call(function, MemberName.CALL, actuals);
      }
    }
    return call(function, MemberName.CALL, actuals, dynamic);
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
    return isolate.apply(run(receiver, getter, Actuals.NONE), actuals);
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
      return VariableStorage.accessField(fieldsOf(receiver), method.slot(), actuals);
    }
    TypeEnvironment types =
        isolate.types.environmentOf(receiver).with(function.typeParameters(), actuals.types());
    if (method.checksArguments()) {
      isolate.checks.covariantArguments(function, types, actuals);
    }
    if (method.isForwarder()) {
      return missing.forward(receiver, method, types, actuals);
    }
    ExecutableElement target = function.forwardsTo();
    if (target != null) {
      return forward(receiver, target, actuals);
    }
    if (method.slot() < 0) {
      return isolate.invoker.run(
          new Frame(isolate, function, types, receiver, method.holder()), function, actuals);
    }
    return VariableStorage.accessField(fieldsOf(receiver), method.slot(), actuals);
  }

  private Object forward(Object receiver, ExecutableElement target, Actuals actuals) {
    if (target instanceof ConstructorElement constructor) {
      List<DartType> types =
          constructor.isGeneric()
              ? actuals.types()
              : ((InterfaceType) isolate.types.typeOf(receiver)).arguments();
      return isolate.constructors.construct(constructor, types, actuals.withTypes(List.of()));
    }
    return target.isStatic()
        ? isolate.invoker.callStatic((FunctionElement) target, actuals)
        : isolate.invoker.runExternal(target, receiver, actuals);
  }

  /** A type object is just its type, so the fields that its class inherits are kept here. */
  private Instance fieldsOf(Object receiver) {
    if (!(receiver instanceof TypeValue literal)) {
      return (Instance) receiver;
    }
    Instance fields = typeObjectFields.get(literal);
    if (fields == null) {
      InterfaceType type = Types.ofTypeObject(literal.type(), isolate.core);
      ConstructorElement constructor =
          Objects.requireNonNull(type.element().constructor(MemberName.UNNAMED));
      fields =
          (Instance) isolate.constructors.construct(constructor, type.arguments(), Actuals.NONE);
      typeObjectFields.put(literal, fields);
    }
    return fields;
  }
}
