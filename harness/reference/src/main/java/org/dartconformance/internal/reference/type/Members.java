package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Which instance members a class has: in its interface, and as implementations (language
 * specification, "Interfaces" and "Lookup").
 */
public final class Members {
  private static final Slot<Table> TABLE = new Slot<>();

  /** Signatures are filled in one by one, since asking for one may start type inference. */
  private record Table(Set<MemberName> names, Map<MemberName, Member> members) {}

  private Members() {}

  /**
   * The member of this name that a value of the type has, as if it were not null. {@code dynamic}
   * and {@code Never} have only those of {@code Object} here, and a function's {@code call} and a
   * record's fields are left to the caller.
   */
  public static @Nullable Member lookup(DartType type, MemberName name, CoreTypes core) {
    return lookup(interfaceTypeOf(type, core), name);
  }

  /** The member of this name in an interface type, with its type arguments substituted. */
  public static @Nullable Member lookup(InterfaceType receiver, MemberName name) {
    Member member = lookup(receiver.element(), name);
    return member == null ? null : substitute(member, receiver);
  }

  /** The member of a class's interface, in terms of the class's own type parameters. */
  public static @Nullable Member lookup(ClassElement element, MemberName name) {
    Table table = tableOf(element);
    Member member = table.members.get(name);
    if (member == null && table.names.contains(name)) {
      member = find(element, name);
      if (member != null) {
        table.members.put(name, member);
      }
    }
    return member;
  }

  /** Whether the type has a member with the base name of this one. It infers no type. */
  public static boolean hasBaseName(DartType type, MemberName name, CoreTypes core) {
    Set<MemberName> names = namesOf(interfaceTypeOf(type, core).element());
    return names.contains(name) || names.contains(name.counterpart());
  }

  /** The interface type whose members the values of a type have. */
  public static InterfaceType interfaceTypeOf(DartType type, CoreTypes core) {
    DartType bound = Types.resolveToBound(type);
    if (bound instanceof InterfaceType named) {
      return named.withoutQuestion();
    }
    if (bound instanceof FunctionType) {
      return core.functionType();
    }
    return bound instanceof RecordType ? core.recordType() : core.objectType();
  }

  /** The names in a class's interface, other libraries' private ones included. */
  public static Set<MemberName> namesOf(ClassElement element) {
    return tableOf(element).names;
  }

  /** The concrete member that an instance of exactly this class runs. */
  public static @Nullable FunctionElement implementation(ClassElement element, MemberName name) {
    for (ClassElement owner = element; owner != null; owner = owner.superclass()) {
      FunctionElement declared = ownMembers(owner).get(name);
      if (declared != null && !declared.isAbstract()) {
        return declared;
      }
    }
    return null;
  }

  /** Whether the class declares or inherits a {@code noSuchMethod} other than Object's. */
  public static boolean hasOwnNoSuchMethod(ClassElement element) {
    return implementation(element, MemberName.NO_SUCH_METHOD)
        != element.core().objectClass().instanceMember(MemberName.NO_SUCH_METHOD);
  }

  /** The members that a class declares or, if it is a mixin application, mixes in. */
  public static Map<MemberName, FunctionElement> ownMembers(ClassElement element) {
    InterfaceType mixedIn = element.mixedIn();
    return mixedIn == null ? element.instanceMembers() : ownMembers(mixedIn.element());
  }

  /** A member of one of the type's superinterfaces, with that superinterface's type arguments. */
  public static Member asMemberOf(InterfaceType type, FunctionElement function) {
    InterfaceType declaring =
        function.container() instanceof ClassElement owner
            ? Hierarchy.asInstanceOf(type, owner)
            : null;
    Member member = new Member(function, function.type());
    return declaring == null ? member : substitute(member, declaring);
  }

  /** The members of this name in the direct superinterfaces, which a declaration overrides. */
  public static List<Member> inherited(ClassElement element, MemberName name) {
    List<InterfaceType> supertypes = element.directSupertypes();
    supertypes.removeIf(supertype -> isPrecluded(element, supertype.element(), name));
    return candidates(supertypes, name);
  }

  /** The members of this name that these types have, each once. */
  public static List<Member> candidates(List<InterfaceType> types, MemberName name) {
    List<Member> found = new ArrayList<>();
    for (InterfaceType type : types) {
      Member member = lookup(type, name);
      if (member != null && !isAmong(member, found)) {
        found.add(member);
      }
    }
    return found;
  }

  private static boolean isAmong(Member member, List<Member> others) {
    for (Member other : others) {
      if (other.element() == member.element() && other.type().equals(member.type())) {
        return true;
      }
    }
    return false;
  }

  /** The combined member signature: the one that fits all the others, if there is one. */
  public static @Nullable Member combine(List<Member> candidates) {
    Member best = null;
    for (Member candidate : candidates) {
      if (!fitsAll(candidate, candidates)) {
        continue;
      }
      if (best == null) {
        best = candidate;
      } else if (TopMerge.merge(best.type(), candidate.type(), best.type().core())
          instanceof FunctionType merged) {
        best = new Member(best.element(), merged);
      }
    }
    return best;
  }

  private static boolean fitsAll(Member candidate, List<Member> others) {
    for (Member other : others) {
      if (other != candidate
          && (candidate.element().isMethod() != other.element().isMethod()
              || !Subtyping.isSubtype(candidate.type(), other.type()))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Member find(ClassElement element, MemberName name) {
    FunctionElement declared = ownMembers(element).get(name);
    if (declared != null) {
      return asMemberOf(element.thisType(), declared);
    }
    List<Member> candidates = inherited(element, name);
    if (candidates.isEmpty()) {
      return element.isExtensionType() ? lookup(element.core().objectClass(), name) : null;
    }
    Member combined = combine(candidates);
    // A conflict is reported at the class; any candidate keeps the uses of the member quiet.
    return combined != null ? combined : candidates.get(0);
  }

  private static Member substitute(Member member, InterfaceType receiver) {
    return receiver.arguments().isEmpty()
        ? member
        : new Member(member.element(), receiver.substitution().apply(member.type()));
  }

  private static Table tableOf(ClassElement element) {
    Table table = TABLE.get(element);
    if (table == null) {
      table = new Table(collectNames(element), new ConcurrentHashMap<>());
      TABLE.set(element, table);
    }
    return table;
  }

  private static Set<MemberName> collectNames(ClassElement element) {
    Set<MemberName> names = new LinkedHashSet<>(element.instanceMembers().keySet());
    for (InterfaceType supertype : element.directSupertypes()) {
      for (MemberName name : namesOf(supertype.element())) {
        if (!isPrecluded(element, supertype.element(), name)) {
          names.add(name);
        }
      }
    }
    if (element.isExtensionType()) {
      names.addAll(namesOf(element.core().objectClass()));
    }
    return names;
  }

  /** In an extension type a method shuts out an inherited setter, and a setter a method. */
  private static boolean isPrecluded(ClassElement element, ClassElement from, MemberName name) {
    FunctionElement declared =
        element.isExtensionType()
            ? element.instanceMember(name.isSetter() ? name.getter() : name.setter())
            : null;
    if (declared == null) {
      return false;
    }
    FunctionElement inherited = anyDeclaration(from, name);
    return declared.isMethod() || (inherited != null && inherited.isMethod());
  }

  /** The nearest declaration of the name in or above the class. It infers no type. */
  public static @Nullable FunctionElement anyDeclaration(ClassElement element, MemberName name) {
    for (ClassElement owner : Hierarchy.supertypesOf(element).keySet()) {
      FunctionElement declared = owner.instanceMember(name);
      if (declared != null) {
        return declared;
      }
    }
    return null;
  }
}
