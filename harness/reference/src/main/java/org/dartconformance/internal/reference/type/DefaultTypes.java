package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.jspecify.annotations.Nullable;

/**
 * Instantiation to bound: the type arguments that stand in where none are written or inferred
 * (language specification, "Instantiation to Bound").
 */
public final class DefaultTypes {
  private DefaultTypes() {}

  /** The raw type of a class, such as {@code List<dynamic>}. */
  public static InterfaceType rawType(ClassElement element) {
    return new InterfaceType(element, instantiateToBound(element.typeParameters()));
  }

  /** The default type arguments of a class, function or extension. */
  public static List<DartType> instantiateToBound(List<TypeParameterElement> parameters) {
    return complete(parameters, Collections.nCopies(parameters.size(), UnknownType.INSTANCE));
  }

  /** The default type arguments of an alias, whose parameters vary as its right-hand side says. */
  public static List<DartType> instantiateToBound(TypeAliasElement alias) {
    List<Variance> variances = new ArrayList<>();
    for (TypeParameterElement parameter : alias.typeParameters()) {
      variances.add(alias.varianceOf(parameter));
    }
    return complete(
        alias.typeParameters(),
        Collections.nCopies(variances.size(), UnknownType.INSTANCE),
        variances);
  }

  /** Replaces each argument that is just {@code _} by its default. */
  public static List<DartType> complete(
      List<TypeParameterElement> parameters, List<DartType> partial) {
    List<Variance> variances = new ArrayList<>();
    for (TypeParameterElement parameter : parameters) {
      variances.add(parameter.variance());
    }
    return complete(parameters, partial, variances);
  }

  private static List<DartType> complete(
      List<TypeParameterElement> parameters, List<DartType> partial, List<Variance> variances) {
    List<DartType> arguments = new ArrayList<>(partial);
    BitSet open = new BitSet();
    for (int i = 0; i < parameters.size(); i++) {
      if (partial.get(i) == UnknownType.INSTANCE) {
        open.set(i);
        arguments.set(
            i, parameters.get(i).hasBound() ? parameters.get(i).bound() : DynamicType.INSTANCE);
      }
    }
    BitSet[] reaches = dependencies(parameters, arguments, open);
    for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
      List<DartType> cuts = TypeParameterElement.typesOf(parameters);
      for (int j = 0; j < parameters.size(); j++) {
        if (reaches[i].get(j) && reaches[j].get(i)) {
          cuts.set(j, DynamicType.INSTANCE);
        }
      }
      arguments.set(i, replace(arguments.get(i), variances.get(i), parameters, cuts, open));
    }
    // With the cycles cut, each round settles at least one more argument.
    for (int round = 0; round < parameters.size(); round++) {
      for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
        arguments.set(i, replace(arguments.get(i), variances.get(i), parameters, arguments, open));
      }
    }
    return arguments;
  }

  /** For each open argument, the parameters that it depends on, directly or not. */
  private static BitSet[] dependencies(
      List<TypeParameterElement> parameters, List<DartType> arguments, BitSet open) {
    BitSet[] reaches = new BitSet[parameters.size()];
    for (int i = 0; i < reaches.length; i++) {
      reaches[i] = new BitSet();
      for (int j = 0; open.get(i) && j < reaches.length; j++) {
        reaches[i].set(j, Types.mentions(arguments.get(i), List.of(parameters.get(j))));
      }
    }
    for (int via = 0; via < reaches.length; via++) {
      for (BitSet from : reaches) {
        if (from.get(via)) {
          from.or(reaches[via]);
        }
      }
    }
    return reaches;
  }

  /** Substitutes, but puts {@code Never} for an open parameter in a contravariant position. */
  private static DartType replace(
      DartType type,
      Variance start,
      List<TypeParameterElement> parameters,
      List<DartType> values,
      BitSet open) {
    return new TypeMapper() {
      @Override
      protected @Nullable DartType replace(DartType part, Variance position) {
        if (part instanceof FunctionType function && function.alias() != null) {
          return function.alias().map(this, position, part.hasQuestion());
        }
        int index =
            part instanceof TypeParameterType variable
                ? parameters.indexOf(variable.element())
                : -1;
        if (index < 0 || values.get(index) == parameters.get(index).type()) {
          return null;
        }
        DartType value =
            open.get(index) && position == Variance.CONTRAVARIANT
                ? NeverType.INSTANCE
                : values.get(index);
        return part.hasQuestion() ? value.nullable() : value;
      }
    }.map(type, start);
  }
}
