package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A function type. Two are equal if they differ only in the names of their type parameters.
 *
 * @param requiredCount how many of the positional parameters are required
 * @param named kept sorted by name
 * @param alias plays no part in equality, and is lost when any part of the type is replaced
 */
public record FunctionType(
    CoreTypes core,
    List<TypeParameterElement> typeParameters,
    List<DartType> positional,
    int requiredCount,
    List<NamedParameter> named,
    DartType returnType,
    boolean hasQuestion,
    @Nullable AliasUse alias)
    implements DartType {
  /** Sorts the named parameters. */
  public FunctionType {
    if (named.size() > 1) {
      named = new ArrayList<>(named);
      Collections.sort(named);
    }
  }

  /** A type that is not written through an alias. */
  public FunctionType(
      CoreTypes core,
      List<TypeParameterElement> typeParameters,
      List<DartType> positional,
      int requiredCount,
      List<NamedParameter> named,
      DartType returnType,
      boolean hasQuestion) {
    this(core, typeParameters, positional, requiredCount, named, returnType, hasQuestion, null);
  }

  /** A non-generic type with required positional parameters only. */
  public static FunctionType of(CoreTypes core, DartType returnType, DartType... parameters) {
    return new FunctionType(
        core, List.of(), List.of(parameters), parameters.length, List.of(), returnType, false);
  }

  /** The type of a function with these parameters. */
  public static FunctionType of(
      CoreTypes core,
      List<TypeParameterElement> typeParameters,
      List<ParameterElement> parameters,
      DartType returnType) {
    List<DartType> positional = new ArrayList<>(parameters.size());
    List<NamedParameter> named = new ArrayList<>(0);
    int requiredCount = 0;
    for (ParameterElement parameter : parameters) {
      if (parameter.isNamed()) {
        named.add(new NamedParameter(parameter.name(), parameter.type(), parameter.isRequired()));
      } else {
        positional.add(parameter.type());
        requiredCount += parameter.isRequired() ? 1 : 0;
      }
    }
    return new FunctionType(
        core, typeParameters, positional, requiredCount, named, returnType, false);
  }

  /** Whether this has type parameters. */
  public boolean isGeneric() {
    return !typeParameters.isEmpty();
  }

  /** The named parameter of this name. */
  public @Nullable NamedParameter named(String name) {
    for (NamedParameter parameter : named) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    return null;
  }

  /** The non-generic type that results from passing these type arguments. */
  public FunctionType instantiate(List<DartType> arguments) {
    return isGeneric()
        ? Substitution.of(typeParameters, arguments).apply(withTypeParameters(List.of()))
        : this;
  }

  /** The same signature, binding these type parameters instead. Nothing is substituted. */
  public FunctionType withTypeParameters(List<TypeParameterElement> parameters) {
    return new FunctionType(
        core, parameters, positional, requiredCount, named, returnType, hasQuestion);
  }

  /** The same type, noting how it was written. */
  public FunctionType writtenAs(AliasUse use) {
    return new FunctionType(
        core, typeParameters, positional, requiredCount, named, returnType, hasQuestion, use);
  }

  /** The same parameters with another return type. */
  public FunctionType withReturnType(DartType type) {
    return new FunctionType(
        core, typeParameters, positional, requiredCount, named, type, hasQuestion);
  }

  @Override
  public FunctionType nullable() {
    return new FunctionType(
        core, typeParameters, positional, requiredCount, named, returnType, true, alias);
  }

  @Override
  public FunctionType withoutQuestion() {
    return hasQuestion
        ? new FunctionType(
            core, typeParameters, positional, requiredCount, named, returnType, false)
        : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Cancellation.poll();

    if (!(other instanceof FunctionType that)
        || hasQuestion != that.hasQuestion
        || requiredCount != that.requiredCount
        || typeParameters.size() != that.typeParameters.size()) {
      return false;
    }
    Substitution renaming = Substitution.renaming(that.typeParameters, typeParameters);
    for (int i = 0; i < typeParameters.size(); i++) {
      TypeParameterElement mine = typeParameters.get(i);
      TypeParameterElement theirs = that.typeParameters.get(i);
      DartType staticBound = theirs.staticBound();
      if (!mine.bound().equals(renaming.apply(theirs.bound()))
          || !Objects.equals(
              mine.staticBound(), staticBound == null ? null : renaming.apply(staticBound))) {
        return false;
      }
    }
    FunctionType renamed = that.instantiate(TypeParameterElement.typesOf(typeParameters));
    return returnType.equals(renamed.returnType)
        && positional.equals(renamed.positional)
        && named.equals(renamed.named);
  }

  @Override
  public int hashCode() {
    Cancellation.poll();

    int shape = positional.size() * 31 + named.hashCode();
    return isGeneric() ? shape : (shape * 31 + positional.hashCode()) * 31 + returnType.hashCode();
  }

  @Override
  public String toString() {
    return TypePrinter.print(this);
  }
}
