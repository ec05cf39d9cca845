package org.dartconformance.internal.reference.resolution;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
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
    List<ExecutableElement> found = declaredIn(declaration, name);
    if (found.isEmpty() && declaredIn(declaration, name.counterpart()).isEmpty()) {
      List<String> leftOut = MissingMembers.leftOutOfOwn(declaration, name);
      if (!leftOut.isEmpty()) {
        return undefined(declaration, name).unless(leftOut);
      }
      for (StaticDesign design : designs) {
        found.addAll(design.injected(library, receiver, name));
      }
      if (found.size() > 1) {
        return ambiguity(declaration, found);
      }
    }
    return found.isEmpty()
        ? undefined(declaration, name).unless(MissingMembers.replacementsOf(declaration, library))
        : new StaticResolution.Found(found.get(0));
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
