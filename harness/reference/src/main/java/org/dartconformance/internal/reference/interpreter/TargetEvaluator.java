package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dartconformance.internal.reference.constant.ConstructorFunction;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.dartconformance.internal.reference.value.TypeValue;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and calls each kind of {@link Target} (Specification, "Property Extraction",
 * "Assignment" and "Method Invocation").
 */
final class TargetEvaluator {
  private TargetEvaluator() {}

  static Object get(ExpressionEvaluator evaluator, Target target) {
    Isolate isolate = evaluator.isolate;
    if (target instanceof Target.OnInstance member) {
      Object receiver = evaluator.evaluate(member.receiver());
      Object result = FastPaths.get(receiver, member.name());
      return result != null ? result : isolate.dispatcher.get(receiver, member.name());
    } else if (target instanceof Target.Static member) {
      return getStatic(isolate, member.member());
    } else if (target instanceof Target.Extension member) {
      ExtensionTearOff bound = bind(evaluator, member);
      return member.member().isMethod() ? bound : bound.call(Actuals.NONE);
    } else if (target instanceof Target.Super member) {
      return isolate.dispatcher.get(evaluator.frame.receiver, superclass(evaluator), member.name());
    }
    return getOfType(evaluator, (Target.OfType) target);
  }

  static Object set(ExpressionEvaluator evaluator, Target target, IrExpression expression) {
    Isolate isolate = evaluator.isolate;
    if (target instanceof Target.OnInstance member) {
      Object receiver = evaluator.evaluate(member.receiver());
      Object value = evaluator.evaluate(expression);
      isolate.dispatcher.set(
          receiver, member.name().setter(), value, target instanceof Target.Dynamic);
      return value;
    }
    ExtensionTearOff extension =
        target instanceof Target.Extension member ? bind(evaluator, member) : null;
    Object value = evaluator.evaluate(expression);
    if (extension != null) {
      extension.call(Actuals.of(value));
    } else if (target instanceof Target.Static member) {
      isolate.invoker.callStatic(member.member(), Actuals.of(value));
    } else if (target instanceof Target.Super member) {
      isolate.dispatcher.call(
          evaluator.frame.receiver,
          superclass(evaluator),
          member.name().setter(),
          Actuals.of(value),
          false);
    } else {
      Target.OfType member = (Target.OfType) target;
      ExecutableElement setter =
          staticMemberOf(evaluator, evaluator.reify(member.type()), member.name().setter());
      if (!(setter instanceof FunctionElement function)) {
        throw missingStatic(evaluator, member);
      }
      isolate.apply(new StaticTearOff(isolate, function), Actuals.of(value));
    }
    return value;
  }

  static Object call(ExpressionEvaluator evaluator, Target target, IrArguments arguments) {
    Isolate isolate = evaluator.isolate;
    if (target instanceof Target.OnInstance member) {
      return callOnInstance(evaluator, member, arguments);
    } else if (target instanceof Target.Static member && member.member().isMethod()) {
      return isolate.invoker.callStatic(member.member(), evaluator.evaluate(arguments));
    } else if (target instanceof Target.Constructor creation) {
      List<DartType> typeArguments = evaluator.frame.types.mapAll(creation.typeArguments());
      return isolate.constructors.construct(
          creation.constructor(), typeArguments, evaluator.evaluate(arguments));
    } else if (target instanceof Target.Extension member && member.member().isMethod()) {
      return bind(evaluator, member).call(evaluator.evaluate(arguments));
    } else if (target instanceof Target.Super member) {
      return callSuper(evaluator, member.name(), evaluator.evaluate(arguments));
    }
    Object function = evaluator.once(Object.class, () -> get(evaluator, target));
    return isolate.apply(function, evaluator.evaluate(arguments));
  }

  private static Object callOnInstance(
      ExpressionEvaluator evaluator, Target.OnInstance target, IrArguments arguments) {
    Object receiver = evaluator.evaluate(target.receiver());
    Actuals actuals;
    if (arguments.isOneOperand()) {
      Object operand = evaluator.evaluate(arguments.values().get(0).value());
      Object result = FastPaths.call(receiver, target.name(), operand);
      if (result != null) {
        return result;
      }
      actuals = new Actuals(List.of(), List.of(operand), Map.of());
    } else {
      actuals = evaluator.evaluate(arguments);
    }
    return evaluator.isolate.dispatcher.call(
        receiver, target.name(), actuals, target instanceof Target.Dynamic);
  }

  private static Object callSuper(ExpressionEvaluator evaluator, MemberName name, Actuals actuals) {
    if (name.equals(MemberName.EQUALS) && actuals.positional().get(0) == Null.VALUE) {
      return false;
    }
    return evaluator.isolate.dispatcher.call(
        evaluator.frame.receiver, superclass(evaluator), name, actuals, false);
  }

  private static ClassElement superclass(ExpressionEvaluator evaluator) {
    return Objects.requireNonNull(Objects.requireNonNull(evaluator.frame.holder).superclass());
  }

  private static ExtensionTearOff bind(ExpressionEvaluator evaluator, Target.Extension target) {
    Object receiver = evaluator.evaluate(target.receiver());
    List<TypeParameterElement> parameters =
        Objects.requireNonNull(target.member().container()).typeParameters();
    TypeEnvironment types =
        TypeEnvironment.EMPTY.with(
            parameters, evaluator.frame.types.mapAll(target.typeArguments()));
    return new ExtensionTearOff(evaluator.isolate, receiver, target.member(), types);
  }

  private static Object getStatic(Isolate isolate, FunctionElement member) {
    return member.isMethod()
        ? new StaticTearOff(isolate, member)
        : isolate.invoker.callStatic(member, Actuals.NONE);
  }

  private static Object getOfType(ExpressionEvaluator evaluator, Target.OfType target) {
    DartType type = evaluator.reify(target.type());
    ExecutableElement member = staticMemberOf(evaluator, type, target.name());
    if (member instanceof FunctionElement function) {
      return getStatic(evaluator.isolate, function);
    }
    if (member instanceof ConstructorElement constructor && type instanceof InterfaceType named) {
      FunctionType signature =
          (FunctionType) TypeEnvironment.ofReceiver(named).map(constructor.type());
      return new ConstructorTearOff(
          evaluator.isolate, new ConstructorFunction(constructor, signature, named.arguments()));
    }
    if (Members.implementation(evaluator.isolate.core.objectClass(), target.name()) != null) {
      return evaluator.isolate.dispatcher.get(new TypeValue(type), target.name());
    }
    throw missingStatic(evaluator, target);
  }

  private static DartThrow missingStatic(ExpressionEvaluator evaluator, Target.OfType target) {
    String type = evaluator.isolate.describe(evaluator.reify(target.type()));
    return evaluator.isolate.error(
        "NoSuchMethodError._",
        "No static member '" + target.name() + "' declared in class '" + type + "'.");
  }

  private static @Nullable ExecutableElement staticMemberOf(
      ExpressionEvaluator evaluator, DartType type, MemberName name) {
    for (RuntimeDesign design :
        evaluator.frame.member.library().features().designs(RuntimeDesign.class)) {
      ExecutableElement member = design.staticMemberOf(type, name);
      if (member != null) {
        return member;
      }
    }
    return null;
  }
}
