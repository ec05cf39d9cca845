package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DefaultTypes;
import org.jspecify.annotations.Nullable;

/** Creates the elements for functions, variables and constructors, implicit ones included. */
final class MemberBuilder {
  private static final Set<Modifier> STATIC_CONST = EnumSet.of(Modifier.STATIC, Modifier.CONST);

  private final Outline outline;
  private final LibraryElement library;
  private final SourceFile file;
  private final @Nullable ContainerElement container;
  private final TypeResolver resolver;
  private final Scope instanceScope;
  private final Scope staticScope;

  /** The container is null for top-level declarations. */
  MemberBuilder(
      Outline outline,
      LibraryElement library,
      SourceFile file,
      @Nullable ContainerElement container) {
    this.outline = outline;
    this.library = library;
    this.file = file;
    this.container = container;
    resolver = outline.resolver(library, file);
    instanceScope = container == null ? library.scope() : container.scope();
    staticScope = container == null ? library.scope() : Scope.ofStaticMembers(container);
  }

  /** Fills the container and its body scope. */
  void declareMembers() {
    ContainerElement owner = Objects.requireNonNull(container);
    Declaration.Container declaration = Objects.requireNonNull(owner.declaration());
    if (declaration instanceof Declaration.EnumDeclaration anEnum) {
      addEnumValues((ClassElement) owner, anEnum);
    }
    for (Declaration member : declaration.members()) {
      for (MemberElement element : build(member)) {
        owner.add(element);
      }
    }
    boolean isEnum = declaration instanceof Declaration.EnumDeclaration;
    if (getsDefaultConstructor(owner)) {
      ConstructorElement constructor =
          new ConstructorElement("", owner, Origin.DEFAULT_CONSTRUCTOR);
      // An SDK declares no constructor in Enum, although each enum extends it.
      boolean isConst = isEnum || owner == owner.core().enumClass();
      place(constructor, owner.offset(), isConst ? Set.of(Modifier.CONST) : Set.of(), List.of());
      owner.add(constructor);
    }
    for (MemberElement member : owner.members()) {
      for (FunctionElement function : member.functions()) {
        owner.scope().declare(function);
      }
    }
  }

  /** Unlike a class, an enum keeps its default constructor beside named factories. */
  private static boolean getsDefaultConstructor(ContainerElement owner) {
    if (owner.declaration() instanceof Declaration.ClassDeclaration declaration) {
      return owner.constructors().isEmpty() && !declaration.isMixinApplication();
    }
    for (ConstructorElement constructor : owner.constructors().values()) {
      if (!constructor.isFactory() || constructor.name().isEmpty()) {
        return false;
      }
    }
    return owner.declaration() instanceof Declaration.EnumDeclaration;
  }

  List<MemberElement> build(Declaration declaration) {
    if (declaration instanceof Declaration.FunctionDeclaration function) {
      return List.of(function(function));
    }
    if (declaration instanceof Declaration.ConstructorDeclaration constructor
        && container != null) {
      ConstructorElement element = constructor(constructor, container);
      List<MemberElement> members =
          new ArrayList<>(new DeclaringParameters(outline, element).fields());
      members.add(element);
      return members;
    }
    List<MemberElement> variables = new ArrayList<>();
    if (declaration instanceof Declaration.VariablesDeclaration group) {
      for (Declaration.Declarator declarator : group.variables()) {
        variables.add(variable(group, declarator));
      }
    }
    return variables;
  }

  private FunctionElement function(Declaration.FunctionDeclaration declaration) {
    FunctionElement function =
        new FunctionElement(
            declaration.name().text(), library, container, Origin.DECLARED, declaration.kind());
    function.setDeclaration(declaration);
    place(function, declaration.name().offset(), declaration.modifiers(), declaration.metadata());
    if (!declaration.typeParameters().isEmpty()) {
      function.setScope(new Scope(function.scope()));
      function.setTypeParameters(
          resolver.declareLazily(declaration.typeParameters(), function.scope(), function));
    }
    function.setReturnType(
        declaration.returnType() != null
            ? resolver.lazily(declaration.returnType(), function.scope())
            : LazyType.of(file, () -> omittedTypes().ofReturn(function)));
    setParameters(function, declaration.parameters());
    return function;
  }

  private ConstructorElement constructor(
      Declaration.ConstructorDeclaration declaration, ContainerElement owner) {
    ConstructorElement constructor =
        new ConstructorElement(constructorName(declaration.name()), owner, Origin.DECLARED);
    constructor.setDeclaration(declaration);
    place(
        constructor,
        declaration.typeName().offset(),
        declaration.modifiers(),
        declaration.metadata());
    if (declaration.head().isGeneric()) {
      constructor.setScope(new Scope(staticScope));
      GenericConstructorHeads.resolve(constructor, declaration.head(), resolver);
    }
    setParameters(constructor, declaration.parameters());
    return constructor;
  }

  private static String constructorName(@Nullable Name name) {
    return name == null || name.text().equals("new") ? "" : name.text();
  }

  private void setParameters(ExecutableElement owner, List<Parameter> declarations) {
    List<ParameterElement> parameters = new ArrayList<>(declarations.size());
    for (Parameter declaration : declarations) {
      String name =
          Objects.requireNonNullElse(declaration.publicName(), declaration.nameOrMissing().text());
      ParameterElement parameter =
          new ParameterElement(name, owner, parameters.size(), declaration);
      parameter.setType(
          declaration.type() != null
              ? resolver.lazily(declaration.type(), owner.scope())
              : LazyType.of(
                  file,
                  () -> omittedTypes().ofParameter(parameter),
                  () -> reportCycle(name, declaration.offset())));
      parameters.add(parameter);
    }
    owner.setParameters(parameters);
  }

  private VariableElement variable(
      Declaration.VariablesDeclaration group, Declaration.Declarator declarator) {
    Name name = declarator.name();
    VariableElement variable =
        new VariableElement(name.text(), library, container, Origin.DECLARED);
    place(variable, name.offset(), group.modifiers(), group.metadata());
    variable.define(group.type(), declarator.initializer());
    variable.setType(
        group.type() != null
            ? resolver.lazily(group.type(), variable.scope())
            : LazyType.of(
                file,
                () -> omittedTypes().ofVariable(variable),
                () -> reportCycle(name.text(), name.offset())));
    return variable;
  }

  private void addEnumValues(ClassElement owner, Declaration.EnumDeclaration declaration) {
    for (Declaration.EnumValue value : declaration.values()) {
      Name name = value.name();
      VariableElement variable =
          implicitVariable(name, Origin.ENUM_VALUE, STATIC_CONST, value.metadata());
      variable.setEnumValue(value);
      variable.setType(
          owner.typeParameters().isEmpty()
              ? LazyType.of(owner.thisType())
              : LazyType.of(
                  file,
                  () -> outline.initializerType(variable),
                  () -> reportCycle(name.text(), name.offset())));
      owner.add(variable);
    }
    VariableElement values =
        implicitVariable(
            new Name(owner.offset(), "values"), Origin.ENUM_VALUES, STATIC_CONST, List.of());
    values.setType(LazyType.of(file, () -> owner.core().list(DefaultTypes.rawType(owner))));
    owner.add(values);
  }

  private VariableElement implicitVariable(
      Name name, Origin origin, Set<Modifier> modifiers, List<Annotation> metadata) {
    VariableElement variable = new VariableElement(name.text(), library, container, origin);
    place(variable, name.offset(), modifiers, metadata);
    variable.define(null, null);
    return variable;
  }

  private void place(
      MemberElement member, int offset, Set<Modifier> modifiers, List<Annotation> metadata) {
    member.setSource(file, offset, modifiers, metadata);
    // The signature of an abstract static belongs to the interface, so it sees the type parameters.
    member.setScope(
        member.isStatic() && !member.has(Modifier.ABSTRACT) ? staticScope : instanceScope);
  }

  private OmittedTypes omittedTypes() {
    return new OmittedTypes(outline);
  }

  private void reportCycle(String name, int offset) {
    outline
        .problems()
        .error(
            file,
            offset,
            Kind.CYCLIC_DECLARATION,
            "The type of '" + name + "' cannot be inferred, because it depends on itself.");
  }
}
