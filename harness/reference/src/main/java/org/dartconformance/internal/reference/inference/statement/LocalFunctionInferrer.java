package org.dartconformance.internal.reference.inference.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.flow.FlowVariable;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.ArgumentStages;
import org.dartconformance.internal.reference.inference.typing.AnnotationChecker;
import org.dartconformance.internal.reference.inference.typing.DefaultValueInferrer;
import org.dartconformance.internal.reference.inference.typing.NestedMetadata;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.ShorthandPlaceDesign;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.Closure;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/**
 * Function literals and local functions (language specification, "Function Expressions" and "Local
 * Function Declaration").
 */
public final class LocalFunctionInferrer {
  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final LocalDeclarations locals;
  private final WrittenTypes writtenTypes;
  private final AnnotationChecker annotations;
  private final DefaultValueInferrer defaultValues;
  private final FunctionBodies functions;

  /** The part of a function that comes before its body. */
  private record Header(
      List<TypeParameterElement> typeParameters, List<Parameter> parameters, List<DartType> types) {
    FunctionType returning(DartType returnType, CoreTypes core) {
      List<DartType> positional = new ArrayList<>(types.size());
      List<NamedParameter> named = new ArrayList<>(0);
      int required = 0;
      for (int i = 0; i < types.size(); i++) {
        Parameter parameter = parameters.get(i);
        if (parameter.isNamed()) {
          named.add(
              new NamedParameter(
                  parameter.nameOrMissing().text(), types.get(i), parameter.isRequired()));
        } else {
          positional.add(types.get(i));
          required += parameter.isRequired() ? 1 : 0;
        }
      }
      return new FunctionType(core, typeParameters, positional, required, named, returnType, false);
    }
  }

  public LocalFunctionInferrer(
      CodeEnvironment env,
      ConstantContexts constantContexts,
      LocalDeclarations locals,
      WrittenTypes writtenTypes,
      AnnotationChecker annotations,
      DefaultValueInferrer defaultValues,
      FunctionBodies functions) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.locals = locals;
    this.writtenTypes = writtenTypes;
    this.annotations = annotations;
    this.defaultValues = defaultValues;
    this.functions = functions;
  }

  public Typed literal(Expression.FunctionLiteral node, DartType context) {
    Code.Function function = env.inNewScope(() -> inferLiteral(node, context));
    return new Typed(new IrExpression.Closure(function), function.type());
  }

  private Code.Function inferLiteral(Expression.FunctionLiteral node, DartType context) {
    List<TypeParameterElement> typeParameters = declareTypeParameters(node.typeParameters());
    FunctionType wanted =
        Types.unionFree(context) instanceof FunctionType function
                && function.typeParameters().size() == typeParameters.size()
            ? function.instantiate(TypeParameterElement.typesOf(typeParameters))
            : null;
    // After an error in the context, the parameters must not cause another.
    boolean isInvalid = context == InvalidType.INSTANCE;
    List<DartType> types = new ArrayList<>();
    for (Parameter parameter : node.parameters()) {
      DartType counterpart =
          wanted == null ? null : ArgumentStages.counterpart(parameter, types.size(), wanted);
      types.add(
          parameter.type() != null
              ? writtenTypes.resolve(parameter.type())
              : isInvalid ? context : inferredFrom(counterpart, env.core()));
    }
    DartType returnContext =
        wanted != null ? wanted.returnType() : isInvalid ? context : UnknownType.INSTANCE;
    ReturnChecker returns = functions.inferredReturns(node.body().marker(), returnContext);
    return function(
        new Header(typeParameters, node.parameters(), types), node.body(), returns, node.offset());
  }

  private static DartType inferredFrom(@Nullable DartType counterpart, CoreTypes core) {
    if (counterpart == null) {
      return DynamicType.INSTANCE;
    }
    DartType type = Closure.greatest(counterpart, core);
    return type != InvalidType.INSTANCE && Subtyping.isSubtype(type, NullType.INSTANCE)
        ? core.nullableObject()
        : Types.demote(type);
  }

  public IrStatement declaration(Declaration.FunctionDeclaration node) {
    annotations.check(node.metadata());
    Local local = locals.declaredFor(node.name());
    Code.Function function = env.inNewScope(() -> inferDeclaration(node, local));
    Variable variable = Objects.requireNonNull(local.definition).variable();
    FlowVariable complete = env.flow().newVariable(local.offset, function.type());
    env.flow().declare(complete, true);
    local.definition = new Local.Definition(variable, complete, true, false);
    return new IrStatement.Declare(variable, new IrExpression.Closure(function));
  }

  private Code.Function inferDeclaration(Declaration.FunctionDeclaration node, Local local) {
    List<TypeParameterElement> typeParameters = declareTypeParameters(node.typeParameters());
    List<DartType> types = new ArrayList<>();
    for (Parameter parameter : node.parameters()) {
      types.add(writtenTypes.resolve(parameter.type()));
    }
    Header header = new Header(typeParameters, node.parameters(), types);
    // Inside the function itself, a return type that is yet to be inferred is dynamic.
    DartType returnType = writtenTypes.resolve(node.returnType());
    locals.defineAssigned(local, header.returning(returnType, env.core()), true);
    local.function = Formals.of(node.parameters(), env.scope());
    ReturnChecker returns =
        node.returnType() == null
            ? functions.inferredReturns(node.body().marker(), UnknownType.INSTANCE)
            : functions.declaredReturns(node.body().marker(), returnType, local.offset);
    return function(header, node.body(), returns, local.offset);
  }

  private List<TypeParameterElement> declareTypeParameters(
      List<TypeParameterDeclaration> declarations) {
    if (declarations.isEmpty()) {
      return List.of();
    }
    for (TypeParameterDeclaration declaration : declarations) {
      annotations.check(NestedMetadata.of(declaration));
    }
    return env.typeResolver().declareTypeParameters(declarations, env.scope());
  }

  private Code.Function function(
      Header header, FunctionBody code, ReturnChecker returns, int offset) {
    List<@Nullable IrExpression> defaults = new ArrayList<>();
    for (Parameter parameter : header.parameters()) {
      annotations.check(parameter.metadata());
      defaults.add(defaultValue(parameter, header.types().get(defaults.size())));
    }
    FlowState outside = env.flow().enterDeferred(code);
    env.setScope(new Scope(env.scope()));
    List<IrParameter> parameters = new ArrayList<>();
    for (Parameter parameter : header.parameters()) {
      int index = parameters.size();
      Local local = locals.declare(parameter.nameOrMissing());
      Variable variable =
          locals.defineAssigned(local, header.types().get(index), parameter.has(Modifier.FINAL));
      parameters.add(
          new IrParameter(
              variable, parameter.isNamed() ? local.name() : null, defaults.get(index)));
    }
    IrStatement lowered = functions.lower(code, returns, offset);
    env.flow().resume(outside);
    return returns.function(
        header.returning(returns.returnType(), env.core()), parameters, lowered);
  }

  private @Nullable IrExpression defaultValue(Parameter parameter, DartType type) {
    Formal formal = new Formal(parameter, env.scope());
    for (ShorthandPlaceDesign design : env.lookups().shorthandPlaces()) {
      design.checkLocalParameter(formal, env.typeResolver(), env.reporter());
    }
    Expression value = parameter.defaultValue();
    if (value != null && parameter.has(Modifier.REQUIRED)) {
      env.error(
          parameter.offset(), Kind.SYNTAX, "A required parameter cannot have a default value.");
    }
    if (value != null) {
      return constantContexts.suspended(() -> defaultValues.infer(value, type, formal)).code();
    }
    if (!parameter.isRequired() && !Types.isNullable(type)) {
      env.error(
          parameter.offset(),
          Kind.NOT_INITIALIZED,
          "The optional parameter '"
              + parameter.nameOrMissing()
              + "' cannot be null, so it needs a default value.");
    }
    return null;
  }
}
