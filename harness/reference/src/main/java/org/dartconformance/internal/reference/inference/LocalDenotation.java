package org.dartconformance.internal.reference.inference;

import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.flow.FlowVariable;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.resolution.ContextTypeDesign;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/** A use of a local variable or function. */
final class LocalDenotation extends Denotation {
  private final Local local;

  LocalDenotation(Body body, int offset, Local local) {
    super(body, offset);
    this.local = local;
  }

  @Override
  Typed read() {
    Local.Definition definition = definition();
    if (definition == null) {
      return Typed.INVALID;
    }
    FlowVariable variable = definition.flow();
    if (lacksValue(definition)) {
      return body.error(
          offset,
          Kind.NOT_INITIALIZED,
          "'" + local.name() + "' has to be assigned before it is used.");
    }
    IrExpression code =
        local.constant != null ? local.constant : new IrExpression.Read(definition.variable());
    return new Typed(
        code,
        body.flow.typeOf(variable),
        body.flow.read(variable),
        body.flow.conditionIn(variable));
  }

  private boolean lacksValue(Local.Definition definition) {
    if (definition.isLate()) {
      return body.flow.isUnassigned(definition.flow());
    }
    return !body.flow.isAssigned(definition.flow())
        && (definition.isFinal() || !Types.isNullable(definition.type()));
  }

  /** Null after an error. */
  private Local.@Nullable Definition definition() {
    if (local.conflict != null) {
      body.error(offset, Kind.INVALID_PATTERN, local.conflict);
      return null;
    }
    if (local.definition == null) {
      body.error(
          offset, Kind.UNDEFINED_NAME, "'" + local.name() + "' is used before it is declared.");
    }
    return local.definition;
  }

  @Override
  Denotation call(Call call) {
    Formals formals = local.function;
    if (formals == null) {
      return super.call(call);
    }
    Typed function = value();
    return result(
        call,
        function.type() instanceof FunctionType type
            ? body.invocations.apply(function.code(), new Callee(type, formals), call)
            : body.invocations.invalid(call));
  }

  @Override
  Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    Local.Definition definition = definition();
    if (definition == null) {
      return Assignable.INVALID;
    }
    if (local.isInGuard) {
      return notAssignable("In its own guard, the pattern variable '" + local.name() + "'");
    }
    FlowVariable variable = definition.flow();
    boolean mayBeAssigned =
        definition.isLate() ? !body.flow.isAssigned(variable) : body.flow.isUnassigned(variable);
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
    public Typed infer(Body body, Expression value) {
      DartType promoted = body.flow.typeOf(definition.flow());
      for (ContextTypeDesign design : body.lookups.contextTypes()) {
        design.seeAssignment(value, type(), promoted, body.core, body.reporter());
      }
      return body.expressions.infer(value, promoted);
    }

    @Override
    public IrExpression write(Typed value) {
      body.flow.write(
          definition.flow(), value.isInvalid() ? type() : value.type(), value.branches());
      return new IrExpression.Write(definition.variable(), value.code());
    }
  }
}
