package org.dartconformance.internal.reference.inference.invocation;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.library.MissingMembers;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.UnknownType;

/**
 * Infers the arguments and type arguments of a call, and checks them against the parameters
 * (language specification, "Binding Actuals to Formals").
 */
public final class InvocationInferrer {
  private final CodeEnvironment env;
  private final ShorthandPlaces shorthandPlaces;
  private final WrittenTypes writtenTypes;
  private final Coercions coercions;

  /**
   * A call after inference.
   *
   * @param type its static type
   * @param fits whether the number and names of the arguments are right
   */
  public record Applied(IrArguments arguments, DartType type, boolean fits) {}

  public InvocationInferrer(
      CodeEnvironment env,
      ShorthandPlaces shorthandPlaces,
      WrittenTypes writtenTypes,
      Coercions coercions) {
    this.env = env;
    this.shorthandPlaces = shorthandPlaces;
    this.writtenTypes = writtenTypes;
    this.coercions = coercions;
  }

  /** Calls a member. */
  public Typed call(Target target, Callee callee, Call call) {
    Applied applied = infer(callee, call);
    return new Typed(
        applied.fits() ? new IrExpression.Call(target, applied.arguments()) : IrExpression.INVALID,
        applied.type());
  }

  /** Calls a function value. */
  public Typed apply(IrExpression function, Callee callee, Call call) {
    Applied applied = infer(callee, call);
    return new Typed(
        applied.fits()
            ? new IrExpression.Apply(function, applied.arguments(), false)
            : IrExpression.INVALID,
        applied.type());
  }

  /** The arguments of a dynamic call. */
  public IrArguments unchecked(Call call) {
    checkNamesDiffer(call);
    List<DartType> types = writtenTypes.resolveAll(call.typeArguments());
    List<IrArguments.Argument> values = new ArrayList<>(call.arguments().size());
    for (Actual argument : call.arguments()) {
      Typed value = coercions.use(argument.infer(UnknownType.INSTANCE), argument.valueOffset());
      values.add(new IrArguments.Argument(argument.name(), value.code()));
    }
    return new IrArguments(types, values);
  }

  /** Finds the errors within the arguments of a call whose callee has an error. */
  public Typed invalid(Call call) {
    writtenTypes.resolveAll(call.typeArguments());
    for (Actual argument : call.arguments()) {
      argument.infer(InvalidType.INSTANCE);
    }
    return Typed.INVALID;
  }

  public Applied infer(Callee callee, Call call) {
    FunctionType generic = callee.type();
    List<TypeParameterElement> parameters = generic.typeParameters();
    List<DartType> written =
        call.typeArguments().isEmpty()
            ? null
            : writtenTypes.typeArguments(call.typeArguments(), parameters.size(), call.offset());
    ArgumentInference inference =
        new ArgumentInference(env, shorthandPlaces, coercions, callee, call, written);
    List<Typed> values = inference.inferArguments();
    List<DartType> types = inference.typeArguments();
    FunctionType signature = generic.instantiate(types);
    boolean fits = checkNamesDiffer(call) && checkShape(callee, signature, call);
    List<IrArguments.Argument> arguments = new ArrayList<>(values.size());
    List<DartType> expected = parameterTypes(signature, call);
    for (int i = 0; i < values.size(); i++) {
      Actual argument = call.arguments().get(i);
      Typed value =
          fits
              ? coercions.assign(values.get(i), expected.get(i), argument.valueOffset())
              : Typed.INVALID;
      arguments.add(new IrArguments.Argument(argument.name(), value.code()));
    }
    if (fits) {
      writtenTypes.checkBounds(parameters, types, call.offset());
    }
    return new Applied(
        new IrArguments(types, arguments),
        fits ? signature.returnType() : InvalidType.INSTANCE,
        fits);
  }

  /** For each argument the type of its parameter, which is invalid if there is none. */
  static List<DartType> parameterTypes(FunctionType signature, Call call) {
    List<DartType> types = new ArrayList<>(call.arguments().size());
    int position = 0;
    for (Actual argument : call.arguments()) {
      if (argument.name() == null) {
        types.add(Callee.parameterType(signature, position++));
      } else {
        NamedParameter parameter = signature.named(argument.name());
        types.add(parameter == null ? InvalidType.INSTANCE : parameter.type());
      }
    }
    return types;
  }

  private boolean checkNamesDiffer(Call call) {
    List<String> seen = new ArrayList<>(0);
    for (Actual argument : call.arguments()) {
      String name = argument.name();
      if (name != null && seen.contains(name)) {
        return mismatch(argument.offset(), "The argument '" + name + "' is passed twice.");
      } else if (name != null) {
        seen.add(name);
      }
    }
    return true;
  }

  private boolean checkShape(Callee callee, FunctionType signature, Call call) {
    int count = call.positionalCount();
    if (count < signature.requiredCount() || count > signature.positional().size()) {
      String limit =
          count < signature.requiredCount()
              ? "at least " + signature.requiredCount()
              : "at most " + signature.positional().size();
      return mismatch(
          callee,
          call.listOffset(),
          "Expected " + limit + " positional arguments, not " + count + ".");
    }
    List<String> passed = new ArrayList<>(0);
    for (Actual argument : call.arguments()) {
      String name = argument.name();
      if (name != null && signature.named(name) == null) {
        return mismatch(callee, argument.offset(), "There is no parameter named '" + name + "'.");
      } else if (name != null) {
        passed.add(name);
      }
    }
    for (NamedParameter parameter : signature.named()) {
      if (parameter.required() && !passed.contains(parameter.name())) {
        return mismatch(
            callee, call.listOffset(), "The argument '" + parameter.name() + "' is required.");
      }
    }
    return true;
  }

  private boolean mismatch(Callee callee, int offset, String message) {
    ExecutableElement declaration = callee.declaration();
    List<String> replacements =
        declaration == null ? List.of() : MissingMembers.replacementsOf(declaration, env.library());
    env.error(offset, new Failure(Kind.ARGUMENT_MISMATCH, message).unless(replacements));
    return false;
  }

  private boolean mismatch(int offset, String message) {
    env.error(offset, Kind.ARGUMENT_MISMATCH, message);
    return false;
  }
}
