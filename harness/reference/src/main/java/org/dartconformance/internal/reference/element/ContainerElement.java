package org.dartconformance.internal.reference.element;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A declaration with members: a class, mixin, enum, extension type or extension. */
public abstract sealed class ContainerElement extends DeclaredElement
    permits ClassElement, ExtensionElement {
  private final List<MemberElement> members = new ArrayList<>();
  private final List<ExecutableElement> abstractStatics = new ArrayList<>(0);
  private final Map<MemberName, FunctionElement> instanceMembers = new LinkedHashMap<>();
  private final Map<MemberName, FunctionElement> staticMembers = new LinkedHashMap<>();
  private final Map<MemberName, ConstructorElement> constructors = new LinkedHashMap<>();
  private Declaration.@Nullable Container declaration;
  private @Nullable ConstructorElement primaryConstructor;

  ContainerElement(String name, LibraryElement library) {
    super(name, library);
  }

  /** The type of {@code this}: the class with its own type parameters, or the on-type. */
  public abstract DartType thisType();

  /** Null only for an anonymous mixin application. */
  public final Declaration.@Nullable Container declaration() {
    return declaration;
  }

  /** Functions, variables and constructors in source order, without variables' accessors. */
  public final List<MemberElement> members() {
    return members;
  }

  /** The {@code abstract static} members and constructors, which are in no other table. */
  public final List<ExecutableElement> abstractStatics() {
    return abstractStatics;
  }

  /** The instance methods and accessors declared right here. */
  public final Map<MemberName, FunctionElement> instanceMembers() {
    return instanceMembers;
  }

  /** The static methods and accessors. */
  public final Map<MemberName, FunctionElement> staticMembers() {
    return staticMembers;
  }

  /** The constructor in the header, if there is one. */
  public final @Nullable ConstructorElement primaryConstructor() {
    return primaryConstructor;
  }

  /** The constructors, implicit ones included. */
  public final Map<MemberName, ConstructorElement> constructors() {
    return constructors;
  }

  public final @Nullable FunctionElement instanceMember(MemberName name) {
    return instanceMembers.get(name);
  }

  public final @Nullable FunctionElement staticMember(MemberName name) {
    return staticMembers.get(name);
  }

  /** The constructor of this name; {@link MemberName#UNNAMED} finds the unnamed one. */
  public final @Nullable ConstructorElement constructor(MemberName name) {
    return constructors.get(name);
  }

  /** The instance variables that have storage, in source order. */
  public final List<VariableElement> instanceFields() {
    List<VariableElement> fields = new ArrayList<>();
    for (MemberElement member : members) {
      if (member instanceof VariableElement field
          && !field.isStatic()
          && !field.isAbstract()
          && !field.isExternal()) {
        fields.add(field);
      }
    }
    return fields;
  }

  public final void setDeclaration(Declaration.Container declaration) {
    this.declaration = declaration;
  }

  /** Adds a member. Of two with one name, look-ups find the first. */
  public final void add(MemberElement member) {
    if (member instanceof ExecutableElement executable
        && member.has(Modifier.ABSTRACT)
        && member.has(Modifier.STATIC)) {
      abstractStatics.add(executable);
      return;
    }
    members.add(member);
    if (member instanceof ConstructorElement constructor) {
      constructors.putIfAbsent(constructor.memberName(), constructor);
      if (constructor.isPrimary()) {
        primaryConstructor = constructor;
      }
    }
    for (FunctionElement function : member.functions()) {
      (member.isStatic() ? staticMembers : instanceMembers)
          .putIfAbsent(function.memberName(), function);
    }
  }
}
