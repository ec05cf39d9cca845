package org.dartconformance.internal.reference.element;

import java.util.List;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.type.AliasUse;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Variance;

/** A typedef. */
public final class TypeAliasElement extends DeclaredElement {
  private final Declaration.TypeAliasDeclaration declaration;
  private LazyType aliased = LazyType.of(InvalidType.INSTANCE);

  public TypeAliasElement(LibraryElement library, Declaration.TypeAliasDeclaration declaration) {
    super(declaration.name().text(), library);
    this.declaration = declaration;
  }

  public Declaration.TypeAliasDeclaration declaration() {
    return declaration;
  }

  /** The right-hand side, in terms of the alias's own type parameters. */
  public DartType aliasedType() {
    return aliased.get();
  }

  /** The type that the alias stands for with these type arguments. */
  public DartType instantiate(List<DartType> arguments) {
    DartType type = Substitution.of(typeParameters(), arguments).apply(aliasedType());
    return type instanceof FunctionType function
        ? function.writtenAs(new AliasUse(this, arguments))
        : type;
  }

  /** How the right-hand side varies with one of the parameters. */
  public Variance varianceOf(TypeParameterElement parameter) {
    return Variance.of(parameter, aliasedType());
  }

  public void setAliasedType(LazyType aliased) {
    this.aliased = aliased;
  }
}
