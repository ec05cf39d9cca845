package org.dartconformance.internal.reference.resolution;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.library.MissingMembers;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;

/** Answers which static member or constructor {@code C.m} means in one library. */
public final class StaticLookup {
  private final LibraryElement library;
  private final List<StaticDesign> designs;

  StaticLookup(LibraryElement library) {
    this.library = library;
    designs = library.features().designs(StaticDesign.class);
  }

  /** What the name means after the receiver. The unnamed constructor has the empty name. */
  public StaticResolution resolve(StaticReceiver receiver, MemberName name) {
    ContainerElement declaration = receiver.declaration();
    if (declaration instanceof ClassElement type
        && type.hasUnknownSupertype()
        && type.declaration() instanceof Declaration.ClassDeclaration written
        && written.isMixinApplication()) {
      // Its constructors are those of its superclass.
      return undefined(declaration, name).unless(List.of("a supertype of " + type.name()));
    }
    List<ExecutableElement> found = declaredIn(declaration, name);
    if (found.isEmpty() && declaredIn(declaration, name.counterpart()).isEmpty()) {
      List<String> leftOut = MissingMembers.leftOutOfOwn(declaration, name);
      if (!leftOut.isEmpty()) {
        return undefined(declaration, name).unless(leftOut);
      }
      found = addedByDesigns(receiver, name);
      if (found.size() > 1) {
        return ambiguity(declaration, found);
      }
    }
    return found.isEmpty()
        ? undefined(declaration, name).unless(MissingMembers.replacementsOf(declaration, library))
        : new StaticResolution.Found(found.get(0));
  }

  private List<ExecutableElement> addedByDesigns(StaticReceiver receiver, MemberName name) {
    for (StaticDesign design : designs) {
      FunctionElement implied = design.implied(receiver.declaration(), name);
      if (implied != null) {
        return List.of(implied);
      }
      if (design.implied(receiver.declaration(), name.counterpart()) != null) {
        return List.of();
      }
    }
    return designs.stream()
        .flatMap(design -> design.injected(library, receiver, name).stream())
        .distinct()
        .toList();
  }

  /** The accessible extensions that give a typedef a static or constructor of this base name. */
  public List<ExtensionElement> extensionsGiving(TypeAliasElement alias, MemberName name) {
    return library.extensions().stream()
        .filter(each -> designs.stream().anyMatch(design -> design.typedefOf(each) == alias))
        .filter(each -> has(each, name) || has(each, name.counterpart()))
        .toList();
  }

  private boolean has(ExtensionElement extension, MemberName name) {
    return resolve(StaticReceiver.of(extension), name) instanceof StaticResolution.Found;
  }

  /** Whether type arguments may follow the constructor's name after this receiver. */
  public boolean takesTypeArguments(StaticReceiver receiver, ConstructorElement constructor) {
    return receiver.type() == null
        || (ConstructorSignature.hasOwnTypeArguments(constructor)
            && designs.stream().anyMatch(StaticDesign::allowsTypeArgumentsAfterName));
  }

  /** Lets the designs report a constructor that does not create exactly the written type. */
  public void seeNarrowerCreation(
      StaticReceiver receiver, ConstructorSignature signature, int offset, Reporter reporter) {
    for (StaticDesign design : designs) {
      design.seeNarrowerCreation(
          ConstructorSignature.writtenType(receiver),
          signature.type().returnType(),
          offset,
          reporter);
    }
  }

  /** The declaration's own static member and constructor of this name; both only in an error. */
  public static List<ExecutableElement> declaredIn(ContainerElement declaration, MemberName name) {
    List<ExecutableElement> found = new ArrayList<>(1);
    FunctionElement member = declaration.staticMember(name);
    if (member != null) {
      found.add(member);
    }
    ConstructorElement constructor = declaration.constructor(name);
    if (constructor != null) {
      found.add(constructor);
    }
    return found;
  }

  private static Failure undefined(ContainerElement declaration, MemberName name) {
    String what =
        name.equals(MemberName.UNNAMED)
            ? "unnamed constructor"
            : (name.isSetter() ? "static setter '" : "static member or constructor '")
                + name.text()
                + "'";
    return new Failure(Kind.UNDEFINED_MEMBER, "'" + declaration.name() + "' has no " + what + ".");
  }

  private static Failure ambiguity(ContainerElement declaration, List<ExecutableElement> found) {
    List<String> names = new ArrayList<>();
    for (ExecutableElement member : found) {
      names.add(member.qualifiedName());
    }
    return new Failure(
        Kind.AMBIGUOUS_EXTENSION,
        "Several extensions give '" + declaration.name() + "' this member: " + names + ".");
  }
}
