package org.dartconformance.internal.reference.resolution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/** One {@code e.m}, with the two places that may supply {@code m}. */
public final class MemberQuery {
  private final DartType receiver;
  private final MemberName name;
  private final List<ExtensionElement> candidates;
  private final LibraryElement library;
  private final CoreTypes core;

  MemberQuery(
      DartType receiver,
      MemberName name,
      List<ExtensionElement> candidates,
      LibraryElement library) {
    core = library.core();
    this.receiver = receiver;
    this.name = name;
    this.candidates = candidates;
    this.library = library;
  }

  /** The static type of {@code e}. */
  public DartType receiver() {
    return receiver;
  }

  /** The library in which the access stands. */
  public LibraryElement library() {
    return library;
  }

  public MemberName name() {
    return name;
  }

  /** The same access, with only some of the extensions. */
  public MemberQuery among(Predicate<ExtensionElement> isCandidate) {
    return new MemberQuery(
        receiver, name, candidates.stream().filter(isCandidate).toList(), library);
  }

  /** What the receiver's type makes of the name; null if it has nothing with that base name. */
  public @Nullable Resolution inType() {
    DartType bound = Types.resolveToBound(receiver);
    DartType owner = bound.hasQuestion() ? core.objectType() : bound;
    DartType structural = structuralMember(owner);
    if (structural != null) {
      return name.isSetter() ? undefined() : new Resolution.Structural(structural);
    }
    if (!Members.hasBaseName(owner, name, core)) {
      return null;
    }
    Member member = Members.lookup(owner, name, core);
    ClassElement element = Members.interfaceTypeOf(owner, core).element();
    if (member == null && !element.hasUnknownSupertype()) {
      return undefined();
    }
    return member == null || IncompleteTypes.mayBeOverridden(member, element)
        ? new Resolution.Unchecked(InvalidType.INSTANCE)
        : new Resolution.Instance(member);
  }

  private @Nullable DartType structuralMember(DartType owner) {
    if (owner instanceof RecordType record) {
      return record.field(name.text());
    }
    boolean isFunction = owner instanceof FunctionType || owner.equals(core.functionType());
    return isFunction && name.getter().equals(MemberName.CALL) ? owner : null;
  }

  /** The extensions that declare the base name and fit the receiver. */
  public List<AppliedExtension> applicableExtensions() {
    List<AppliedExtension> applicable = new ArrayList<>();
    for (ExtensionElement extension : candidates) {
      boolean declares =
          extension.instanceMember(name) != null
              || extension.instanceMember(name.counterpart()) != null;
      AppliedExtension applied =
          declares ? AppliedExtension.to(extension, receiver, library.features()) : null;
      if (applied != null && !isOnUnknownClass(extension)) {
        applicable.add(applied);
      }
    }
    return applicable;
  }

  /** A class whose supertypes are all known is no subtype of an unknown one. */
  private boolean isOnUnknownClass(ExtensionElement extension) {
    return Types.resolveToBound(extension.onType()) == InvalidType.INSTANCE
        && !Members.interfaceTypeOf(receiver, core).element().hasInvalidSupertype()
        && inType() != null;
  }

  /** What the most specific extension makes of the name; null if none applies. */
  public @Nullable Resolution inExtensions() {
    List<AppliedExtension> applicable = applicableExtensions();
    if (isAnyDoubtful(applicable)) {
      return new Resolution.Unchecked(InvalidType.INSTANCE);
    }
    for (AppliedExtension extension : applicable) {
      if (beatsAll(extension, applicable)) {
        return extension.resolve(name);
      }
    }
    return applicable.isEmpty()
        ? null
        : new Failure(
            Kind.AMBIGUOUS_EXTENSION,
            "The extensions "
                + applicable
                + " all give '"
                + receiver
                + "' a member '"
                + name.text()
                + "', and none is the most specific.");
  }

  /** Whether an extension fits the receiver only because some type is invalid. */
  boolean hasDoubtfulExtension() {
    return isAnyDoubtful(applicableExtensions());
  }

  private boolean isAnyDoubtful(List<AppliedExtension> applicable) {
    return applicable.stream()
        .anyMatch(each -> !IncompleteTypes.certainlyApplies(each, receiver, library));
  }

  private static boolean beatsAll(AppliedExtension extension, List<AppliedExtension> applicable) {
    for (AppliedExtension other : applicable) {
      if (other != extension && !extension.isMoreSpecificThan(other)) {
        return false;
      }
    }
    return true;
  }

  Failure undefined() {
    return Failure.undefined("The type '" + receiver + "'", name);
  }
}
