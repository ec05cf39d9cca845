package org.dartconformance.internal.reference.inference.invocation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.resolution.ContextTypeDesign;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/**
 * Infers the arguments of one call, and with them the type arguments that it omits: first from the
 * context, then from the arguments, with function literals last so that they gain from the others.
 */
final class ArgumentInference {
  private final CodeEnvironment env;
  private final ShorthandPlaces shorthandPlaces;
  private final Coercions coercions;
  private final Callee callee;
  private final Call call;
  private final List<TypeParameterElement> typeParameters;
  private final List<DartType> parameters;
  private final int[] positions;
  private final List<Typed> values;
  private final @Nullable GenericInference inference;
  private List<DartType> solution;

  /** The written type arguments are null if they are omitted. */
  ArgumentInference(
      CodeEnvironment env,
      ShorthandPlaces shorthandPlaces,
      Coercions coercions,
      Callee callee,
      Call call,
      @Nullable List<DartType> written) {
    this.env = env;
    this.shorthandPlaces = shorthandPlaces;
    this.coercions = coercions;
    this.callee = callee;
    this.call = call;
    FunctionType type = callee.type();
    typeParameters = type.typeParameters();
    parameters = InvocationInferrer.parameterTypes(type, call);
    positions = call.positions();
    values = new ArrayList<>(Collections.nCopies(parameters.size(), Typed.INVALID));
    if (written != null || !type.isGeneric()) {
      inference = null;
      solution = written != null ? written : List.of();
    } else {
      inference = new GenericInference(typeParameters, env.features());
      if (call.context() != UnknownType.INSTANCE && call.context() != DynamicType.INSTANCE) {
        inference.constrainReturn(type.returnType(), call.context());
      }
      solution = inference.partial();
    }
  }

  /** The arguments in source order, not yet coerced to the final parameter types. */
  List<Typed> inferArguments() {
    boolean defers = env.features().has(ShippedFeature.HORIZONTAL_INFERENCE);
    List<Integer> deferred = new ArrayList<>(0);
    for (int i = 0; i < parameters.size(); i++) {
      if (defers && call.arguments().get(i).functionLiteral() != null) {
        deferred.add(i);
      } else {
        infer(i);
      }
    }
    if (inference == null) {
      deferred.forEach(this::infer);
    } else if (!deferred.isEmpty()) {
      List<List<Integer>> stages =
          new ArgumentStages(call.arguments(), parameters, typeParameters).of(deferred);
      for (int stage = 0; stage < stages.size(); stage++) {
        solution = stage == 0 ? solution : inference.partial();
        stages.get(stage).forEach(this::infer);
      }
    }
    return values;
  }

  /** The type arguments, once the arguments have been inferred. */
  List<DartType> typeArguments() {
    return inference == null ? solution : inference.finish();
  }

  private void infer(int index) {
    Actual argument = call.arguments().get(index);
    DartType parameter = parameters.get(index);
    consultDesigns(argument, index);
    DartType context = Substitution.of(typeParameters, solution).apply(parameter);
    Typed value = coercions.asFunction(argument.infer(context), context, argument.valueOffset());
    values.set(index, value);
    if (inference != null) {
      inference.constrainArgument(value.type(), parameter);
    }
  }

  private void consultDesigns(Actual argument, int index) {
    Expression expression = argument.expression();
    if (expression == null) {
      return;
    }
    Formal formal = callee.formals().at(positions[index], argument.name());
    shorthandPlaces.redirectArgument(expression, formal);
    if (inference != null) {
      for (ContextTypeDesign design : env.lookups().contextTypes()) {
        design.seeArgument(
            expression, formal, parameters.get(index), typeParameters, env.reporter());
      }
    }
  }
}
