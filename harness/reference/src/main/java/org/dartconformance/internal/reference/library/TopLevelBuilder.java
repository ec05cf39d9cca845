package org.dartconformance.internal.reference.library;

import java.util.Objects;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.element.BuiltInTypeElement;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.NeverType;

/** Creates the elements for a library's top-level declarations and puts them in its scope. */
final class TopLevelBuilder {
  private final Outline outline;
  private final LibraryElement library;

  TopLevelBuilder(Outline outline, LibraryElement library) {
    this.outline = outline;
    this.library = library;
  }

  void declareAll() {
    library.setScope(new Scope(new ImportScope(library.imports(), false)));
    if (library == library.core().coreLibrary()) {
      declare(new BuiltInTypeElement(DynamicType.INSTANCE));
      declare(new BuiltInTypeElement(NeverType.INSTANCE));
    }
    for (CompilationUnit unit : library.units()) {
      MemberBuilder members = new MemberBuilder(outline, library, unit.file(), null);
      for (Declaration declaration : unit.declarations()) {
        if (declaration instanceof Declaration.Container container) {
          add(container(container, unit.file()));
          addImpliedClasses(container, unit.file());
        } else if (declaration instanceof Declaration.TypeAliasDeclaration alias) {
          add(alias(alias, unit.file()));
        } else {
          members.build(declaration).forEach(this::add);
        }
      }
    }
  }

  private void add(DeclaredElement element) {
    library.declarations().add(element);
    if (element instanceof MemberElement member) {
      member.functions().forEach(this::declare);
    } else {
      declare(element);
    }
  }

  private void addImpliedClasses(Declaration.Container declaration, SourceFile file) {
    for (OutlineDesign design : library.features().designs(OutlineDesign.class)) {
      for (Declaration.ClassDeclaration implied : design.impliedClasses(declaration)) {
        library.declarations().add(container(implied, file));
      }
    }
  }

  private void declare(Element element) {
    if (!element.name().isEmpty()
        && library.scope().declare(element) == null
        && !element.isPrivate()) {
      library
          .exports()
          .put(element.name(), Objects.requireNonNull(library.scope().lookupHere(element.name())));
    }
  }

  private ContainerElement container(Declaration.Container declaration, SourceFile file) {
    Name name = nameOf(declaration);
    ContainerElement element =
        declaration instanceof Declaration.ExtensionDeclaration
            ? new ExtensionElement(name.text(), library)
            : classElement(name.text(), declaration);
    element.setDeclaration(declaration);
    element.setSource(file, name.offset(), declaration.modifiers(), declaration.metadata());
    TypeResolver resolver = outline.resolver(element);
    Scope header = new Scope(library.scope());
    element.setTypeParameters(
        resolver.declareLazily(declaration.typeParameters(), header, element));
    element.setScope(new Scope(header));
    if (element instanceof ExtensionElement extension) {
      extension.setOnType(
          resolver.lazily(((Declaration.ExtensionDeclaration) declaration).onType(), header));
    }
    return element;
  }

  private ClassElement classElement(String name, Declaration.Container declaration) {
    ClassElement shell = library.core().shellFor(library, name);
    return shell != null ? shell : new ClassElement(name, library, formOf(declaration));
  }

  private static ClassElement.Form formOf(Declaration.Container declaration) {
    if (declaration instanceof Declaration.ClassDeclaration) {
      return ClassElement.Form.CLASS;
    }
    if (declaration instanceof Declaration.MixinDeclaration) {
      return ClassElement.Form.MIXIN;
    }
    return declaration instanceof Declaration.EnumDeclaration
        ? ClassElement.Form.ENUM
        : ClassElement.Form.EXTENSION_TYPE;
  }

  private static Name nameOf(Declaration.Container declaration) {
    if (declaration instanceof Declaration.ClassDeclaration it) {
      return it.name();
    }
    if (declaration instanceof Declaration.MixinDeclaration it) {
      return it.name();
    }
    if (declaration instanceof Declaration.EnumDeclaration it) {
      return it.name();
    }
    if (declaration instanceof Declaration.ExtensionTypeDeclaration it) {
      return it.name();
    }
    Name name = ((Declaration.ExtensionDeclaration) declaration).name();
    return name != null ? name : new Name(declaration.offset(), "");
  }

  private TypeAliasElement alias(Declaration.TypeAliasDeclaration declaration, SourceFile file) {
    TypeAliasElement alias = new TypeAliasElement(library, declaration);
    alias.setSource(
        file, declaration.name().offset(), declaration.modifiers(), declaration.metadata());
    TypeResolver resolver = outline.resolver(alias);
    alias.setScope(new Scope(library.scope()));
    alias.setTypeParameters(
        resolver.declareLazily(declaration.typeParameters(), alias.scope(), alias));
    alias.setAliasedType(
        LazyType.definition(
            file,
            () -> {
              // An alias may not refer to itself through its bounds either.
              TypeParameterElement.boundsOf(alias.typeParameters());
              return resolver.resolve(declaration.type(), alias.scope());
            },
            () ->
                outline
                    .problems()
                    .error(
                        file,
                        alias.offset(),
                        Kind.CYCLIC_DECLARATION,
                        "The type alias '" + alias.name() + "' refers to itself.")));
    return alias;
  }
}
