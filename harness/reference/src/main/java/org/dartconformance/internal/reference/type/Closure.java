package org.dartconformance.internal.reference.type;

import java.util.List;
import java.util.function.Predicate;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.jspecify.annotations.Nullable;

/**
 * The least and greatest closures: a type with holes, or some type variables, taken out (type
 * inference specification, "Type variable elimination" and "Type schema elimination").
 */
public final class Closure extends TypeMapper {
  private final Predicate<DartType> eliminated;
  private final DartType top;

  private Closure(Predicate<DartType> eliminated, DartType top) {
    this.eliminated = eliminated;
    this.top = top;
  }

  /** The greatest type that fits a context type. */
  public static DartType greatest(DartType schema, CoreTypes core) {
    return greatest(schema, core.nullableObject());
  }

  /** The greatest type that fits a context type, with {@code top} for its covariant holes. */
  public static DartType greatest(DartType schema, DartType top) {
    return ofHoles(top).map(schema, Variance.COVARIANT);
  }

  /** The least supertype of all instantiations of these type parameters. */
  public static DartType greatest(DartType type, List<TypeParameterElement> parameters) {
    return parameters.isEmpty() ? type : ofVariables(parameters).map(type, Variance.COVARIANT);
  }

  /** The least type that fits a context type. */
  public static DartType least(DartType schema, CoreTypes core) {
    return ofHoles(core.nullableObject()).map(schema, Variance.CONTRAVARIANT);
  }

  /** The greatest subtype of all instantiations of these type parameters. */
  public static DartType least(DartType type, List<TypeParameterElement> parameters) {
    return parameters.isEmpty() ? type : ofVariables(parameters).map(type, Variance.CONTRAVARIANT);
  }

  private static Closure ofHoles(DartType top) {
    return new Closure(part -> part == UnknownType.INSTANCE, top);
  }

  private static Closure ofVariables(List<TypeParameterElement> parameters) {
    return new Closure(
        part ->
            part instanceof TypeParameterType variable && parameters.contains(variable.element()),
        parameters.get(0).core().nullableObject());
  }

  @Override
  protected @Nullable DartType replace(DartType part, Variance position) {
    DartType greatest;
    if (eliminated.test(part)) {
      greatest = top;
    } else if (part instanceof FunctionType function && hasEliminatedBound(function)) {
      greatest = function.core().functionType();
    } else {
      return null;
    }
    DartType closed = position == Variance.CONTRAVARIANT ? NeverType.INSTANCE : greatest;
    return part.hasQuestion() ? closed.nullable() : closed;
  }

  private boolean hasEliminatedBound(FunctionType function) {
    for (TypeParameterElement parameter : function.typeParameters()) {
      if (Types.contains(parameter.bound(), eliminated)) {
        return true;
      }
    }
    return false;
  }
}
