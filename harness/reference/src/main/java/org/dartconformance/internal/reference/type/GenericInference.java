package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.ShippedFeature;

/**
 * Infers the type arguments of one invocation (type inference specification, "Constraint solving").
 * Callers speak in the declared type parameters; inside, fresh copies stand for them, so a
 * recursive call's arguments may mention the originals.
 */
public final class GenericInference {
  private final List<TypeParameterElement> variables;
  private final Substitution toVariables;
  private final ConstraintGatherer gatherer;
  private final List<DartType> solution;
  private final boolean usesBounds;

  /** Whether a parameter has an invalid type, which may stand for one that mentions a variable. */
  private boolean hasLostConstraints;

  /** Inference as today's language does it. */
  public GenericInference(List<TypeParameterElement> parameters) {
    this(parameters, Features.SHIPPED);
  }

  /** Inference as a library with these features does it. */
  public GenericInference(List<TypeParameterElement> parameters, Features features) {
    variables = Substitution.freshCopies(parameters);
    toVariables = Substitution.renaming(parameters, variables);
    usesBounds = features.has(ShippedFeature.INFERENCE_USING_BOUNDS);
    gatherer = new ConstraintGatherer(variables, usesBounds);
    solution = new ArrayList<>(Collections.nCopies(parameters.size(), UnknownType.INSTANCE));
  }

  /** Demands {@code returnType <: context}; says whether that can hold. */
  public boolean constrainReturn(DartType returnType, DartType context) {
    return gatherer.match(toVariables.apply(returnType), context);
  }

  /** Demands {@code argumentType <: parameterType}; says whether that can hold. */
  public boolean constrainArgument(DartType argumentType, DartType parameterType) {
    hasLostConstraints |= Types.containsInvalid(parameterType);
    return gatherer.match(argumentType, toVariables.apply(parameterType));
  }

  /** The solution so far, which may have holes. An argument without holes is fixed from now on. */
  public List<DartType> partial() {
    solve(false);
    return List.copyOf(solution);
  }

  /** The final type arguments. The caller still has to check them against their bounds. */
  public List<DartType> finish() {
    solve(true);
    if (hasLostConstraints) {
      solution.replaceAll(type -> type == UnknownType.INSTANCE ? InvalidType.INSTANCE : type);
    }
    List<DartType> arguments = DefaultTypes.complete(variables, solution);
    arguments.replaceAll(Types::demote);
    return arguments;
  }

  private void solve(boolean grounded) {
    for (int i = 0; i < variables.size(); i++) {
      if (!isFixed(i)) {
        solution.set(i, solveFor(i, grounded));
      }
    }
  }

  /**
   * VM: with a declared variance, the context guides the arguments, which may still improve on it.
   */
  private boolean isFixed(int index) {
    return Types.isKnown(solution.get(index)) && !variables.get(index).hasDeclaredVariance();
  }

  private DartType solveFor(int index, boolean grounded) {
    TypeParameterElement variable = variables.get(index);
    DartType lower = merged(index, true);
    DartType upper = merged(index, false);
    boolean preferUpper = variable.variance() == Variance.CONTRAVARIANT;
    DartType choice = choose(lower, upper, preferUpper, false);
    if (!grounded && !Types.isKnown(choice)) {
      return choice;
    }

    if (variable.hasBound()) {
      if (usesBounds && lower != UnknownType.INSTANCE) {
        gatherer.match(lower, variable.bound());
      }
      lower = merged(index, true);
      upper =
          Bounds.lower(
              merged(index, false), Substitution.of(variables, solution).apply(variable.bound()));
    }
    return Types.demote(choose(lower, upper, preferUpper, grounded));
  }

  private DartType choose(DartType lower, DartType upper, boolean preferUpper, boolean grounded) {
    DartType first = preferUpper ? upper : lower;
    DartType second = preferUpper ? lower : upper;
    if (Types.isKnown(first)) {
      return first;
    }
    if (Types.isKnown(second)) {
      return second;
    }
    DartType schema = first != UnknownType.INSTANCE ? first : second;
    if (!grounded || schema == UnknownType.INSTANCE) {
      return schema;
    }
    CoreTypes core = variables.get(0).core();
    return schema == lower ? Closure.least(schema, core) : Closure.greatest(schema, core);
  }

  private DartType merged(int index, boolean lower) {
    DartType merged = UnknownType.INSTANCE;
    for (ConstraintGatherer.Constraint constraint : gatherer.constraints()) {
      if (constraint.variable() == index && constraint.isLower() == lower) {
        merged =
            lower
                ? Bounds.upper(merged, constraint.type())
                : Bounds.lower(merged, constraint.type());
      }
    }
    return merged;
  }
}
