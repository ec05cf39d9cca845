package org.dartconformance.internal.forms;

import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.table.Use;
import org.dartconformance.internal.reference.type.Covariance;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.Variance;
import org.jspecify.annotations.Nullable;

/** A kind of use that some feature's rules decide. Other uses in its cases reach nothing. */
enum Subject {
  SHORTHAND,
  EXTENSION_MEMBER,
  EXTENSION_STATIC,
  EXTENSION_TYPE_MEMBER,
  ERASED_TYPE_ARGUMENT,
  VARIANT_MEMBER,
  ENUM_BUILT_IN,
  ENUM_PARSE,
  SHARED_NAME,
  HEADER_MEMBER,
  PRIVATE_NAMED_PARAMETER,
  TYPE_VARIABLE_MEMBER;

  /** The getter by which cases show a static type. It is a tool, and never their subject. */
  private static final String STATIC_TYPE_PROBE = "staticType";

  private static final Set<String> ENUM_CORE_MEMBERS =
      Set.of("byName", "asNameMap", "name", "index");
  private static final Set<String> ENUM_PARSERS = Set.of("parse", "tryParse");
  private static final Set<String> RESERVED_IN_ENUMS = Set.of("values", "index", "hashCode", "==");

  boolean includes(Site site, ProgramMembers members) {
    ExecutableElement member = site.member();
    if (member != null && member.name().equals(STATIC_TYPE_PROBE)) {
      return false;
    }
    return switch (this) {
      case SHORTHAND -> site.isNamedBy(Naming.SHORTHAND);
      case TYPE_VARIABLE_MEMBER -> site.isNamedBy(Naming.TYPE_VARIABLE);
      case EXTENSION_MEMBER -> member != null && competesWithExtension(member, site, members);
      case EXTENSION_STATIC ->
          member != null
              && member.container() instanceof ExtensionElement
              && !ProgramMembers.isInstanceMember(member);
      case EXTENSION_TYPE_MEMBER ->
          isExtensionType(site.receiver())
              || (site.container() instanceof ClassElement owner && owner.isExtensionType());
      case ERASED_TYPE_ARGUMENT -> member != null && getsErasedArgument(member, site);
      case VARIANT_MEMBER -> member instanceof FunctionElement function && isVariant(function);
      case ENUM_BUILT_IN -> member != null && isBuiltIntoEnums(member, site) && isAboutEnum(site);
      case ENUM_PARSE ->
          member != null
              && !ProgramMembers.isInstanceMember(member)
              && ENUM_PARSERS.contains(member.name())
              && isAboutEnum(site);
      case SHARED_NAME ->
          member != null && (sharesName(member, members) || isOfWrongSort(member, site));
      case HEADER_MEMBER -> member != null && isDeclaredByHeader(member);
      case PRIVATE_NAMED_PARAMETER ->
          member instanceof ConstructorElement
              && member.parameters().stream().anyMatch(Subject::isPrivateNamed);
    };
  }

  /** An extension's instance member, or a member that hides one from this receiver. */
  private static boolean competesWithExtension(
      ExecutableElement member, Site site, ProgramMembers members) {
    DartType receiver = site.receiver();
    return ProgramMembers.isInstanceMember(member)
        && members
            .withBaseName(member.memberName().toString())
            .filter(ProgramMembers::isInstanceMember)
            .anyMatch(
                other ->
                    other.container() instanceof ExtensionElement extension
                        && (other == member
                            || (receiver != null && mayApply(extension, receiver))));
  }

  private static boolean mayApply(ExtensionElement extension, DartType receiver) {
    return !(extension.onType() instanceof InterfaceType onType)
        || Hierarchy.asInstanceOf(receiver, onType.element()) != null;
  }

  private static boolean isExtensionType(@Nullable DartType type) {
    return type instanceof InterfaceType named && named.isExtensionType();
  }

  /** Whether the program's own generic code runs with an extension type as a type argument. */
  private static boolean getsErasedArgument(ExecutableElement member, Site site) {
    Use use = site.use();
    ContainerElement container = member.container();
    if (use == null || container == null || member.library().isPlatform()) {
      return false;
    }
    boolean ofGeneric = !container.typeParameters().isEmpty();
    DartType receiver = site.receiver();
    if (receiver != null && container instanceof ClassElement owner) {
      receiver = Hierarchy.asInstanceOf(receiver, owner);
    }
    if (ofGeneric && ProgramMembers.isInstanceMember(member) && hasErasedPart(receiver)) {
      return true;
    }
    // The table has no type arguments, so those of a creation or a method show only in its result.
    return member instanceof ConstructorElement
        ? ofGeneric && hasErasedPart(use.type())
        : !member.typeParameters().isEmpty()
            && Types.contains(use.type(), Subject::isExtensionType)
            && !Types.contains(member.type(), Subject::isExtensionType);
  }

  private static boolean hasErasedPart(@Nullable DartType type) {
    return type != null
        && Types.partsOf(type).stream()
            .anyMatch(part -> Types.contains(part, Subject::isExtensionType));
  }

  /** Whether a covariance check guards the member, or its class declares a variance. */
  private static boolean isVariant(FunctionElement member) {
    return !member.isStatic()
        && !member.library().isPlatform()
        && member.container() instanceof ClassElement owner
        && (Covariance.needsCallerCheck(member)
            || Covariance.usesClassParameter(member, member.type(), Variance.COVARIANT)
            || owner.typeParameters().stream()
                .anyMatch(
                    each ->
                        each.hasDeclaredVariance()
                            && Types.mentions(member.type(), List.of(each))));
  }

  private static boolean isBuiltIntoEnums(ExecutableElement member, Site site) {
    if (site.use() == null) {
      return RESERVED_IN_ENUMS.contains(member.name());
    }
    return ProgramMembers.isInstanceMember(member)
        ? member.library().isPlatform() && ENUM_CORE_MEMBERS.contains(member.name())
        : member.name().equals("values");
  }

  private static boolean isAboutEnum(Site site) {
    DartType receiver = site.receiver();
    ContainerElement container = site.container();
    DartType type = receiver == null && container != null ? container.thisType() : receiver;
    return type != null && Types.contains(type, Subject::isEnum);
  }

  private static boolean isEnum(DartType type) {
    return type instanceof InterfaceType named
        && Hierarchy.isSubclass(named.element(), named.core().enumClass());
  }

  /** Whether related declarations give the name to two of: instance member, static, constructor. */
  private static boolean sharesName(ExecutableElement member, ProgramMembers members) {
    return members
        .withBaseName(member.memberName().toString())
        .filter(
            other ->
                other.getClass() != member.getClass()
                    || ProgramMembers.isInstanceMember(other)
                        != ProgramMembers.isInstanceMember(member))
        .anyMatch(other -> areRelated(member.container(), other.container()));
  }

  /** Whether one is the other, a subtype of it, or an extension on either of those. */
  private static boolean areRelated(
      @Nullable ContainerElement one, @Nullable ContainerElement other) {
    return one != null
        && other != null
        && (one == other
            || (one.thisType() instanceof InterfaceType first
                && other.thisType() instanceof InterfaceType second
                && (Hierarchy.isSubclass(first.element(), second.element())
                    || Hierarchy.isSubclass(second.element(), first.element()))));
  }

  /** Whether a look-up fails because it seeks a static in a value, or the reverse. */
  private static boolean isOfWrongSort(ExecutableElement member, Site site) {
    boolean onValue =
        site.isNamedBy(Naming.RECEIVER)
            || site.isNamedBy(Naming.SUPER)
            || site.isNamedBy(Naming.EXPLICIT_EXTENSION);
    return site.use() != null
        && site.use().target() == null
        && ProgramMembers.isInstanceMember(member) != onValue;
  }

  private static boolean isDeclaredByHeader(ExecutableElement member) {
    if (member instanceof ConstructorElement constructor) {
      return constructor.isPrimary();
    }
    VariableElement field = ((FunctionElement) member).variable();
    return field != null && field.declaringParameter() != null;
  }

  private static boolean isPrivateNamed(ParameterElement parameter) {
    Parameter written = parameter.declaration();
    return written != null && written.isNamed() && written.nameOrMissing().text().startsWith("_");
  }
}
