package org.dartconformance.internal.reference.constant;

import java.util.List;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.value.TypeEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * A torn-off constructor. Two are equal if they have one constructor and one type, which is how an
 * alias that only renames a class gives the class's own tear-off.
 *
 * @param typeArguments for the constructor's owner, in terms of the type parameters of {@code type}
 */
public record ConstructorFunction(
    ConstructorElement constructor, FunctionType type, List<DartType> typeArguments) {
  /** The value of a tear-off expression. */
  public static ConstructorFunction of(
      IrExpression.ConstructorTearOff node, TypeEnvironment types) {
    FunctionType type = (FunctionType) types.map(node.type());
    Substitution renaming =
        Substitution.renaming(node.type().typeParameters(), type.typeParameters());
    List<DartType> arguments = types.mapAll(renaming.applyAll(node.target().typeArguments()));
    return new ConstructorFunction(node.target().constructor(), type, arguments);
  }

  /**
   * Whether this generic tear-off is the owner's own, and not a new function that an alias with
   * other type parameters has made (constructor tear-offs specification, "Tearing off constructors
   * from type aliases").
   */
  public boolean isOwners() {
    List<TypeParameterElement> owners = constructor.owner().typeParameters();
    return typeArguments.equals(TypeParameterElement.typesOf(type.typeParameters()))
        && Substitution.of(owners, typeArguments)
            .applyAll(TypeParameterElement.boundsOf(owners))
            .equals(TypeParameterElement.boundsOf(type.typeParameters()));
  }

  /** This with its own type parameters replaced. */
  public ConstructorFunction instantiate(List<DartType> arguments) {
    TypeEnvironment types = TypeEnvironment.EMPTY.with(type.typeParameters(), arguments);
    FunctionType instantiated = (FunctionType) types.map(type.withTypeParameters(List.of()));
    return new ConstructorFunction(constructor, instantiated, types.mapAll(typeArguments));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConstructorFunction that
        && constructor == that.constructor
        && type.equals(that.type)
        && (type.isGeneric() || typeArguments.equals(that.typeArguments));
  }

  @Override
  public int hashCode() {
    return constructor.hashCode();
  }
}
