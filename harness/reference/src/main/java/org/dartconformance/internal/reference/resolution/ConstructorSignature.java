package org.dartconformance.internal.reference.resolution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/**
 * A constructor as it is reached through some receiver.
 *
 * @param type generic in whatever is left to inference
 * @param ownerArguments for the declaration that holds the constructor, in terms of those
 */
public record ConstructorSignature(
    ConstructorElement constructor, FunctionType type, List<DartType> ownerArguments) {

  /** Null if the constructor is an extension's, and cannot create the receiver's type. */
  public static @Nullable ConstructorSignature of(
      StaticReceiver receiver, ConstructorElement constructor) {
    InterfaceType type = receiver.type();
    if (type == null) {
      FunctionType generic = constructor.genericType();
      return new ConstructorSignature(
          constructor, generic, TypeParameterElement.typesOf(generic.typeParameters()));
    }
    if (constructor.owner() instanceof ExtensionElement extension) {
      List<DartType> holes = Collections.nCopies(receiver.open().size(), UnknownType.INSTANCE);
      DartType wanted = type.element() == type.core().nullClass() ? NullType.INSTANCE : type;
      return injected(
          constructor, extension, Substitution.of(receiver.open(), holes).apply(wanted));
    }
    List<TypeParameterElement> fresh = Substitution.freshCopies(receiver.open());
    InterfaceType created = Substitution.renaming(receiver.open(), fresh).apply(type);
    // VM: through an alias of `C?`, the call has the nullable type.
    FunctionType signature =
        created.substitution().apply(constructor.type()).withReturnType(created);
    return new ConstructorSignature(
        constructor, signature.withTypeParameters(fresh), created.arguments());
  }

  /** Fixes those of the extension's type arguments that make its on-type exactly {@code wanted}. */
  private static @Nullable ConstructorSignature injected(
      ConstructorElement constructor, ExtensionElement extension, DartType wanted) {
    GenericInference inference = new GenericInference(extension.typeParameters());
    inference.constrainReturn(extension.onType(), wanted);
    List<DartType> arguments = new ArrayList<>(inference.partial());
    AppliedExtension applied = new AppliedExtension(extension, arguments);
    if (!Subtyping.areMutualSubtypes(applied.onType(), wanted) || !applied.meetsBounds()) {
      return null;
    }
    List<TypeParameterElement> open = new ArrayList<>();
    for (TypeParameterElement parameter : extension.typeParameters()) {
      if (!Types.isKnown(arguments.get(parameter.index()))) {
        TypeParameterElement copy = parameter.copy();
        open.add(copy);
        arguments.set(parameter.index(), copy.type());
      }
    }
    Substitution substitution = Substitution.of(extension.typeParameters(), arguments);
    for (TypeParameterElement copy : open) {
      TypeParameterElement original = extension.typeParameters().get(copy.index());
      if (original.hasBound()) {
        copy.setBound(substitution.apply(original.bound()));
      }
    }
    return new ConstructorSignature(
        constructor, substitution.apply(constructor.type()).withTypeParameters(open), arguments);
  }

  /** The owner's type arguments, given those that were inferred for {@link #type}. */
  public List<DartType> ownerArgumentsFor(List<DartType> inferred) {
    return Substitution.of(type.typeParameters(), inferred).applyAll(ownerArguments);
  }
}
