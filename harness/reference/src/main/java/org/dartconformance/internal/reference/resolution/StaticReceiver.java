package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Substitution;
import org.jspecify.annotations.Nullable;

/**
 * The {@code C} of {@code C.m}.
 *
 * @param type what a constructor has to create; null if {@code C} is an extension
 * @param open the type parameters in {@code type} that are left to inference
 */
public record StaticReceiver(
    ContainerElement declaration, @Nullable InterfaceType type, List<TypeParameterElement> open) {

  /** A declaration's name, with no type arguments. */
  public static StaticReceiver of(ContainerElement declaration) {
    InterfaceType type = declaration instanceof ClassElement named ? named.thisType() : null;
    return new StaticReceiver(declaration, type, declaration.typeParameters());
  }

  /** A type in which nothing is left to inference. */
  public static StaticReceiver of(InterfaceType type) {
    return new StaticReceiver(type.element(), type, List.of());
  }

  /** This with the type arguments that a context type determines, and holes for the others. */
  public StaticReceiver in(DartType context) {
    if (type == null) {
      return this;
    }
    GenericInference inference = new GenericInference(open);
    inference.constrainReturn(type, context);
    return of(Substitution.of(open, inference.partial()).apply(type));
  }
}
