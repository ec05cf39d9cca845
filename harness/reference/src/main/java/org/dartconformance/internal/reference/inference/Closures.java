package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.flow.FlowVariable;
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

/** Function literals and local functions. */
final class Closures {
  private final Body body;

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
              new NamedParameter(nameOf(parameter).text(), types.get(i), parameter.isRequired()));
        } else {
          positional.add(types.get(i));
          required += parameter.isRequired() ? 1 : 0;
        }
      }
      return new FunctionType(core, typeParameters, positional, required, named, returnType, false);
    }
  }

  Closures(Body body) {
    this.body = body;
  }

  Typed literal(Expression.FunctionLiteral node, DartType context) {
    Code.Function function = body.inNewScope(() -> inferLiteral(node, context));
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
      DartType counterpart = wanted == null ? null : counterpart(parameter, types.size(), wanted);
      types.add(
          parameter.type() != null
              ? body.resolve(parameter.type())
              : isInvalid ? context : inferredFrom(counterpart, body.core));
    }
    DartType returnContext =
        wanted != null ? wanted.returnType() : isInvalid ? context : UnknownType.INSTANCE;
    Results results = Results.inferred(body, node.body().marker(), returnContext);
    return function(
        new Header(typeParameters, node.parameters(), types), node.body(), results, node.offset());
  }

  /** The type that a function type has for the parameter at that index of a function literal. */
  static @Nullable DartType counterpart(Parameter parameter, int index, FunctionType context) {
    if (!parameter.isNamed()) {
      return index < context.positional().size() ? context.positional().get(index) : null;
    }
    NamedParameter named = context.named(nameOf(parameter).text());
    return named == null ? null : named.type();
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

  IrStatement declaration(Declaration.FunctionDeclaration node) {
    Annotations.check(body, node.metadata());
    Local local = body.locals.declaredFor(node.name());
    Code.Function function = body.inNewScope(() -> inferDeclaration(node, local));
    Variable variable = Objects.requireNonNull(local.definition).variable();
    FlowVariable complete = body.flow.newVariable(local.offset, function.type());
    body.flow.declare(complete, true);
    local.definition = new Local.Definition(variable, complete, true, false);
    return new IrStatement.Declare(variable, new IrExpression.Closure(function));
  }

  private Code.Function inferDeclaration(Declaration.FunctionDeclaration node, Local local) {
    List<TypeParameterElement> typeParameters = declareTypeParameters(node.typeParameters());
    List<DartType> types = new ArrayList<>();
    for (Parameter parameter : node.parameters()) {
      types.add(body.resolve(parameter.type()));
    }
    Header header = new Header(typeParameters, node.parameters(), types);
    // Inside the function itself, a return type that is yet to be inferred is dynamic.
    DartType returnType = body.resolve(node.returnType());
    body.locals.defineAssigned(local, header.returning(returnType, body.core), true);
    local.function = Formals.of(node.parameters(), body.scope);
    Results results =
        node.returnType() == null
            ? Results.inferred(body, node.body().marker(), UnknownType.INSTANCE)
            : Results.declared(body, node.body().marker(), returnType, local.offset);
    return function(header, node.body(), results, local.offset);
  }

  private List<TypeParameterElement> declareTypeParameters(
      List<TypeParameterDeclaration> declarations) {
    if (declarations.isEmpty()) {
      return List.of();
    }
    for (TypeParameterDeclaration declaration : declarations) {
      Annotations.check(body, Annotations.of(declaration));
    }
    return body.types().declareTypeParameters(declarations, body.scope);
  }

  private Code.Function function(Header header, FunctionBody code, Results results, int offset) {
    List<@Nullable IrExpression> defaults = new ArrayList<>();
    for (Parameter parameter : header.parameters()) {
      Annotations.check(body, parameter.metadata());
      defaults.add(defaultValue(parameter, header.types().get(defaults.size())));
    }
    FlowState outside = body.flow.enterDeferred(code);
    body.scope = new Scope(body.scope);
    List<IrParameter> parameters = new ArrayList<>();
    for (Parameter parameter : header.parameters()) {
      int index = parameters.size();
      Local local = body.locals.declare(nameOf(parameter));
      Variable variable =
          body.locals.defineAssigned(
              local, header.types().get(index), parameter.has(Modifier.FINAL));
      parameters.add(
          new IrParameter(
              variable, parameter.isNamed() ? local.name() : null, defaults.get(index)));
    }
    IrStatement lowered = FunctionContext.lower(body, code, results, offset);
    body.flow.resume(outside);
    return results.function(header.returning(results.returnType(), body.core), parameters, lowered);
  }

  private @Nullable IrExpression defaultValue(Parameter parameter, DartType type) {
    Formal formal = new Formal(parameter, body.scope);
    for (ShorthandPlaceDesign design : body.lookups.shorthandPlaces()) {
      design.checkLocalParameter(formal, body.types(), body.reporter());
    }
    Expression value = parameter.defaultValue();
    if (value != null && parameter.has(Modifier.REQUIRED)) {
      body.error(
          parameter.offset(), Kind.SYNTAX, "A required parameter cannot have a default value.");
    }
    if (value != null) {
      return body.constants.suspended(() -> DefaultValues.infer(body, value, type, formal)).code();
    }
    if (!parameter.isRequired() && !Types.isNullable(type)) {
      body.error(
          parameter.offset(),
          Kind.NOT_INITIALIZED,
          "The optional parameter '"
              + nameOf(parameter)
              + "' cannot be null, so it needs a default value.");
    }
    return null;
  }

  static Name nameOf(Parameter parameter) {
    return parameter.name() != null ? parameter.name() : new Name(parameter.offset(), "");
  }
}
