package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.IrInitializer;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.FieldLayout;
import org.dartconformance.internal.reference.value.Instance;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.TypeEnvironment;

/** Runs constructors (Specification, "New", "Generative Constructors" and "Factories"). */
final class ConstructorInvoker {
  private final Isolate isolate;

  ConstructorInvoker(Isolate isolate) {
    this.isolate = isolate;
  }

  /** The type arguments are for the constructor's type variables. */
  Object construct(ConstructorElement constructor, List<DartType> typeArguments, Actuals actuals) {
    isolate.limits.checkDepth(isolate);
    TypeEnvironment types = TypeEnvironment.ofConstructor(constructor, typeArguments);
    if (constructor.isRedirectingFactory()) {
      Target.Constructor target = ((Code.Redirect) isolate.code.codeOf(constructor)).target();
      return construct(target.constructor(), types.mapAll(target.typeArguments()), actuals);
    }
    if (constructor.isFactory() || !(constructor.owner() instanceof ClassElement owner)) {
      Frame frame = new Frame(isolate, constructor, types, Null.VALUE, null);
      return isolate.invoker.run(frame, constructor, actuals.withTypes(typeArguments));
    }
    if (owner.isExtensionType()) {
      return initialize(constructor, Null.VALUE, types, actuals);
    }
    InterfaceType type =
        new InterfaceType(
            owner,
            constructor.isGeneric() ? types.mapAll(owner.thisType().arguments()) : typeArguments);
    int size = FieldLayout.of(owner).size();
    return initialize(
        constructor,
        new Instance(type, size),
        TypeEnvironment.ofReceiver(type).with(constructor.ownTypeParameters(), typeArguments),
        actuals);
  }

  /**
   * Runs a generative constructor. Gives {@code object} or, for an extension type, the
   * representation that the constructor initialized.
   */
  private Object initialize(
      ConstructorElement constructor, Object object, TypeEnvironment types, Actuals actuals) {
    ClassElement owner = (ClassElement) constructor.owner();
    if (owner == isolate.core.objectClass()) {
      return object;
    }
    if (!owner.isExtensionType() && constructor.redirectingInitializer() == null) {
      isolate.storage.initializeFields((Instance) object, owner, types);
    }
    if (constructor.isExternal()) {
      isolate.invoker.runExternal(constructor, object, actuals);
      return object;
    }
    if (constructor.origin() != Origin.DECLARED) {
      ConstructorElement inherited = constructor.superConstructor();
      return inherited == null ? object : initialize(inherited, object, types, actuals);
    }
    Code.Generative code = (Code.Generative) isolate.code.codeOf(constructor);
    Frame frame = new Frame(isolate, constructor, types, object, owner);
    isolate.invoker.bind(frame, code.parameters(), actuals);
    ExpressionEvaluator evaluator = new ExpressionEvaluator(frame);
    for (IrInitializer initializer : code.initializers()) {
      runInitializer(initializer, evaluator, owner);
    }
    StatementExecutor.executeBody(evaluator, code.body());
    return frame.receiver;
  }

  private void runInitializer(
      IrInitializer initializer, ExpressionEvaluator evaluator, ClassElement owner) {
    Frame frame = evaluator.frame;
    if (initializer instanceof IrInitializer.Field field) {
      Object value = evaluator.evaluate(field.value());
      if (owner.isExtensionType()) {
        frame.receiver = value;
      } else {
        VariableStorage.initializeField(
            (Instance) frame.receiver, FieldLayout.of(owner).slotOf(field.field()), value);
      }
    } else if (initializer instanceof IrInitializer.Assert check) {
      new StatementExecutor(evaluator, null).execute(check.assertion());
    } else if (initializer instanceof IrInitializer.Super call) {
      initialize(
          call.constructor(), frame.receiver, frame.types, evaluator.evaluate(call.arguments()));
    } else if (initializer instanceof IrInitializer.Redirect call) {
      frame.receiver =
          initialize(
              call.constructor(),
              frame.receiver,
              frame.types,
              evaluator.evaluate(call.arguments()));
    }
  }
}
