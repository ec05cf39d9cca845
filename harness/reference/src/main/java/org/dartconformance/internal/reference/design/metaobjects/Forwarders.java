package org.dartconformance.internal.reference.design.metaobjects;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LazyType;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.Substitution;
import org.jspecify.annotations.Nullable;

/** Gives a metaobject class its members ("Deriving Metaobject Class Members"). */
final class Forwarders {
  private final ClassElement owner;
  private final ClassElement metaobject;

  /** A constructor's signature speaks of the owner's type parameters. */
  private final Substitution renaming;

  Forwarders(ClassElement owner, ClassElement metaobject) {
    this.owner = owner;
    this.metaobject = metaobject;
    renaming = Substitution.renaming(owner.typeParameters(), metaobject.typeParameters());
  }

  /**
   * Adds a forwarder for each member of these types that the owner has a static or constructor for.
   */
  void addFor(List<InterfaceType> supertypes) {
    ClassElement object = owner.core().objectClass();
    // Whatever it inherits, a metaobject is compared as a type.
    for (MemberName name : List.of(MemberName.EQUALS, MemberName.of("hashCode"))) {
      add(name, Objects.requireNonNull(object.instanceMember(name)), owner.offset());
    }
    for (InterfaceType supertype : supertypes) {
      for (MemberName name : Members.namesOf(supertype.element())) {
        ExecutableElement target = targetFor(name);
        if (target != null
            && object.instanceMember(name) == null
            && metaobject.instanceMember(name) == null
            && !leavesUnimplemented(target, supertype, name)) {
          add(name, target, target.offset());
        }
      }
    }
  }

  /** A method for a getter, or the reverse, is best reported as a missing implementation. */
  private boolean leavesUnimplemented(
      ExecutableElement target, InterfaceType supertype, MemberName name) {
    FunctionElement wanted =
        Objects.requireNonNull(Members.anyDeclaration(supertype.element(), name));
    return wanted.isAccessor() != target.isAccessor()
        && Members.implementation(metaobject, name) == null;
  }

  /** The unnamed constructor stands for {@code call}, unless a member has that name. */
  private @Nullable ExecutableElement targetFor(MemberName name) {
    List<ExecutableElement> declared = StaticLookup.declaredIn(owner, name);
    ExecutableElement target = declared.isEmpty() ? null : declared.get(0);
    if (target == null && name.equals(MemberName.CALL)) {
      target = owner.constructor(MemberName.UNNAMED);
    }
    return target instanceof ConstructorElement constructor && !constructor.isInvocable()
        ? null
        : target;
  }

  private void add(MemberName name, ExecutableElement target, int offset) {
    FunctionElement forwarder =
        new FunctionElement(
            name.text(), owner.library(), metaobject, Origin.FORWARDER, kindOf(target));
    forwarder.setSource(owner.file(), offset, Set.of(), List.of());
    forwarder.setScope(target.scope());
    forwarder.setForwardsTo(target);
    forwarder.setTypeParameters(
        target instanceof ConstructorElement constructor
            ? constructor.ownTypeParameters()
            : target.typeParameters());
    forwarder.setReturnType(LazyType.of(owner.file(), () -> renaming.apply(target.returnType())));
    List<ParameterElement> parameters = new ArrayList<>();
    for (ParameterElement original : target.parameters()) {
      ParameterElement parameter =
          new ParameterElement(
              original.name(), forwarder, original.index(), original.declaration());
      parameter.setType(LazyType.of(owner.file(), () -> renaming.apply(original.type())));
      parameters.add(parameter);
    }
    forwarder.setParameters(parameters);
    metaobject.add(forwarder);
  }

  private static Declaration.FunctionKind kindOf(ExecutableElement target) {
    if (!target.isAccessor()) {
      return Declaration.FunctionKind.FUNCTION;
    }
    return target.memberName().isSetter()
        ? Declaration.FunctionKind.SETTER
        : Declaration.FunctionKind.GETTER;
  }
}
