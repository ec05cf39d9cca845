package org.dartconformance.internal.reference.value;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.FutureOrType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.Normalizer;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.TypeMapper;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.Variance;
import org.jspecify.annotations.Nullable;

/**
 * Binds type variables to types. Mapping a static type through it gives the run-time type: with no
 * free variable, with extension types erased, and normalised (Specification, "Actual Types").
 */
public final class TypeEnvironment extends TypeMapper {
  /** Binds nothing. */
  public static final TypeEnvironment EMPTY = new TypeEnvironment(null, null, List.of(), List.of());

  private final @Nullable TypeEnvironment outer;
  private final @Nullable InterfaceType receiver;
  private final List<TypeParameterElement> parameters;
  private final List<DartType> arguments;

  private TypeEnvironment(
      @Nullable TypeEnvironment outer,
      @Nullable InterfaceType receiver,
      List<TypeParameterElement> parameters,
      List<DartType> arguments) {
    this.outer = outer;
    this.receiver = receiver;
    this.parameters = parameters;
    this.arguments = arguments;
  }

  /** Binds the type parameters of every class that a receiver of this run-time type implements. */
  public static TypeEnvironment ofReceiver(InterfaceType type) {
    return new TypeEnvironment(null, type, List.of(), List.of());
  }

  /** This with more type parameters, bound to run-time types. */
  public TypeEnvironment with(List<TypeParameterElement> more, List<DartType> values) {
    return more.isEmpty() ? this : new TypeEnvironment(this, receiver, more, values);
  }

  /** The run-time types of these static ones. */
  public List<DartType> mapAll(List<DartType> types) {
    return types.isEmpty() ? types : mapAll(types, Variance.COVARIANT);
  }

  @Override
  protected @Nullable DartType replace(DartType part, Variance position) {
    if (part instanceof InterfaceType named) {
      if (named.isExtensionType()) {
        return withQuestionOf(part, map(named.representationType()));
      }
      return named.arguments().isEmpty() ? part : null;
    }
    if (part instanceof TypeParameterType variable) {
      DartType value = valueOf(variable.element());
      if (value == null && isBoundedByNever(variable)) {
        value = NeverType.INSTANCE;
      }
      return value == null ? null : withQuestionOf(part, value);
    }
    if (part instanceof FutureOrType) {
      return Normalizer.normalize(mapParts(part, position));
    }
    if (part instanceof FunctionType function && shadows(function)) {
      List<TypeParameterElement> fresh = Substitution.freshCopies(function.typeParameters());
      FunctionType renamed = function.instantiate(TypeParameterElement.typesOf(fresh));
      return mapParts(renamed.withTypeParameters(fresh), position);
    }
    return null;
  }

  /** The normal form of {@code X extends Never} is {@code Never}. */
  private static boolean isBoundedByNever(TypeParameterType variable) {
    DartType bound = variable.element().bound();
    return bound == NeverType.INSTANCE
        || (bound instanceof TypeParameterType outer
            && !outer.hasQuestion()
            && isBoundedByNever(outer));
  }

  /**
   * Whether the type parameters that a function type declares are bound here as well, as when
   * {@code f<T>} mentions {@code f} in its own body.
   */
  private boolean shadows(FunctionType function) {
    return function.isGeneric() && valueOf(function.typeParameters().get(0)) != null;
  }

  private static DartType withQuestionOf(DartType original, DartType type) {
    return original.hasQuestion() && !Types.isNullable(type) ? type.nullable() : type;
  }

  private @Nullable DartType valueOf(TypeParameterElement parameter) {
    for (TypeEnvironment link = this; link != null; link = link.outer) {
      int index = link.parameters.indexOf(parameter);
      if (index >= 0) {
        return link.arguments.get(index);
      }
    }
    if (receiver == null || !(parameter.owner() instanceof ClassElement owner)) {
      return null;
    }
    if (owner == receiver.element()) {
      return receiver.arguments().get(parameter.index());
    }
    InterfaceType supertype = Hierarchy.supertypesOf(receiver.element()).get(owner);
    return supertype == null ? null : map(supertype.arguments().get(parameter.index()));
  }

  /** The types that a constructor sees, given the arguments for its type variables. */
  public static TypeEnvironment ofConstructor(
      ConstructorElement constructor, List<DartType> arguments) {
    TypeEnvironment types = EMPTY.with(constructor.typeVariables(), arguments);
    return constructor.isGeneric() && constructor.returnType() instanceof InterfaceType created
        ? types.with(created.element().typeParameters(), types.mapAll(created.arguments()))
        : types;
  }
}
