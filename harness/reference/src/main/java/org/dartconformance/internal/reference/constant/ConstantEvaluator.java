package org.dartconformance.internal.reference.constant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.value.EnumEntry;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.dartconformance.internal.reference.value.TypeValue;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions that have passed {@link ConstantForms}. */
final class ConstantEvaluator {
  private final Constants constants;
  private final TypeEnvironment types;
  private final Map<Variable, Constant> parameters;

  ConstantEvaluator(
      Constants constants, TypeEnvironment types, Map<Variable, Constant> parameters) {
    this.constants = constants;
    this.types = types;
    this.parameters = parameters;
  }

  Constant evaluate(IrExpression node) {
    Cancellation.poll();
    return constants.canonical(compute(node));
  }

  private Constant compute(IrExpression node) {
    if (node instanceof IrExpression.Located located) {
      return compute(located.value());
    } else if (node instanceof IrExpression.Literal literal) {
      return Constant.primitive(constants.core(), literal.value());
    } else if (node instanceof IrExpression.Const nested) {
      return known(constants.evaluate(nested));
    } else if (node instanceof IrExpression.Read read) {
      return known(parameters.get(read.variable()));
    } else if (node instanceof IrExpression.Get get) {
      return get(get.target());
    } else if (node instanceof IrExpression.Call call) {
      return call(call, null);
    } else if (node instanceof IrExpression.EnumValue value) {
      String owner =
          ((Target.Constructor) value.construction().target()).constructor().owner().name();
      return call(value.construction(), new EnumEntry(owner, value.index(), value.name()));
    } else if (node instanceof IrExpression.TypeLiteral literal) {
      return Constant.primitive(constants.core(), new TypeValue(types.map(literal.type())));
    } else if (node instanceof IrExpression.Interpolation string) {
      return ConstantOperators.interpolate(
          string.parts().stream().map(this::evaluate).toList(), constants.core());
    } else if (node instanceof IrExpression.CollectionLiteral literal) {
      return new ConstantCollection(this, (InterfaceType) types.map(literal.type()))
          .build(literal.elements());
    } else if (node instanceof IrExpression.RecordLiteral record) {
      return record(arguments(record.fields()));
    } else if (node instanceof IrExpression.ConstructorTearOff tearOff) {
      return constructor(ConstructorFunction.of(tearOff, types));
    } else if (node instanceof IrExpression.Instantiate generic) {
      return instantiate(evaluate(generic.function()), types.mapAll(generic.typeArguments()));
    }
    return operate(node);
  }

  private Constant operate(IrExpression node) {
    if (node instanceof IrExpression.Equals equals) {
      return Constant.primitive(
          constants.core(),
          ConstantOperators.areEqual(evaluate(equals.left()), evaluate(equals.right())));
    } else if (node instanceof IrExpression.Not not) {
      return Constant.primitive(constants.core(), !test(not.operand()));
    } else if (node instanceof IrExpression.And and) {
      return Constant.primitive(constants.core(), test(and.left()) && test(and.right()));
    } else if (node instanceof IrExpression.Or or) {
      return Constant.primitive(constants.core(), test(or.left()) || test(or.right()));
    } else if (node instanceof IrExpression.IfNull ifNull) {
      Constant left = evaluate(ifNull.left());
      return left.isNull() ? evaluate(ifNull.right()) : left;
    } else if (node instanceof IrExpression.Let let && ConstantForms.isNullAwareLength(let)) {
      Constant receiver = evaluate(let.value());
      return receiver.isNull() ? receiver : lengthOf(receiver);
    } else if (node instanceof IrExpression.Conditional choice) {
      return evaluate(test(choice.condition()) ? choice.then() : choice.otherwise());
    } else if (node instanceof IrExpression.Is test) {
      return Constant.primitive(
          constants.core(),
          Subtyping.isSubtypeAtRunTime(evaluate(test.operand()).type(), types.map(test.type())));
    } else if (node instanceof IrExpression.Cast cast) {
      return cast(evaluate(cast.operand()), types.map(cast.type()));
    }
    throw EvaluationFailure.reportedElsewhere();
  }

  boolean test(IrExpression condition) {
    return (Boolean) cast(evaluate(condition), constants.core().boolType()).value();
  }

  static Constant cast(Constant value, DartType type) {
    if (!Subtyping.isSubtypeAtRunTime(value.type(), type)) {
      throw new EvaluationFailure(value + " does not have the type '" + type + "'");
    }
    return value;
  }

  private static Constant known(@Nullable Constant value) {
    if (value == null) {
      throw EvaluationFailure.reportedElsewhere();
    }
    return value;
  }

  private Constant lengthOf(Constant string) {
    String text = (String) cast(string, constants.core().stringType()).value();
    return Constant.primitive(constants.core(), (long) text.length());
  }

  private Constant get(Target target) {
    if (target instanceof Target.OnInstance length) {
      return lengthOf(evaluate(length.receiver()));
    }
    FunctionElement member = ((Target.Static) target).member();
    VariableElement variable = member.variable();
    return variable != null
        ? known(constants.valueOf(variable))
        : new Constant(
            Constant.Form.FUNCTION, TypeEnvironment.EMPTY.map(member.type()), member, List.of());
  }

  private Constant call(IrExpression.Call call, @Nullable EnumEntry entry) {
    if (call.target() instanceof Target.OnInstance operation) {
      Constant receiver = evaluate(operation.receiver());
      return ConstantOperators.apply(
          operation.name().text(),
          receiver,
          arguments(call.arguments().values()).positional(),
          constants.core());
    }
    ConstantArguments arguments = arguments(call.arguments().values());
    if (call.target() instanceof Target.Constructor creation) {
      return constants
          .objects()
          .create(creation.constructor(), types.mapAll(creation.typeArguments()), arguments, entry);
    }
    return Constant.primitive(
        constants.core(), arguments.required(0).equals(arguments.required(1)));
  }

  ConstantArguments arguments(List<IrArguments.Argument> arguments) {
    ConstantArguments values = new ConstantArguments(new ArrayList<>(), new TreeMap<>());
    for (IrArguments.Argument argument : arguments) {
      if (argument.name() == null) {
        values.positional().add(evaluate(argument.value()));
      } else {
        values.named().put(argument.name(), evaluate(argument.value()));
      }
    }
    return values;
  }

  private Constant record(ConstantArguments fields) {
    List<DartType> positional = fields.positional().stream().map(Constant::type).toList();
    Map<String, DartType> named = new HashMap<>();
    fields.named().forEach((name, value) -> named.put(name, value.type()));
    List<Constant> parts = new ArrayList<>(fields.positional());
    parts.addAll(fields.named().values());
    return new Constant(
        Constant.Form.RECORD, new RecordType(constants.core(), positional, named), parts);
  }

  private static Constant constructor(ConstructorFunction function) {
    return new Constant(Constant.Form.CONSTRUCTOR, function.type(), function, List.of());
  }

  private static Constant instantiate(Constant function, List<DartType> arguments) {
    if (!(function.type() instanceof FunctionType type)
        || type.typeParameters().size() != arguments.size()) {
      throw EvaluationFailure.reportedElsewhere();
    }
    if (function.datum() instanceof ConstructorFunction constructor && constructor.isOwners()) {
      return constructor(constructor.instantiate(arguments));
    }
    DartType instantiated = TypeEnvironment.EMPTY.map(type.instantiate(arguments));
    return new Constant(Constant.Form.INSTANTIATION, instantiated, arguments, List.of(function));
  }
}
