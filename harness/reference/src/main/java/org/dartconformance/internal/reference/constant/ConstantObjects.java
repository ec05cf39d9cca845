package org.dartconformance.internal.reference.constant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrInitializer;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.value.EnumEntry;
import org.dartconformance.internal.reference.value.FieldLayout;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.jspecify.annotations.Nullable;

/** Runs {@code const} constructors (language specification, "Const"). */
final class ConstantObjects {
  private final Constants constants;
  private final CodeSource code;
  private final ConstConstructors constructors;

  ConstantObjects(Constants constants, CodeSource code, ConstConstructors constructors) {
    this.constants = constants;
    this.code = code;
    this.constructors = constructors;
  }

  Constant create(
      ConstructorElement constructor,
      List<DartType> typeArguments,
      ConstantArguments arguments,
      @Nullable EnumEntry entry) {
    return new Creation(entry).create(constructor, typeArguments, arguments);
  }

  /** The making of one object. */
  private final class Creation {
    private final @Nullable EnumEntry entry;
    private final Set<ConstructorElement> entered = new HashSet<>();
    private final List<Constant> fields = new ArrayList<>();

    Creation(@Nullable EnumEntry entry) {
      this.entry = entry;
    }

    Constant create(
        ConstructorElement constructor, List<DartType> typeArguments, ConstantArguments arguments) {
      TypeEnvironment types = TypeEnvironment.ofConstructor(constructor, typeArguments);
      if (constructor.isExternal()) {
        return ExternalConstants.create(constructor, arguments);
      }
      if (constructor.origin() == Origin.DECLARED
          && code.codeOf(constructor) instanceof Code.Redirect redirect) {
        enter(constructor);
        return create(
            redirect.target().constructor(),
            types.mapAll(redirect.target().typeArguments()),
            arguments);
      }
      if (!(constructor.owner() instanceof ClassElement owner)) {
        return createInjected(constructor, types, arguments);
      }
      fields.addAll(Collections.nCopies(FieldLayout.of(owner).size(), Constant.NULL));
      if (owner.isExtensionType()) {
        initialize(constructor, types, arguments);
        return fields.get(0);
      }
      InterfaceType type =
          new InterfaceType(
              owner,
              constructor.isGeneric() ? types.mapAll(owner.thisType().arguments()) : typeArguments);
      initialize(
          constructor,
          TypeEnvironment.ofReceiver(type).with(constructor.ownTypeParameters(), typeArguments),
          arguments);
      return new Constant(Constant.Form.INSTANCE, type, entry == null ? Null.VALUE : entry, fields);
    }

    /** A generative constructor of an extension, which does nothing but call another. */
    private Constant createInjected(
        ConstructorElement constructor, TypeEnvironment types, ConstantArguments arguments) {
      enter(constructor);
      Code.Function function = (Code.Function) code.codeOf(constructor);
      IrExpression.Call call = Objects.requireNonNull(ConstConstructors.redirectionIn(function));
      Target.Constructor target = (Target.Constructor) call.target();
      ConstantEvaluator evaluator = bind(function.parameters(), types, arguments);
      return create(
          target.constructor(),
          types.mapAll(target.typeArguments()),
          evaluator.arguments(call.arguments().values()));
    }

    /** A cycle of redirections is reported at the constructors. */
    private void enter(ConstructorElement constructor) {
      if (!entered.add(constructor) || !constructors.isValid(constructor)) {
        throw EvaluationFailure.reportedElsewhere();
      }
    }

    private void initialize(
        ConstructorElement constructor, TypeEnvironment types, ConstantArguments arguments) {
      enter(constructor);
      FieldLayout layout = FieldLayout.of((ClassElement) constructor.owner());
      if (constructor.redirectingInitializer() == null) {
        initializeDeclaredFields(layout, types);
      }
      if (constructor.origin() != Origin.DECLARED) {
        ConstructorElement inherited = constructor.superConstructor();
        if (inherited != null) {
          initialize(inherited, types, arguments);
        }
        return;
      }
      if (!(code.codeOf(constructor) instanceof Code.Generative generative)) {
        throw EvaluationFailure.reportedElsewhere();
      }
      ConstantEvaluator evaluator = bind(generative.parameters(), types, arguments);
      for (IrInitializer initializer : generative.initializers()) {
        if (initializer instanceof IrInitializer.Field field
            && layout.ownFields().contains(field.field())) {
          fields.set(layout.slotOf(field.field()), evaluator.evaluate(field.value()));
        } else if (initializer instanceof IrInitializer.Assert check) {
          checkAssertion(check.assertion(), evaluator);
        } else if (initializer instanceof IrInitializer.Super call) {
          initialize(call.constructor(), types, evaluator.arguments(call.arguments().values()));
        } else if (initializer instanceof IrInitializer.Redirect call) {
          initialize(call.constructor(), types, evaluator.arguments(call.arguments().values()));
        }
      }
    }

    private void initializeDeclaredFields(FieldLayout layout, TypeEnvironment types) {
      ConstantEvaluator evaluator = new ConstantEvaluator(constants, types, Map.of());
      for (VariableElement field : layout.ownFields()) {
        IrExpression value =
            field.initializer() == null ? null : ((Code.Field) code.codeOf(field)).initializer();
        if (value != null) {
          fields.set(layout.slotOf(field), evaluator.evaluate(value));
        }
      }
    }
  }

  private ConstantEvaluator bind(
      List<IrParameter> parameters, TypeEnvironment types, ConstantArguments arguments) {
    Map<Variable, Constant> values = new HashMap<>();
    ConstantEvaluator evaluator = new ConstantEvaluator(constants, types, values);
    for (int i = 0; i < parameters.size(); i++) {
      IrParameter parameter = parameters.get(i);
      Constant value = null;
      if (parameter.name() != null) {
        value = arguments.named().get(parameter.name());
      } else if (i < arguments.positional().size()) {
        value = arguments.positional().get(i);
      }
      if (value == null) {
        value =
            evaluator.evaluate(
                Objects.requireNonNullElse(parameter.defaultValue(), IrExpression.NULL));
      }
      values.put(parameter.variable(), value);
    }
    return evaluator;
  }

  private static void checkAssertion(IrStatement.Assert assertion, ConstantEvaluator evaluator) {
    if (!evaluator.test(assertion.condition())) {
      IrExpression message = assertion.message();
      throw new EvaluationFailure(
          "an assertion fails" + (message == null ? "" : " with " + evaluator.evaluate(message)));
    }
  }
}
