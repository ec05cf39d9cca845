package org.dartconformance.internal.reference.inference.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.AnnotationChecker;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.jspecify.annotations.Nullable;

/** Local variable declarations (language specification, "Local Variable Declaration"). */
public final class LocalVariableChecker {
  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final LocalDeclarations locals;
  private final WrittenTypes writtenTypes;
  private final ExpressionInferrer expressions;
  private final AnnotationChecker annotations;

  public LocalVariableChecker(
      CodeEnvironment env,
      ConstantContexts constantContexts,
      LocalDeclarations locals,
      WrittenTypes writtenTypes,
      ExpressionInferrer expressions,
      AnnotationChecker annotations) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.locals = locals;
    this.writtenTypes = writtenTypes;
    this.expressions = expressions;
    this.annotations = annotations;
  }

  public IrStatement declare(Declaration.VariablesDeclaration node) {
    annotations.check(node.metadata());
    DartType written = node.type() == null ? null : writtenTypes.resolve(node.type());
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
    Local local = locals.declaredFor(declarator.name());
    boolean isConst = node.has(Modifier.CONST);
    Typed value = initializer(node, declarator, written);
    DartType type =
        written != null
            ? written
            : value == null ? DynamicType.INSTANCE : LocalDeclarations.inferredFrom(value.type());
    Local.Definition definition =
        locals.define(local, type, isConst || node.has(Modifier.FINAL), node.has(Modifier.LATE));
    if (value == null) {
      env.flow().declare(definition.flow(), false);
    } else {
      locals.initialize(definition, value, written == null);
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
          ? env.error(
              name.offset(), Kind.NOT_INITIALIZED, "The constant '" + name + "' needs a value.")
          : null;
    }
    Supplier<Typed> inference =
        () -> written == null ? expressions.infer(value) : expressions.assigned(value, written);
    if (node.has(Modifier.CONST)) {
      return constantContexts.implied(value.offset(), inference);
    }
    return node.has(Modifier.LATE) ? lateInitializer(declarator, inference) : inference.get();
  }

  private Typed lateInitializer(Declaration.Declarator declarator, Supplier<Typed> inference) {

    FlowState outside = env.flow().enterDeferred(declarator);
    Typed value = env.withAwaitAllowed(false, inference);
    env.flow().resume(outside);
    return value;
  }
}
