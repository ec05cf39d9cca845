package org.dartconformance.internal.reference.element;

import java.util.List;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Initializer;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Substitution;
import org.jspecify.annotations.Nullable;

/** A constructor of a class, enum or extension type, or one that an extension injects. */
public final class ConstructorElement extends ExecutableElement {
  private final ContainerElement owner;
  private Declaration.@Nullable ConstructorDeclaration declaration;
  private @Nullable ConstructorElement forwardsTo;
  private List<TypeParameterElement> ownTypeParameters = List.of();
  private @Nullable LazyType createdType;

  /** The unnamed constructor has an empty name. */
  public ConstructorElement(String name, ContainerElement owner, Origin origin) {
    super(name, owner.library(), owner, origin);
    this.owner = owner;
  }

  /** The container, which a constructor always has. */
  public ContainerElement owner() {
    return owner;
  }

  /** Null unless the origin is {@link Origin#DECLARED}. */
  public Declaration.@Nullable ConstructorDeclaration declaration() {
    return declaration;
  }

  /** Whether this stands in the header of its declaration. */
  public boolean isPrimary() {
    return declaration != null && declaration.isPrimary();
  }

  public boolean isFactory() {
    return has(Modifier.FACTORY);
  }

  /** Whether an expression may call this: a generative one needs a class that has instances. */
  public boolean isInvocable() {
    return isFactory()
        || !(owner instanceof ClassElement type && (type.isAbstract() || type.isEnum()));
  }

  public boolean isRedirectingFactory() {
    return declaration != null && declaration.redirection() != null;
  }

  /** The {@code this(...)} of a redirecting generative constructor. */
  public Initializer.@Nullable RedirectingInitializer redirectingInitializer() {
    for (Initializer initializer : initializers()) {
      if (initializer instanceof Initializer.RedirectingInitializer redirection) {
        return redirection;
      }
    }
    return null;
  }

  /** The {@code super(...)} that is written, if one is. */
  public Initializer.@Nullable SuperInitializer superInitializer() {
    for (Initializer initializer : initializers()) {
      if (initializer instanceof Initializer.SuperInitializer call) {
        return call;
      }
    }
    return null;
  }

  public List<Initializer> initializers() {
    return declaration == null ? List.of() : declaration.initializers();
  }

  /** The superclass's constructor that this one calls, explicitly or not, if that exists. */
  public @Nullable ConstructorElement superConstructor() {
    if (forwardsTo != null || isFactory() || redirectingInitializer() != null) {
      return forwardsTo;
    }
    ClassElement superclass = owner instanceof ClassElement type ? type.superclass() : null;
    Initializer.SuperInitializer call = superInitializer();
    String name = call == null || call.name() == null ? "" : call.name().text();
    return superclass == null
        ? null
        : superclass.constructor(MemberName.of(name.equals("new") ? "" : name, library()));
  }

  @Override
  public DartType returnType() {
    return createdType != null ? createdType.get() : owner.thisType();
  }

  /**
   * Whether this says itself what type it creates, and so cannot use the owner's type parameters.
   */
  public boolean isGeneric() {
    return createdType != null;
  }

  /** The type parameters after the name of a generic constructor. */
  public List<TypeParameterElement> ownTypeParameters() {
    return ownTypeParameters;
  }

  /** The type parameters that are free in {@link #type}, and that each call gives arguments for. */
  public List<TypeParameterElement> typeVariables() {
    return isGeneric() ? ownTypeParameters : owner.typeParameters();
  }

  /** A type from the owner's declaration, such as a field's, as this constructor sees it. */
  public DartType view(DartType type) {
    return isGeneric() && returnType() instanceof InterfaceType created
        ? created.substitution().apply(type)
        : type;
  }

  /** The type of the tear-off {@code C.name}, which is generic in the {@link #typeVariables}. */
  public FunctionType genericType() {
    List<TypeParameterElement> fresh = Substitution.freshCopies(typeVariables());
    return Substitution.renaming(typeVariables(), fresh).apply(type()).withTypeParameters(fresh);
  }

  @Override
  public List<FunctionElement> functions() {
    return List.of();
  }

  public void setDeclaration(Declaration.ConstructorDeclaration declaration) {
    this.declaration = declaration;
  }

  public void makeGeneric(List<TypeParameterElement> ownTypeParameters, LazyType createdType) {
    this.ownTypeParameters = ownTypeParameters;
    this.createdType = createdType;
  }

  public void setForwardsTo(ConstructorElement forwardsTo) {
    this.forwardsTo = forwardsTo;
  }
}
