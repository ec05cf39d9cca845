package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Cancellation;
import org.jspecify.annotations.Nullable;

/** Rebuilds a type with some of its parts replaced. Parts that do not change are shared. */
public abstract class TypeMapper {
  /** What stands for this part, or null to look inside it. */
  protected abstract @Nullable DartType replace(DartType part, Variance position);

  /** Maps a whole type. */
  public final DartType map(DartType type) {
    return map(type, Variance.COVARIANT);
  }

  /** Maps a type that stands in the given position. */
  public final DartType map(DartType type, Variance position) {
    Cancellation.poll();

    DartType replacement = replace(type, position);
    return replacement != null ? replacement : mapParts(type, position);
  }

  /** Maps what is inside a type, without offering the type itself for replacement. */
  protected final DartType mapParts(DartType type, Variance position) {
    if (type instanceof InterfaceType named) {
      return mapInterface(named, position);
    }
    if (type instanceof FunctionType function) {
      return mapFunction(function, position);
    }
    if (type instanceof FutureOrType futureOr) {
      DartType argument = map(futureOr.argument(), position);
      return argument == futureOr.argument()
          ? type
          : new FutureOrType(futureOr.core(), argument, type.hasQuestion());
    }
    if (type instanceof RecordType record) {
      List<DartType> fields = record.fieldTypes();
      List<DartType> mapped = mapAll(fields, position);
      return mapped == fields ? type : record.withFieldTypes(mapped);
    }
    if (type instanceof TypeParameterType variable && variable.promotedBound() != null) {
      DartType bound = map(variable.promotedBound(), position);
      return bound == variable.promotedBound()
          ? type
          : new TypeParameterType(variable.element(), bound, type.hasQuestion());
    }
    return type;
  }

  /** Maps each type; gives back the same list if none changes. */
  public final List<DartType> mapAll(List<DartType> types, Variance position) {
    List<DartType> result = types;
    for (int i = 0; i < types.size(); i++) {
      result = with(types, result, i, map(types.get(i), position));
    }
    return result;
  }

  private DartType mapInterface(InterfaceType type, Variance position) {
    List<DartType> arguments = type.arguments();
    List<DartType> result = arguments;
    for (int i = 0; i < arguments.size(); i++) {
      Variance declared = type.element().typeParameters().get(i).variance();
      result = with(arguments, result, i, map(arguments.get(i), position.compose(declared)));
    }
    return result == arguments
        ? type
        : new InterfaceType(type.element(), result, type.hasQuestion());
  }

  private DartType mapFunction(FunctionType type, Variance position) {
    List<TypeParameterElement> typeParameters = mapBounds(type.typeParameters());
    FunctionType source =
        typeParameters == type.typeParameters()
            ? type
            : type.instantiate(TypeParameterElement.typesOf(typeParameters));
    List<DartType> positional = mapAll(source.positional(), position.flip());
    List<NamedParameter> named = source.named();
    for (int i = 0; i < named.size(); i++) {
      NamedParameter parameter = named.get(i);
      DartType mapped = map(parameter.type(), position.flip());
      named =
          with(
              source.named(),
              named,
              i,
              mapped == parameter.type() ? parameter : parameter.withType(mapped));
    }
    DartType returnType = map(source.returnType(), position);
    if (source == type
        && positional == type.positional()
        && named == type.named()
        && returnType == type.returnType()) {
      return type;
    }
    return new FunctionType(
        type.core(),
        typeParameters,
        positional,
        type.requiredCount(),
        named,
        returnType,
        type.hasQuestion());
  }

  /** The same type parameters if no bound changes, or else fresh ones with the mapped bounds. */
  private List<TypeParameterElement> mapBounds(List<TypeParameterElement> parameters) {
    if (parameters.isEmpty()) {
      return parameters;
    }
    List<DartType> bounds = TypeParameterElement.boundsOf(parameters);
    List<DartType> mapped = mapAll(bounds, Variance.INVARIANT);
    List<DartType> staticBounds = TypeParameterElement.staticBoundsOf(parameters);
    List<DartType> mappedStatic = mapAll(staticBounds, Variance.INVARIANT);
    return mapped == bounds && mappedStatic == staticBounds
        ? parameters
        : Substitution.freshCopies(parameters, mapped, mappedStatic);
  }

  private static <T> List<T> with(List<T> original, List<T> current, int index, T value) {
    if (value == original.get(index)) {
      return current;
    }
    List<T> result = current == original ? new ArrayList<>(original) : current;
    result.set(index, value);
    return result;
  }
}
