package org.dartconformance.internal.reference.inference.context;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.table.Trait;
import org.dartconformance.internal.reference.type.Closure;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.VoidType;
import org.jspecify.annotations.Nullable;

/**
 * Tracks whether code has to be constant, and whether {@code const} is implied in it (language
 * specification, "Constant Contexts").
 */
public final class ConstantContexts {
  /** What is asked of the code. */
  private enum Demand {
    NONE,
    /** It may have to be constant later: an initializer that a const constructor runs. */
    POTENTIAL,
    /** It must be constant, and say {@code const} itself. */
    REQUIRED,
    /** It stands in a constant context. */
    IMPLIED
  }

  private final CodeEnvironment env;
  private Demand demand = Demand.NONE;

  public ConstantContexts(CodeEnvironment env) {
    this.env = env;
  }

  /** Infers code in a constant context. */
  public Typed implied(int offset, Supplier<Typed> inference) {
    return constant(Demand.IMPLIED, offset, inference);
  }

  /** Infers code that must be constant, such as a default value. */
  public Typed required(int offset, Supplier<Typed> inference) {
    return constant(Demand.REQUIRED, offset, inference);
  }

  /** Infers code that a const constructor may run. */
  public <T> T potential(Supplier<T> inference) {
    return under(Demand.POTENTIAL, inference);
  }

  /** Infers a function's body, on which the surrounding code makes no demand. */
  public <T> T suspended(Supplier<T> inference) {
    return under(Demand.NONE, inference);
  }

  /** Infers a constructor call or a collection literal, which is constant only if said to be. */
  public Typed creation(
      boolean saysConst, int offset, DartType context, Function<DartType, Typed> inference) {
    if (saysConst || demand == Demand.IMPLIED) {
      DartType closed = withoutTypeVariables(context);
      return implied(offset, () -> inference.apply(closed));
    }
    Typed created = inference.apply(context);
    return demand == Demand.REQUIRED && !created.isInvalid()
        ? notConstant(offset, "A creation without 'const'")
        : created;
  }

  /**
   * Infers a constructor call. VM: its front end leaves a type variable in the bound of a generic
   * function type in its context, so that a constant which needs it is an error.
   */
  public Typed construction(int offset, DartType context, Function<DartType, Typed> inference) {
    boolean keepsContext =
        demand == Demand.IMPLIED && Types.contains(context, ConstantContexts::hasOpenBound);
    return creation(
        false, offset, context, closed -> inference.apply(keepsContext ? context : closed));
  }

  private static boolean hasOpenBound(DartType type) {
    return type instanceof FunctionType function
        && Types.hasFreeVariables(
            FunctionType.of(function.core(), VoidType.INSTANCE)
                .withTypeParameters(function.typeParameters()));
  }

  /** Infers a constructor call that says {@code new}. */
  public Typed fresh(int offset, Supplier<Typed> inference) {
    if (!mustBeConstant()) {
      return inference.get();
    }
    suspended(inference);
    return notConstant(offset, "A 'new' expression");
  }

  /** Marks the place of code that the constant evaluator may have to report on. */
  public Typed locate(Typed value, int offset) {
    boolean needed = demand != Demand.NONE && value.code() != IrExpression.INVALID;
    return needed ? value.withCode(new IrExpression.Located(offset, value.code())) : value;
  }

  /** The code inside the marks that {@link #locate} has put around it. */
  public static IrExpression withoutOffsets(IrExpression code) {
    return code instanceof IrExpression.Located located ? withoutOffsets(located.value()) : code;
  }

  private boolean mustBeConstant() {
    return demand == Demand.REQUIRED || demand == Demand.IMPLIED;
  }

  private Typed notConstant(int offset, String what) {
    return env.error(offset, Kind.NOT_CONSTANT, what + " is not a constant expression.");
  }

  private Typed constant(Demand inner, int offset, Supplier<Typed> inference) {
    Typed value = under(inner, inference);
    if (mustBeConstant()) {
      return value;
    }
    IrExpression.Const constant = new IrExpression.Const(env.file(), offset, value.code());
    env.findings().later(constants -> constants.check(constant));
    return value.withCode(constant);
  }

  private <T> T under(Demand inner, Supplier<T> inference) {
    Demand outer = demand;
    demand = inner;
    boolean wasConstant = env.uses().setAmbient(Trait.CONSTANT, mustBeConstant());
    T result = inference.get();
    demand = outer;
    env.uses().setAmbient(Trait.CONSTANT, wasConstant);
    return result;
  }

  /** A constant cannot depend on a type variable, so it has to fit every value of one. */
  private static DartType withoutTypeVariables(DartType context) {
    if (!Types.hasFreeVariables(context)) {
      return context;
    }
    List<TypeParameterElement> free = new ArrayList<>();
    List<TypeParameterElement> bound = new ArrayList<>();
    Types.contains(
        context,
        part -> {
          if (part instanceof FunctionType function) {
            bound.addAll(function.typeParameters());
          } else if (part instanceof TypeParameterType variable
              && !bound.contains(variable.element())) {
            free.add(variable.element());
          }
          return false;
        });
    return Closure.least(context, free);
  }

  /** The static or top-level variable that this code reads, if that is all it does. */
  public static @Nullable VariableElement variableReadBy(IrExpression code) {
    return code instanceof IrExpression.Get get && get.target() instanceof Target.Static target
        ? target.member().variable()
        : null;
  }
}
