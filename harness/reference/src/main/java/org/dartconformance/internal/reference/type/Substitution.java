package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.jspecify.annotations.Nullable;

/** Replaces type parameters by types, without capturing variables. */
public final class Substitution extends TypeMapper {
  /** Replaces nothing. */
  public static final Substitution EMPTY = new Substitution(List.of(), List.of());

  private final List<TypeParameterElement> parameters;
  private final List<DartType> arguments;

  private Substitution(List<TypeParameterElement> parameters, List<DartType> arguments) {
    this.parameters = parameters;
    this.arguments = arguments;
  }

  /** Replaces each parameter by the argument at its index. */
  public static Substitution of(List<TypeParameterElement> parameters, List<DartType> arguments) {
    return parameters.isEmpty() ? EMPTY : new Substitution(parameters, arguments);
  }

  /** Replaces one list of type parameters by another. */
  public static Substitution renaming(
      List<TypeParameterElement> from, List<TypeParameterElement> to) {
    return from.isEmpty() ? EMPTY : new Substitution(from, TypeParameterElement.typesOf(to));
  }

  /** New type parameters like these, whose bounds refer to the new ones. */
  public static List<TypeParameterElement> freshCopies(List<TypeParameterElement> parameters) {
    return freshCopies(
        parameters,
        TypeParameterElement.boundsOf(parameters),
        TypeParameterElement.staticBoundsOf(parameters));
  }

  static List<TypeParameterElement> freshCopies(
      List<TypeParameterElement> parameters, List<DartType> bounds, List<DartType> staticBounds) {
    List<TypeParameterElement> copies = new ArrayList<>(parameters.size());
    for (TypeParameterElement parameter : parameters) {
      copies.add(parameter.copy());
    }
    Substitution renaming = renaming(parameters, copies);
    int nextStatic = 0;
    for (int i = 0; i < copies.size(); i++) {
      TypeParameterElement original = parameters.get(i);
      if (original.hasBound() || bounds.get(i) != original.bound()) {
        copies.get(i).setBound(renaming.apply(bounds.get(i)));
      }
      if (original.staticBound() != null) {
        copies.get(i).setStaticBound(renaming.apply(staticBounds.get(nextStatic++)));
      }
    }
    return copies;
  }

  public DartType apply(DartType type) {
    return parameters.isEmpty() ? type : map(type);
  }

  public FunctionType apply(FunctionType type) {
    return (FunctionType) apply((DartType) type);
  }

  public InterfaceType apply(InterfaceType type) {
    return (InterfaceType) apply((DartType) type);
  }

  public List<DartType> applyAll(List<DartType> types) {
    return parameters.isEmpty() ? types : mapAll(types, Variance.COVARIANT);
  }

  @Override
  protected @Nullable DartType replace(DartType part, Variance position) {
    if (part instanceof TypeParameterType variable) {
      int index = parameters.indexOf(variable.element());
      if (index < 0) {
        return null;
      }
      return variable.hasQuestion() ? arguments.get(index).nullable() : arguments.get(index);
    }
    if (part instanceof FunctionType function
        && function.isGeneric()
        && interferesWith(function.typeParameters())) {
      List<TypeParameterElement> fresh = freshCopies(function.typeParameters());
      return mapParts(
          function.instantiate(TypeParameterElement.typesOf(fresh)).withTypeParameters(fresh),
          position);
    }
    return null;
  }

  /** Whether these binders shadow a replaced parameter or would capture part of an argument. */
  private boolean interferesWith(List<TypeParameterElement> binders) {
    for (DartType argument : arguments) {
      if (Types.mentions(argument, binders)) {
        return true;
      }
    }
    return parameters.contains(binders.get(0));
  }
}
