package org.dartconformance.internal.reference.ast;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A top-level declaration, a member, or a local function or variable. */
public sealed interface Declaration extends Node {
  List<Annotation> metadata();

  Set<Modifier> modifiers();

  default boolean has(Modifier modifier) {
    return modifiers().contains(modifier);
  }

  /** A declaration with a body of functions, variables and constructors. */
  sealed interface Container extends Declaration {
    List<TypeParameterDeclaration> typeParameters();

    List<Declaration> members();
  }

  /**
   * A class, or {@code class C = S with M;}.
   *
   * @param staticSupertypes written only under {@code metaobjects}
   */
  record ClassDeclaration(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      Name name,
      List<TypeParameterDeclaration> typeParameters,
      @Nullable TypeAnnotation superclass,
      List<TypeAnnotation> mixins,
      List<TypeAnnotation> interfaces,
      StaticSupertypes staticSupertypes,
      boolean isMixinApplication,
      List<Declaration> members)
      implements Container {}

  /** A mixin. */
  record MixinDeclaration(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      Name name,
      List<TypeParameterDeclaration> typeParameters,
      List<TypeAnnotation> onTypes,
      List<TypeAnnotation> interfaces,
      StaticSupertypes staticSupertypes,
      List<Declaration> members)
      implements Container {}

  /** An enum. */
  record EnumDeclaration(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      Name name,
      List<TypeParameterDeclaration> typeParameters,
      List<TypeAnnotation> mixins,
      List<TypeAnnotation> interfaces,
      StaticSupertypes staticSupertypes,
      List<EnumValue> values,
      List<Declaration> members)
      implements Container {}

  /** {@code name<T>.constructorName(arguments)} in an enum. */
  record EnumValue(
      List<Annotation> metadata,
      Name name,
      List<TypeAnnotation> typeArguments,
      @Nullable Name constructorName,
      List<TypeAnnotation> constructorTypeArguments,
      @Nullable Arguments arguments) {}

  /** An extension. A {@code static extension} has the modifier {@code STATIC}. */
  record ExtensionDeclaration(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      @Nullable Name name,
      List<TypeParameterDeclaration> typeParameters,
      TypeAnnotation onType,
      List<Declaration> members)
      implements Container {}

  /** An extension type. Its first member is its primary constructor, with exactly one parameter. */
  record ExtensionTypeDeclaration(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      Name name,
      List<TypeParameterDeclaration> typeParameters,
      List<TypeAnnotation> interfaces,
      List<Declaration> members)
      implements Container {}

  /** A typedef. {@code typedef R F<X>(P p)} is held as {@code F<X> = R Function(P p)}. */
  record TypeAliasDeclaration(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      Name name,
      List<TypeParameterDeclaration> typeParameters,
      TypeAnnotation type)
      implements Declaration {}

  /** What a function declaration declares. */
  enum FunctionKind {
    FUNCTION,
    GETTER,
    SETTER,
    OPERATOR
  }

  /**
   * A function, method, getter, setter or operator.
   *
   * @param name without {@code =} for a setter; {@code unary-} for the negation operator
   */
  record FunctionDeclaration(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      FunctionKind kind,
      @Nullable TypeAnnotation returnType,
      Name name,
      List<TypeParameterDeclaration> typeParameters,
      List<Parameter> parameters,
      FunctionBody body)
      implements Declaration {}

  /** Top-level variables, fields or local variables that share modifiers and a type. */
  record VariablesDeclaration(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      @Nullable TypeAnnotation type,
      List<Declarator> variables)
      implements Declaration {}

  /** {@code static export S hide m;} in a body, under {@code static-exports}. */
  record StaticExport(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      TypeAnnotation.NamedType target,
      List<Directive.Combinator> combinators)
      implements Declaration {}

  /** One variable of a declaration. */
  record Declarator(Name name, @Nullable Expression initializer) {}

  /**
   * A constructor. Under {@code virtual-statics} it may be {@code ABSTRACT} and {@code STATIC}.
   *
   * @param isPrimary whether this is the header's constructor, joined with its body part
   * @param typeName for a {@code new} or {@code factory} head, the name that it leaves out
   * @param name null for the unnamed constructor, {@code C.new} included
   * @param redirection the target of a redirecting factory
   */
  record ConstructorDeclaration(
      int offset,
      List<Annotation> metadata,
      Set<Modifier> modifiers,
      boolean isPrimary,
      Name typeName,
      @Nullable Name name,
      List<Parameter> parameters,
      List<Initializer> initializers,
      @Nullable ConstructorReference redirection,
      FunctionBody body,
      ConstructorHead head)
      implements Declaration {
    /** A constructor that uses no proposal in its name. */
    public ConstructorDeclaration(
        int offset,
        List<Annotation> metadata,
        Set<Modifier> modifiers,
        boolean isPrimary,
        Name typeName,
        @Nullable Name name,
        List<Parameter> parameters,
        List<Initializer> initializers,
        @Nullable ConstructorReference redirection,
        FunctionBody body) {
      this(
          offset,
          metadata,
          modifiers,
          isPrimary,
          typeName,
          name,
          parameters,
          initializers,
          redirection,
          body,
          ConstructorHead.PLAIN);
    }
  }
}
