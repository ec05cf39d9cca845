package org.dartconformance.internal.reference.resolution;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.library.MissingMembers;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.VoidType;

/**
 * Answers which member {@code e.m} means in one library (language specification, "Member
 * Invocations" and "Implicit Invocation of an Instance Member of an Extension").
 */
public final class MemberLookup {
  private final LibraryElement library;
  private final CoreTypes core;
  private final List<MemberDesign> designs;
  private final List<ExtensionElement> extensions;

  MemberLookup(LibraryElement library) {
    this.library = library;
    core = library.core();
    designs = library.features().designs(MemberDesign.class);
    extensions = new ArrayList<>(library.extensions());
    for (MemberDesign design : designs) {
      extensions.removeIf(extension -> !design.appliesImplicitly(extension, library));
    }
  }

  /** What the name means on a receiver of this static type. */
  public Resolution resolve(DartType receiver, MemberName name) {
    DartType bound = Types.resolveToBound(receiver);
    if (bound == VoidType.INSTANCE) {
      return new Failure(Kind.VOID_USE, "A value of type 'void' has no members.");
    }
    if (bound == InvalidType.INSTANCE || bound == NeverType.INSTANCE) {
      return new Resolution.Unchecked(bound);
    }
    if (bound == DynamicType.INSTANCE) {
      Member ofObject = Members.lookup(core.objectType(), name);
      return ofObject == null ? new Resolution.Unchecked(bound) : new Resolution.Instance(ofObject);
    }
    MemberQuery query = new MemberQuery(receiver, name, extensions, library);
    Resolution today = byTodaysRule(query);
    Resolution answer = today;
    // Each design revises the answer of those before it.
    for (MemberDesign design : designs) {
      answer = design.revise(query, answer);
    }
    return !answer.equals(today) && query.hasDoubtfulExtension()
        ? new Resolution.Unchecked(InvalidType.INSTANCE)
        : answer;
  }

  /** What the name means in the type's own interface, where extensions have no say. */
  public Resolution resolveInType(DartType receiver, MemberName name) {
    MemberQuery query = new MemberQuery(receiver, name, List.of(), library);
    return byTodaysRule(query);
  }

  private Resolution byTodaysRule(MemberQuery query) {
    Resolution own = query.inType();
    if (own != null) {
      return own;
    }
    ClassElement owner = Members.interfaceTypeOf(query.receiver(), core).element();
    List<String> leftOut = MissingMembers.leftOutOf(owner, query.name());
    if (!leftOut.isEmpty()) {
      return query.undefined().unless(leftOut);
    }
    if (!IncompleteTypes.isComplete(owner)) {
      return new Resolution.Unchecked(InvalidType.INSTANCE);
    }
    Resolution added = query.inExtensions();
    return added != null ? added : missing(query, owner);
  }

  private Failure missing(MemberQuery query, ClassElement owner) {
    DartType present = Types.nonNull(query.receiver());
    MemberQuery guarded = new MemberQuery(present, query.name(), extensions, library);
    if (guarded.inType() == null && guarded.inExtensions() == null) {
      return query.undefined().unless(MissingMembers.suppliersOf(owner, query.name(), library));
    }
    return new Failure(
        Kind.NULLABLE_RECEIVER,
        "'"
            + query.name().text()
            + "' is used on a value of type '"
            + query.receiver()
            + "', which may be null.");
  }
}
