package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.TypeMapper;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.Variance;
import org.jspecify.annotations.Nullable;

/** Checks type arguments against the bounds of their parameters. */
public final class BoundChecker {
  private final Reporter reporter;
  private final Features features;

  public BoundChecker(Reporter reporter, Features features) {
    this.reporter = reporter;
    this.features = features;
  }

  /** Whether each argument is a subtype of its parameter's bound. */
  public static boolean satisfies(List<TypeParameterElement> parameters, List<DartType> arguments) {
    return firstViolation(parameters, arguments) < 0;
  }

  /** Checks the written or inferred arguments of an invocation, a creation or a supertype. */
  public void checkArguments(
      List<TypeParameterElement> parameters, List<DartType> arguments, int offset) {
    checkNoGenericFunction(arguments, offset);
    int violation = firstViolation(parameters, arguments);
    if (violation >= 0) {
      report(parameters, arguments, violation, offset);
    } else {
      checkStaticRequirements(parameters, arguments, offset);
    }
  }

  /** Checks a type, which may also be super-bounded: too general in its covariant places. */
  void checkWellBounded(
      DeclaredElement generic, List<DartType> arguments, boolean written, int offset) {
    checkNoGenericFunction(arguments, offset);
    List<TypeParameterElement> parameters = generic.typeParameters();
    int violation = firstViolation(parameters, arguments);
    if (violation < 0 && written) {
      checkStaticRequirements(parameters, arguments, offset);
    } else if (violation >= 0 && !isSuperBounded(generic, arguments)) {
      report(parameters, arguments, violation, offset);
    }
  }

  /** Checks what the designs demand of each argument besides its bound. */
  public void checkStaticRequirements(
      List<TypeParameterElement> parameters, List<DartType> arguments, int offset) {
    List<TypeArgumentDesign> designs = features.knownDesigns(TypeArgumentDesign.class);
    Substitution substitution = Substitution.of(parameters, arguments);
    for (int i = 0; i < parameters.size(); i++) {
      if (!Types.containsInvalid(arguments.get(i))) {
        for (TypeArgumentDesign design : designs) {
          design.checkTypeArgument(
              parameters.get(i), arguments.get(i), substitution, reporter, offset);
        }
      }
    }
  }

  /** Before Dart 2.14, a generic function type could be neither a type argument nor a bound. */
  public void checkNoGenericFunction(List<DartType> types, int offset) {
    if (features.has(ShippedFeature.GENERIC_METADATA)) {
      return;
    }
    for (DartType type : types) {
      if (type instanceof FunctionType function && function.isGeneric()) {
        reporter.error(
            offset,
            Kind.TYPE_ARGUMENTS,
            "Before Dart 2.14, the generic function type '"
                + type
                + "' can be neither a type argument nor a bound.");
      }
    }
  }

  private static int firstViolation(
      List<TypeParameterElement> parameters, List<DartType> arguments) {
    Substitution substitution = Substitution.of(parameters, arguments);
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).hasBound()
          && !Subtyping.isSubtype(
              arguments.get(i), substitution.apply(parameters.get(i).bound()))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isSuperBounded(DeclaredElement generic, List<DartType> arguments) {
    if (generic instanceof ClassElement type && type.isExtensionType()) {
      return false;
    }
    TypeMapper swap =
        new TypeMapper() {
          @Override
          protected @Nullable DartType replace(DartType part, Variance position) {
            if (part instanceof FunctionType function && function.alias() != null) {
              return function.alias().map(this, position, part.hasQuestion());
            }
            if (position == Variance.CONTRAVARIANT) {
              return Types.isBottom(part) ? generic.core().nullableObject() : null;
            }
            return Types.isTop(part) ? NeverType.INSTANCE : null;
          }
        };
    List<DartType> swapped = new ArrayList<>();
    for (TypeParameterElement parameter : generic.typeParameters()) {
      Variance variance =
          generic instanceof TypeAliasElement alias
              ? alias.varianceOf(parameter)
              : parameter.variance();
      swapped.add(swap.map(arguments.get(parameter.index()), variance));
    }
    return satisfies(generic.typeParameters(), swapped);
  }

  private void report(
      List<TypeParameterElement> parameters, List<DartType> arguments, int index, int offset) {
    TypeParameterElement parameter = parameters.get(index);
    reporter.error(
        offset,
        Kind.BOUND_VIOLATION,
        "The type argument '"
            + arguments.get(index)
            + "' is not a subtype of '"
            + parameter.bound()
            + "', the bound of '"
            + parameter.name()
            + "'.");
  }
}
