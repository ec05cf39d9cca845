package org.dartconformance.internal.reference.resolution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.library.BoundChecker;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.NeverType;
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
 * @param ownerArguments for the constructor's type variables, in terms of those
 */
public record ConstructorSignature(
    ConstructorElement constructor, FunctionType type, List<DartType> ownerArguments) {

  /** Null if the constructor is injected or generic, and cannot create the receiver's type. */
  public static @Nullable ConstructorSignature of(
      StaticReceiver receiver, ConstructorElement constructor) {
    InterfaceType type = receiver.type();
    if (type == null) {
      FunctionType generic = constructor.genericType();
      return new ConstructorSignature(
          constructor, generic, TypeParameterElement.typesOf(generic.typeParameters()));
    }
    if (hasOwnTypeArguments(constructor)) {
      return creating(constructor, writtenType(receiver));
    }
    List<TypeParameterElement> fresh = Substitution.freshCopies(receiver.open());
    InterfaceType created = Substitution.renaming(receiver.open(), fresh).apply(type);
    // VM: through an alias of `C?`, the call has the nullable type.
    FunctionType signature =
        created.substitution().apply(constructor.type()).withReturnType(created);
    return new ConstructorSignature(
        constructor, signature.withTypeParameters(fresh), created.arguments());
  }

  /** Whether the constructor's type variables are other than those of the class that it creates. */
  public static boolean hasOwnTypeArguments(ConstructorElement constructor) {
    return constructor.isGeneric() || constructor.owner() instanceof ExtensionElement;
  }

  /** The type that the receiver asks for, with holes for what it leaves open. */
  public static DartType writtenType(StaticReceiver receiver) {
    InterfaceType type = receiver.type();
    if (type == null) {
      return UnknownType.INSTANCE;
    }
    List<DartType> holes = Collections.nCopies(receiver.open().size(), UnknownType.INSTANCE);
    return type.element() == type.core().nullClass()
        ? NullType.INSTANCE
        : Substitution.of(receiver.open(), holes).apply(type);
  }

  /** This with all its type variables given. */
  public static ConstructorSignature instantiated(
      ConstructorElement constructor, List<DartType> arguments) {
    return new ConstructorSignature(
        constructor,
        Substitution.of(constructor.typeVariables(), arguments).apply(constructor.type()),
        arguments);
  }

  /** Infers with {@code wanted} as the context (generic constructors draft, "Type inference"). */
  private static @Nullable ConstructorSignature creating(
      ConstructorElement constructor, DartType wanted) {
    List<TypeParameterElement> variables = constructor.typeVariables();
    GenericInference inference = new GenericInference(variables);
    inference.constrainReturn(constructor.returnType(), wanted);
    List<DartType> arguments = new ArrayList<>(inference.partial());
    DartType created = Substitution.of(variables, arguments).apply(constructor.returnType());
    // For `Map<int, int>.f` with `K extends String`, inference gives Never; the draft, an error.
    boolean fellToNever =
        arguments.contains(NeverType.INSTANCE) && !Subtyping.isSubtype(wanted, created);
    if (fellToNever
        || !Subtyping.isSubtype(created, wanted)
        || !BoundChecker.satisfies(variables, arguments)) {
      return null;
    }
    List<TypeParameterElement> open = new ArrayList<>();
    for (TypeParameterElement parameter : variables) {
      if (!Types.isKnown(arguments.get(parameter.index()))) {
        TypeParameterElement copy = parameter.copy();
        open.add(copy);
        arguments.set(parameter.index(), copy.type());
      }
    }
    Substitution substitution = Substitution.of(variables, arguments);
    for (TypeParameterElement copy : open) {
      TypeParameterElement original = variables.get(copy.index());
      if (original.hasBound()) {
        copy.setBound(substitution.apply(original.bound()));
      }
      if (original.staticBound() != null) {
        copy.setStaticBound(substitution.apply(original.staticBound()));
      }
    }
    return new ConstructorSignature(
        constructor, substitution.apply(constructor.type()).withTypeParameters(open), arguments);
  }

  /**
   * Whether the type arguments that the receiver has are only an upper limit of what this creates.
   */
  public boolean isNarrowerThan(StaticReceiver receiver) {
    if (!hasOwnTypeArguments(constructor)) {
      return false;
    }
    List<DartType> holes = Collections.nCopies(type.typeParameters().size(), UnknownType.INSTANCE);
    return !Subtyping.isSubtype(writtenType(receiver), type.instantiate(holes).returnType());
  }

  /** The owner's type arguments, given those that were inferred for {@link #type}. */
  public List<DartType> ownerArgumentsFor(List<DartType> inferred) {
    return Substitution.of(type.typeParameters(), inferred).applyAll(ownerArguments);
  }
}
