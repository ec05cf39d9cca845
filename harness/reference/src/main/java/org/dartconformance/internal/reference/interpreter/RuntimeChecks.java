package org.dartconformance.internal.reference.interpreter;

import java.util.List;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DefaultTypes;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.DartThrow;
import org.dartconformance.internal.reference.value.Null;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.dartconformance.internal.reference.value.TypeValue;
import org.jspecify.annotations.Nullable;

/**
 * The type checks of a running program: casts, null checks, covariance checks and the arguments of
 * dynamic calls (Specification, "Type Cast", "Covariant Parameters" and "Binding Actuals to
 * Formals").
 *
 * <p>VM: the wording of the errors.
 */
final class RuntimeChecks {
  private final Isolate isolate;

  RuntimeChecks(Isolate isolate) {
    this.isolate = isolate;
  }

  Object cast(Object value, DartType type, boolean explicit) {
    if (!isolate.types.isInstance(value, type)) {
      throw typeError(
          mismatch(isolate.types.typeOf(value), type) + (explicit ? " in type cast" : ""));
    }
    return value;
  }

  Object notNull(Object value) {
    if (value == Null.VALUE) {
      throw typeError("Null check operator used on a null value");
    }
    return value;
  }

  /**
   * The caller-side check on the result of a member whose type is not covariant in its class's type
   * parameters, such as a field {@code void Function(T) f}.
   */
  Object covariantResult(Object value, DartType type, String member, LibraryElement caller) {
    if (!isolate.types.isInstance(value, type)) {
      String mismatch = mismatch(isolate.types.typeOf(value), type);
      for (RuntimeDesign design : caller.features().designs(RuntimeDesign.class)) {
        mismatch = design.describeFailedCallerCheck(mismatch, member);
      }
      throw typeError(mismatch);
    }
    return value;
  }

  /** The callee's checks on an instance member's covariant parameters and type parameters. */
  void covariantArguments(FunctionElement member, TypeEnvironment types, Actuals actuals) {
    bounds(member.typeParameters(), actuals.types(), types);
    List<ParameterElement> parameters = member.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      ParameterElement parameter = parameters.get(i);
      Object value = parameter.isChecked() ? argumentFor(parameter, actuals) : null;
      if (value != null) {
        argument(value, types.map(parameter.type()), parameter.name());
      }
    }
  }

  static @Nullable Object argumentFor(ParameterElement parameter, Actuals actuals) {
    if (parameter.isNamed()) {
      return actuals.named().get(parameter.name());
    }
    return parameter.index() < actuals.positional().size()
        ? actuals.positional().get(parameter.index())
        : null;
  }

  /** Whether a function of this type can take so many arguments with these names. */
  static boolean fitShape(FunctionType type, Actuals actuals) {
    int count = actuals.positional().size();
    if (count < type.requiredCount() || count > type.positional().size()) {
      return false;
    }
    int known = 0;
    for (NamedParameter parameter : type.named()) {
      if (actuals.named().containsKey(parameter.name())) {
        known++;
      } else if (parameter.required()) {
        return false;
      }
    }
    return known == actuals.named().size()
        && (actuals.types().isEmpty() || actuals.types().size() == type.typeParameters().size());
  }

  /** Checks the arguments of a dynamic call whose shape fits, and supplies its type arguments. */
  Actuals dynamicArguments(Callable callee, Actuals given) {
    FunctionType generic = callee.signature();
    List<TypeParameterElement> parameters = generic.typeParameters();
    Actuals actuals = given;
    if (generic.isGeneric() && given.types().isEmpty()) {
      actuals =
          given.withTypes(
              TypeEnvironment.EMPTY.mapAll(DefaultTypes.instantiateToBound(parameters)));
    }
    TypeEnvironment types = TypeEnvironment.EMPTY.with(parameters, actuals.types());
    bounds(parameters, actuals.types(), types);
    for (int i = 0; i < actuals.positional().size(); i++) {
      argument(
          actuals.positional().get(i),
          types.map(generic.positional().get(i)),
          callee.parameterName(i));
    }
    for (NamedParameter parameter : generic.named()) {
      Object value = actuals.named().get(parameter.name());
      if (value != null) {
        argument(value, types.map(parameter.type()), parameter.name());
      }
    }
    return actuals;
  }

  void bounds(
      List<TypeParameterElement> parameters, List<DartType> arguments, TypeEnvironment types) {
    for (int i = 0; i < parameters.size(); i++) {
      DartType bound = types.map(parameters.get(i).bound());
      if (!Subtyping.isSubtypeAtRunTime(arguments.get(i), bound)) {
        throw typeError(
            mismatch(arguments.get(i), bound) + " of '" + parameters.get(i).name() + "'");
      }
      DartType staticBound = parameters.get(i).staticBound();
      if (staticBound != null) {
        argument(new TypeValue(arguments.get(i)), types.map(staticBound), parameters.get(i).name());
      }
    }
  }

  private void argument(Object value, DartType type, String name) {
    if (!isolate.types.isInstance(value, type)) {
      throw typeError(mismatch(isolate.types.typeOf(value), type) + " of '" + name + "'");
    }
  }

  private String mismatch(DartType actual, DartType expected) {
    return "type '"
        + isolate.describe(actual)
        + "' is not a subtype of type '"
        + isolate.describe(expected)
        + "'";
  }

  private DartThrow typeError(String message) {
    return isolate.error("_TypeError", message);
  }
}
