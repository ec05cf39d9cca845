package org.dartconformance.internal.reference.declaration;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.Variance;

/**
 * The rules for an extension type's representation type and the members that it inherits (extension
 * types specification).
 */
final class ExtensionTypes {
  private final ClassElement element;
  private final Reporter reporter;

  ExtensionTypes(ClassElement element, Reporter reporter) {
    this.element = element;
    this.reporter = reporter;
  }

  void check() {
    DartType representation = element.representationType();
    int offset = element.representation().offset();
    if (Types.isBottom(representation)) {
      reporter.error(offset, Kind.INVALID_TYPE, "A representation type cannot be a bottom type.");
    }
    for (TypeParameterElement parameter : element.typeParameters()) {
      if (!Variance.COVARIANT.allows(Variance.of(parameter, representation))) {
        reporter.error(
            Objects.requireNonNull(parameter.declaration()).offset(),
            Kind.INVALID_VARIANCE,
            "'" + parameter.name() + "' can occur only covariantly in the representation type.");
      }
    }
    for (InterfaceType implemented : element.interfaces()) {
      if (!Subtyping.isSubtype(representation, implemented)
          && !(implemented.isExtensionType()
              && Subtyping.isSubtype(representation, implemented.representationType()))) {
        reporter.error(
            element.offsetOf(implemented),
            Kind.INVALID_SUPERTYPE,
            "The representation type '"
                + representation
                + "' does not allow implementing '"
                + implemented
                + "'.");
      }
    }
    for (MemberName name : Members.namesOf(element)) {
      if (element.instanceMember(name) == null) {
        checkInherited(name);
      }
    }
  }

  private void checkInherited(MemberName name) {
    List<Member> candidates = Members.inherited(element, name);
    Set<FunctionElement> declarations = new HashSet<>();
    boolean hasExtensionTypeMember = false;
    for (Member candidate : candidates) {
      declarations.add(candidate.element());
      hasExtensionTypeMember |=
          candidate.element().container() instanceof ClassElement owner && owner.isExtensionType();
    }
    if (hasExtensionTypeMember && declarations.size() > 1) {
      reporter.error(
          element.offset(),
          Kind.NAME_CLASH,
          "'"
              + element.name()
              + "' inherits more than one '"
              + name
              + "', so it has to declare its own.");
    } else if (candidates.size() > 1 && Members.combine(candidates) == null) {
      reporter.error(
          element.offset(),
          Kind.INVALID_OVERRIDE,
          "'"
              + element.name()
              + "' inherits signatures of '"
              + name
              + "' of which none fits all the others.");
    }
  }
}
