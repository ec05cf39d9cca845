package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Pattern;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.flow.Branches;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.flow.FlowVariable;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/** Declares local variables, in the scope and in flow analysis. */
final class Locals {
  private final Body body;

  Locals(Body body) {
    this.body = body;
  }

  /** Puts a name in the present scope, ahead of its definition. */
  Local declare(Name name) {
    Local local = new Local(name);
    if (!isWildcard(name) && !name.isMissing() && body.scope.declare(local) != null) {
      body.error(
          name.offset(), Kind.NAME_CLASH, "'" + name + "' is already declared in this scope.");
    }
    return local;
  }

  boolean isWildcard(Name name) {
    return body.features.isWildcard(name.text());
  }

  /**
   * Declares all that a statement adds to its block, since each name's scope is the whole block.
   */
  List<Local> declareNamesOf(Statement statement) {
    List<Local> declared = new ArrayList<>(0);
    if (statement instanceof Statement.LocalVariables variables) {
      for (Declaration.Declarator variable : variables.declaration().variables()) {
        declared.add(declare(variable.name()));
      }
    } else if (statement instanceof Statement.LocalFunction function) {
      declared.add(declare(function.declaration().name()));
    } else if (statement instanceof Statement.LocalPatternVariables pattern) {
      declared.addAll(declareNamesOf(pattern.pattern()));
    } else if (statement instanceof Statement.Labeled labeled) {
      return declareNamesOf(labeled.body());
    }
    return declared;
  }

  List<Local> declareNamesOf(Pattern pattern) {
    List<Local> declared = new ArrayList<>();
    for (Name name : PatternVariables.namesIn(pattern)) {
      declared.add(declare(name));
    }
    return declared;
  }

  /** The local that was declared for this very name; a new one if it clashed or is a wildcard. */
  Local declaredFor(Name name) {
    Binding binding = body.scope.lookupHere(name.text());
    return binding != null
            && binding.getter() instanceof Local local
            && local.offset == name.offset()
        ? local
        : new Local(name);
  }

  /** Gives a local its type. Flow analysis has yet to hear whether it has a value. */
  Local.Definition define(Local local, DartType type, boolean isFinal, boolean isLate) {
    Variable variable = body.variables.declare(local.name());
    Local.Definition definition =
        new Local.Definition(variable, body.flow.newVariable(local.offset, type), isFinal, isLate);
    local.definition = definition;
    return definition;
  }

  /** Defines a local that has a value from the start, as a parameter does. */
  Variable defineAssigned(Local local, DartType type, boolean isFinal) {
    Local.Definition definition = define(local, type, isFinal, false);
    body.flow.declare(definition.flow(), true);
    return definition.variable();
  }

  /** Tells flow analysis of a variable's first value. */
  void initialize(Local.Definition definition, Typed value, boolean isInferred) {
    FlowVariable variable = definition.flow();
    Branches condition = definition.isLate() ? null : value.branches();
    body.flow.initialize(variable, condition);
    if (isInferred && value.type() instanceof TypeParameterType) {
      body.flow.cast(body.flow.read(variable), definition.type(), value.type());
    } else if (!isInferred && !definition.isFinal() && !value.isInvalid()) {
      body.flow.write(variable, value.type(), condition);
    }
  }

  /** The type of a variable that is declared without one. */
  static DartType inferredFrom(DartType initializer) {
    return initializer == NullType.INSTANCE ? DynamicType.INSTANCE : Types.demote(initializer);
  }

  IrStatement variables(Declaration.VariablesDeclaration node) {
    Annotations.check(body, node.metadata());
    DartType written = node.type() == null ? null : body.resolve(node.type());
    List<IrStatement> statements = new ArrayList<>(1);
    for (Declaration.Declarator declarator : node.variables()) {
      statements.add(variable(node, declarator, written));
    }
    return statements.size() == 1 ? statements.get(0) : new IrStatement.Block(statements);
  }

  private IrStatement variable(
      Declaration.VariablesDeclaration node,
      Declaration.Declarator declarator,
      @Nullable DartType written) {
    Local local = declaredFor(declarator.name());
    boolean isConst = node.has(Modifier.CONST);
    Typed value = initializer(node, declarator, written);
    DartType type =
        written != null
            ? written
            : value == null ? DynamicType.INSTANCE : inferredFrom(value.type());
    Local.Definition definition =
        define(local, type, isConst || node.has(Modifier.FINAL), node.has(Modifier.LATE));
    if (value == null) {
      body.flow.declare(definition.flow(), false);
    } else {
      initialize(definition, value, written == null);
    }
    IrExpression code = value == null ? null : value.code();
    if (isConst) {
      local.constant = code;
      return IrStatement.EMPTY;
    }
    return definition.isLate()
        ? new IrStatement.DeclareLate(definition.variable(), code, definition.isFinal())
        : new IrStatement.Declare(definition.variable(), code);
  }

  private @Nullable Typed initializer(
      Declaration.VariablesDeclaration node,
      Declaration.Declarator declarator,
      @Nullable DartType written) {
    Expression value = declarator.initializer();
    Name name = declarator.name();
    if (value == null) {
      return node.has(Modifier.CONST)
          ? body.error(
              name.offset(), Kind.NOT_INITIALIZED, "The constant '" + name + "' needs a value.")
          : null;
    }
    Supplier<Typed> inference =
        () ->
            written == null
                ? body.expressions.infer(value)
                : body.expressions.assigned(value, written);
    if (node.has(Modifier.CONST)) {
      return body.constants.implied(value.offset(), inference);
    }
    return node.has(Modifier.LATE) ? lateInitializer(declarator, inference) : inference.get();
  }

  private Typed lateInitializer(Declaration.Declarator declarator, Supplier<Typed> inference) {
    FunctionContext function = Objects.requireNonNull(body.function);
    FlowState outside = body.flow.enterDeferred(declarator);
    function.isInLateInitializer = true;
    Typed value = inference.get();
    function.isInLateInitializer = false;
    body.flow.resume(outside);
    return value;
  }
}
