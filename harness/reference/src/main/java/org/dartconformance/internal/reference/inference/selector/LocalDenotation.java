package org.dartconformance.internal.reference.inference.selector;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.flow.FlowVariable;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.Callee;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.resolution.ContextTypeDesign;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * A use of a local variable or function (null safety specification, "Local variables and definite
 * (un)assignment").
 */
final class LocalDenotation extends Denotation {
  private final InvocationInferrer invocations;
  private final Local local;

  LocalDenotation(
      InvocationInferrer invocations, ValueSelectors valueSelectors, int offset, Local local) {
    super(valueSelectors, offset);
    this.invocations = invocations;
    this.local = local;
  }

  @Override
  public Typed read() {
    Local.Definition definition = definition();
    if (definition == null) {
      return Typed.INVALID;
    }
    FlowVariable variable = definition.flow();
    if (lacksValue(definition)) {
      return env.error(
          offset,
          Kind.NOT_INITIALIZED,
          "'" + local.name() + "' has to be assigned before it is used.");
    }
    IrExpression code =
        local.constant != null ? local.constant : new IrExpression.Read(definition.variable());
    return new Typed(
        code,
        env.flow().typeOf(variable),
        env.flow().read(variable),
        env.flow().conditionIn(variable));
  }

  private boolean lacksValue(Local.Definition definition) {
    if (definition.isLate()) {
      return env.flow().isUnassigned(definition.flow());
    }
    return !env.flow().isAssigned(definition.flow())
        && (definition.isFinal() || !Types.isNullable(definition.type()));
  }

  /** Null after an error. */
  private Local.@Nullable Definition definition() {
    if (local.conflict != null) {
      env.error(offset, Kind.INVALID_PATTERN, local.conflict);
      return null;
    }
    if (local.definition == null) {
      env.error(
          offset, Kind.UNDEFINED_NAME, "'" + local.name() + "' is used before it is declared.");
    }
    return local.definition;
  }

  @Override
  public Denotation call(Call call) {
    Formals formals = local.function;
    if (formals == null) {
      return super.call(call);
    }
    Typed function = value();
    return result(
        call,
        function.type() instanceof FunctionType type
            ? invocations.apply(function.code(), new Callee(type, formals), call)
            : invocations.invalid(call));
  }

  @Override
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    Local.Definition definition = definition();
    if (definition == null) {
      return Assignable.INVALID;
    }
    if (local.isInGuard) {
      return notAssignable("In its own guard, the pattern variable '" + local.name() + "'");
    }
    if (local.isInPrimaryInitializer) {
      return notAssignable(
          "In an initializer, the primary constructor's parameter '" + local.name() + "'");
    }
    FlowVariable variable = definition.flow();
    boolean mayBeAssigned =
        definition.isLate() ? !env.flow().isAssigned(variable) : env.flow().isUnassigned(variable);
    if (definition.isFinal() && !mayBeAssigned) {
      return notAssignable("'" + local.name() + "' is final and may have a value already, so it");
    }
    return new VariableTarget(definition);
  }

  private final class VariableTarget implements Assignable {
    private final Local.Definition definition;

    VariableTarget(Local.Definition definition) {
      this.definition = definition;
    }

    @Override
    public Typed read() {
      return LocalDenotation.this.read();
    }

    @Override
    public DartType type() {
      return definition.type();
    }

    @Override
    public DartType contextOf(Expression value, ShorthandPlaces shorthandPlaces) {
      DartType promoted = env.flow().typeOf(definition.flow());
      for (ContextTypeDesign design : env.lookups().contextTypes()) {
        design.seeAssignment(value, type(), promoted, env.core(), env.reporter());
      }
      return promoted;
    }

    @Override
    public IrExpression write(Typed value) {
      env.write(definition.flow(), type(), value, value.branches());
      return new IrExpression.Write(definition.variable(), value.code());
    }
  }
}
