package org.dartconformance.internal.reference.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.natives.Natives;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.NativeCall;
import org.dartconformance.internal.reference.value.NativeFunction;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.TypeEnvironment;

/**
 * Binds arguments to parameters and runs a function's body (Specification, "Function Invocation"
 * and "Binding Actuals to Formals").
 */
final class FunctionInvoker {
  private static final Slot<NativeFunction> NATIVE = new Slot<>();

  private final Isolate isolate;

  FunctionInvoker(Isolate isolate) {
    this.isolate = isolate;
  }

  /** Calls a top-level or static function or accessor. */
  Object callStatic(FunctionElement function, Actuals actuals) {
    VariableElement variable = function.variable();
    if (variable != null && !variable.isExternal()) {
      return isolate.storage.accessStatic(variable, actuals);
    }
    if (function.origin() == Origin.DESIGN) {
      return runAddedMember(function, actuals);
    }
    TypeEnvironment types = TypeEnvironment.EMPTY.with(function.typeParameters(), actuals.types());
    return run(new Frame(isolate, function, types, Null.VALUE, null), function, actuals);
  }

  /** Runs a function, method, accessor or factory in a frame that has its type arguments. */
  Object run(Frame frame, ExecutableElement member, Actuals actuals) {
    return member.isExternal()
        ? runExternal(member, frame.receiver, actuals)
        : run(frame, (Code.Function) isolate.code.codeOf(member), actuals);
  }

  Object run(Frame frame, Code.Function function, Actuals actuals) {
    bind(frame, function.parameters(), actuals);
    if (function.mode() != Code.Mode.SYNC) {
      return Coroutine.start(frame, function);
    }
    return StatementExecutor.executeBody(
        new ExpressionEvaluator(frame), Objects.requireNonNull(function.body()));
  }

  /** Declares the parameters. Every call of Dart code passes here, so the depth is checked too. */
  void bind(Frame frame, List<IrParameter> parameters, Actuals actuals) {
    isolate.limits.checkDepth(isolate);
    for (int i = 0; i < parameters.size(); i++) {
      IrParameter parameter = parameters.get(i);
      Object value = null;
      if (parameter.name() != null) {
        value = actuals.named().get(parameter.name());
      } else if (i < actuals.positional().size()) {
        value = actuals.positional().get(i);
      }
      frame.declare(
          parameter.variable(), value != null ? value : defaultOf(parameter, frame.member));
    }
  }

  private Object defaultOf(IrParameter parameter, MemberElement member) {
    IrExpression value = parameter.defaultValue();
    return value == null
        ? Null.VALUE
        : new ExpressionEvaluator(
                new Frame(isolate, member, TypeEnvironment.EMPTY, Null.VALUE, null))
            .evaluate(value);
  }

  /** A value for each parameter of a member that has no body, in the order declared. */
  List<Object> withDefaults(ExecutableElement member, Actuals actuals) {
    if (actuals.positional().size() == member.parameters().size()) {
      return actuals.positional();
    }
    Code code = isolate.code.codeOf(member);
    List<IrParameter> parameters =
        code instanceof Code.Function function
            ? function.parameters()
            : ((Code.Generative) code).parameters();
    List<Object> values = new ArrayList<>();
    for (ParameterElement parameter : member.parameters()) {
      Object value = RuntimeChecks.argumentFor(parameter, actuals);
      values.add(value != null ? value : defaultOf(parameters.get(parameter.index()), member));
    }
    return values;
  }

  Object runExternal(ExecutableElement member, Object receiver, Actuals actuals) {
    if (!member.library().isPlatform()) {
      throw isolate.error(
          "NoSuchMethodError._",
          "The external member '" + member.qualifiedName() + "' has no implementation.");
    }
    isolate.limits.checkDepth(isolate);
    isolate.limits.enter();
    try {
      return nativeOf(member)
          .call(new NativeCall(isolate, receiver, actuals.types(), withDefaults(member, actuals)));
    } finally {
      isolate.limits.leave();
    }
  }

  private static NativeFunction nativeOf(ExecutableElement member) {
    NativeFunction function = NATIVE.get(member);
    if (function == null) {
      String name = member.name().isEmpty() ? "new" : member.memberName().toString();
      String key = member.container() == null ? name : member.container().name() + "." + name;
      function = InterpreterNatives.find(key);
      function = function != null ? function : Natives.find(key);
      if (function == null) {
        throw new UnsupportedConstruct("the core member " + key);
      }
      NATIVE.set(member, function);
    }
    return function;
  }

  private Object runAddedMember(FunctionElement function, Actuals actuals) {
    RuntimeDesign author = RuntimeDesign.AUTHOR.get(function);
    List<RuntimeDesign> designs =
        author != null
            ? List.of(author)
            : function.library().features().designs(RuntimeDesign.class);
    for (RuntimeDesign design : designs) {
      Object result = design.runAddedMember(isolate, function, actuals, isolate.constants::valueOf);
      if (result != null) {
        return result;
      }
    }
    throw new IllegalStateException("No design runs " + function.qualifiedName());
  }
}
