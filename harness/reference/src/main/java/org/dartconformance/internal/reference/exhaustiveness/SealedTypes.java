package org.dartconformance.internal.reference.exhaustiveness;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Erasure;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.TypeMapper;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Variance;
import org.jspecify.annotations.Nullable;

/** The subtypes that together make up a sealed type. */
final class SealedTypes {
  private SealedTypes() {}

  static List<DartType> subtypesOf(InterfaceType sealed) {
    List<DartType> subtypes = new ArrayList<>();
    for (ClassElement subclass : sealed.element().sealedSubtypes()) {
      if (subclass.isExtensionType()) {
        // It has no objects of its own.
        continue;
      }
      if (subclass.typeParameters().isEmpty()) {
        if (Subtyping.isSubtypeAtRunTime(subclass.thisType(), overapproximate(sealed))) {
          subtypes.add(subclass.thisType());
        }
      } else if (passesParametersOn(subclass, sealed)) {
        subtypes.add(new InterfaceType(subclass, sealed.arguments()));
      } else {
        subtypes.add(overapproximate(subclass.thisType()));
      }
    }
    return subtypes;
  }

  /**
   * Whether the subclass gives the sealed class just its own parameters, and can take these
   * arguments.
   */
  private static boolean passesParametersOn(ClassElement subclass, InterfaceType sealed) {
    InterfaceType instance = Hierarchy.asInstanceOf(subclass.thisType(), sealed.element());
    if (instance == null || !instance.arguments().equals(subclass.thisType().arguments())) {
      return false;
    }
    Substitution arguments = Substitution.of(subclass.typeParameters(), sealed.arguments());
    return subclass.typeParameters().stream()
        .allMatch(
            each ->
                Subtyping.isSubtype(arguments.apply(each.type()), arguments.apply(each.bound())));
  }

  /** A type that holds the values of this one, whatever its type variables stand for. */
  static DartType overapproximate(DartType type) {
    return new TypeMapper() {
      private final Set<TypeParameterElement> expanding = new HashSet<>();
      private final Set<TypeParameterElement> bound = new HashSet<>();

      @Override
      protected @Nullable DartType replace(DartType part, Variance position) {
        if (part instanceof FunctionType function) {
          bound.addAll(function.typeParameters());
        }
        if (!(part instanceof TypeParameterType variable) || bound.contains(variable.element())) {
          return null;
        }
        DartType widest =
            position == Variance.CONTRAVARIANT ? NeverType.INSTANCE : widen(variable.element());
        return part.hasQuestion() ? widest.nullable() : widest;
      }

      private DartType widen(TypeParameterElement parameter) {
        if (!expanding.add(parameter)) {
          return parameter.core().nullableObject();
        }
        DartType widest = map(Erasure.erase(parameter.bound()));
        expanding.remove(parameter);
        return widest;
      }
    }.map(type);
  }
}
