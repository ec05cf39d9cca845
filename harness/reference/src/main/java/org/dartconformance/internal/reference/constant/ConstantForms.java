package org.dartconformance.internal.reference.constant;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Which expressions are constant, or potentially constant, by their form alone (language
 * specification, "Constants").
 */
final class ConstantForms {
  /** What a place allows beyond literals, constant variables and the operators on them. */
  private enum Place {
    /** Creations and collection literals, which are implicitly {@code const}. */
    CONSTANT,
    /** Nothing: before Dart 3.13, a field's initializer beside a {@code const} constructor. */
    FIELD,
    /** Parameters and type variables: any other initializer that such a constructor runs. */
    INITIALIZER_LIST
  }

  private final Reporter reporter;
  private final Place place;
  private int offset;

  private ConstantForms(Reporter reporter, Place place, int offset) {
    this.reporter = reporter;
    this.place = place;
    this.offset = offset;
  }

  /** Each of these three reports the parts that are not allowed. */
  static boolean isConstant(IrExpression.Const node, Problems problems) {
    return new ConstantForms(problems.in(node.file()), Place.CONSTANT, node.offset())
        .allows(node.value());
  }

  static boolean isConstantField(VariableElement field, IrExpression value, Problems problems) {
    Place place =
        field.library().features().asksFor(ShippedFeature.PRIMARY_CONSTRUCTORS)
            ? Place.INITIALIZER_LIST
            : Place.FIELD;
    return new ConstantForms(problems.in(field.file()), place, field.offset()).allows(value);
  }

  static boolean arePotentiallyConstant(
      ConstructorElement constructor, List<IrExpression> values, Problems problems) {
    Reporter reporter = problems.in(constructor.file());
    return new ConstantForms(reporter, Place.INITIALIZER_LIST, constructor.offset())
        .allowsAll(values);
  }

  private boolean allows(IrExpression node) {
    if (node instanceof IrExpression.Located located) {
      int outer = offset;
      offset = located.offset();
      boolean allowed = allows(located.value());
      offset = outer;
      return allowed;
    }
    if (node instanceof IrExpression.Let let
        && let.value() instanceof IrExpression.Located receiver) {
      // A null-aware access has no place of its own.
      offset = receiver.offset();
      return isNullAwareLength(let) ? allows(receiver) : reject();
    }
    if (node instanceof IrExpression.Invalid) {
      return false;
    }
    if (node instanceof IrExpression.Call call) {
      return allowsCall(call);
    }
    if (node instanceof IrExpression.Get get) {
      return allowsGet(get.target());
    }
    if (node instanceof IrExpression.Read read) {
      return place == Place.INITIALIZER_LIST
          || reject("'" + read.variable().name() + "' is not a constant.");
    }
    if (node instanceof IrExpression.CollectionLiteral literal) {
      return allowsCreation()
          && allowsTypes(List.of(literal.type()))
          && allowsElements(literal.elements());
    }
    List<IrExpression> operands = operandsOf(node);
    return operands == null ? reject() : allowsAll(operands) && allowsTypes(typesOf(node));
  }

  /** Whether this is the lowered form of {@code e?.length}. */
  static boolean isNullAwareLength(IrExpression.Let node) {
    if (!(node.body() instanceof IrExpression.Conditional guard)) {
      return false;
    }
    IrExpression access = guard.otherwise();
    while (access instanceof IrExpression.Located located) {
      access = located.value();
    }
    return access instanceof IrExpression.Get get
        && get.target() instanceof Target.OnInstance length
        && length.name().text().equals("length")
        && length.receiver() instanceof IrExpression.Read read
        && read.variable() == node.variable();
  }

  /** The operands of a form that is constant if they are; null for any other form. */
  private static @Nullable List<IrExpression> operandsOf(IrExpression node) {
    if (node instanceof IrExpression.Literal
        || node instanceof IrExpression.TypeLiteral
        || node instanceof IrExpression.ConstructorTearOff
        || node instanceof IrExpression.Const) {
      return List.of();
    } else if (node instanceof IrExpression.Interpolation string) {
      return string.parts();
    } else if (node instanceof IrExpression.RecordLiteral record) {
      return valuesOf(record.fields());
    } else if (node instanceof IrExpression.EnumValue value) {
      return List.of(value.construction());
    } else if (node instanceof IrExpression.Instantiate instantiation) {
      return List.of(instantiation.function());
    } else if (node instanceof IrExpression.Equals equals) {
      return List.of(equals.left(), equals.right());
    } else if (node instanceof IrExpression.Not not) {
      return List.of(not.operand());
    } else if (node instanceof IrExpression.And and) {
      return List.of(and.left(), and.right());
    } else if (node instanceof IrExpression.Or or) {
      return List.of(or.left(), or.right());
    } else if (node instanceof IrExpression.IfNull ifNull) {
      return List.of(ifNull.left(), ifNull.right());
    } else if (node instanceof IrExpression.Conditional choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (node instanceof IrExpression.Is test) {
      return List.of(test.operand());
    } else if (node instanceof IrExpression.Cast cast) {
      return List.of(cast.operand());
    }
    return null;
  }

  private static List<DartType> typesOf(IrExpression node) {
    if (node instanceof IrExpression.TypeLiteral literal) {
      return List.of(literal.type());
    } else if (node instanceof IrExpression.ConstructorTearOff tearOff) {
      return List.of(tearOff.type());
    } else if (node instanceof IrExpression.Instantiate instantiation) {
      return instantiation.typeArguments();
    } else if (node instanceof IrExpression.Is test) {
      return List.of(test.type());
    } else if (node instanceof IrExpression.Cast cast && cast.explicit()) {
      return List.of(cast.type());
    }
    return List.of();
  }

  static List<IrExpression> valuesOf(List<IrArguments.Argument> arguments) {
    List<IrExpression> values = new ArrayList<>(arguments.size());
    for (IrArguments.Argument argument : arguments) {
      values.add(argument.value());
    }
    return values;
  }

  private boolean allowsGet(Target target) {
    if (target instanceof Target.Static read) {
      VariableElement variable = read.member().variable();
      return read.member().isMethod()
          || (variable != null && variable.isConst())
          || reject("'" + read.member().name() + "' is not a constant.");
    }
    return target instanceof Target.OnInstance read && read.name().text().equals("length")
        ? allows(read.receiver())
        : reject();
  }

  private boolean allowsCall(IrExpression.Call call) {
    List<IrExpression> arguments = valuesOf(call.arguments().values());
    if (call.target() instanceof Target.Constructor creation) {
      if (!creation.constructor().isConst()) {
        return reject(
            "The constructor '" + creation.constructor().qualifiedName() + "' is not const.");
      }
      return allowsCreation() && allowsTypes(creation.typeArguments()) && allowsAll(arguments);
    }
    if (call.target() instanceof Target.OnInstance operation
        && ConstantOperators.isOperator(operation.name().text())) {
      arguments.add(0, operation.receiver());
      return allowsAll(arguments);
    }
    boolean isIdentical =
        call.target() instanceof Target.Static function
            && function.member() == function.member().core().coreLibrary().declared("identical");
    return isIdentical ? allowsAll(arguments) : reject();
  }

  private boolean allowsElements(List<IrStatement> elements) {
    boolean allowed = true;
    for (IrStatement element : elements) {
      allowed &= allowsElement(element);
    }
    return allowed;
  }

  private boolean allowsElement(IrStatement element) {
    if (element instanceof IrStatement.Add add) {
      return allows(add.value());
    } else if (element instanceof IrStatement.AddEntry entry) {
      return allowsAll(List.of(entry.key(), entry.value()));
    } else if (element instanceof IrStatement.Spread spread) {
      return allows(spread.source());
    } else if (element instanceof IrStatement.If choice) {
      return allows(choice.condition())
          && allowsElements(List.of(choice.then(), choice.otherwise()));
    } else if (element instanceof IrStatement.Block block) {
      return allowsElements(block.statements());
    }
    return reject("A constant collection cannot contain a loop.");
  }

  private boolean allowsAll(List<IrExpression> nodes) {
    boolean allowed = true;
    for (IrExpression node : nodes) {
      allowed &= allows(node);
    }
    return allowed;
  }

  private boolean allowsCreation() {
    return place == Place.CONSTANT || reject("This creates a new object; try adding 'const'.");
  }

  private boolean allowsTypes(List<DartType> types) {
    for (DartType type : types) {
      if (Types.containsInvalid(type)) {
        return false;
      }
      if (place != Place.INITIALIZER_LIST && Types.hasFreeVariables(type)) {
        return reject(
            "A constant cannot use the type '" + type + "', which depends on a type variable.");
      }
    }
    return true;
  }

  private boolean reject() {
    return reject("This is not a constant expression.");
  }

  private boolean reject(String message) {
    reporter.error(offset, Kind.NOT_CONSTANT, message);
    return false;
  }
}
