package org.dartconformance.internal.reference.design.metaobjects;

import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.StaticSupertypes;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.library.OutlineDesign;
import org.dartconformance.internal.reference.type.InterfaceType;

/**
 * Derives the metaobject class of a declaration that has static supertypes ("Deriving the
 * Metaobject Class"). It is an ordinary class, so the ordinary checks find its errors.
 */
final class MetaobjectClasses implements OutlineDesign {
  @Override
  public List<Declaration.ClassDeclaration> impliedClasses(Declaration.Container declaration) {
    if (declaration instanceof Declaration.ClassDeclaration it) {
      return derive(it.name(), it, it.staticSupertypes());
    } else if (declaration instanceof Declaration.MixinDeclaration it) {
      return derive(it.name(), it, it.staticSupertypes());
    } else if (declaration instanceof Declaration.EnumDeclaration it) {
      return derive(it.name(), it, it.staticSupertypes());
    }
    return List.of();
  }

  private static List<Declaration.ClassDeclaration> derive(
      Name of, Declaration.Container declaration, StaticSupertypes supertypes) {
    if (supertypes.isEmpty()) {
      return List.of();
    }
    int offset = of.offset();
    Name name = new Name(offset, nameFor(of.text()));
    Declaration constructor =
        new Declaration.ConstructorDeclaration(
            offset,
            List.of(),
            Set.of(Modifier.CONST),
            false,
            name,
            null,
            List.of(),
            List.of(),
            null,
            new FunctionBody.EmptyBody(offset));
    return List.of(
        new Declaration.ClassDeclaration(
            offset,
            List.of(),
            Set.of(Modifier.FINAL),
            name,
            declaration.typeParameters(),
            supertypes.superclass(),
            supertypes.mixins(),
            supertypes.interfaces(),
            StaticSupertypes.NONE,
            false,
            List.of(constructor)));
  }

  /** The space keeps the name apart from every declared one. */
  private static String nameFor(String declaration) {
    return "static " + declaration;
  }

  @Override
  public void completeOutline(ContainerElement container) {
    // A metaobject class comes right after its declaration.
    if (container instanceof ClassElement metaobject && container.name().startsWith(nameFor(""))) {
      List<DeclaredElement> declarations = container.library().declarations();
      ClassElement owner = (ClassElement) declarations.get(declarations.indexOf(container) - 1);
      owner.setTypeObjectClass(metaobject);
      List<InterfaceType> supertypes = metaobject.directSupertypes();
      metaobject.setImpliedInterfaces(
          supertypes.stream().map(TypeIntersections::withType).toList());
      new Forwarders(owner, metaobject).addFor(supertypes);
    }
  }
}
