package org.dartconformance.internal.reference.design.metaobjects;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.TypeParameterType;

/**
 * The draft gives {@code X}, as a value, a type below both {@code Type} and its static bound. Dart
 * has no such intersections, so each interface {@code I} gets a hidden class {@code Type & I}.
 * These classes mirror the hierarchy of the interfaces, and each metaobject class implements those
 * of its supertypes, so the type also holds at run time.
 */
final class TypeIntersections {
  private static final Slot<ClassElement> INTERSECTION = new Slot<>();

  private TypeIntersections() {}

  /** The type of the objects that are both a {@code Type} and a {@code bound}. */
  static DartType withType(DartType bound, CoreTypes core) {
    if (bound == InvalidType.INSTANCE) {
      return bound;
    }
    if (Subtyping.isSubtype(core.typeType(), bound)) {
      return core.typeType();
    }
    if (bound instanceof InterfaceType named && !named.isExtensionType()) {
      return withType(named);
    }
    if (bound instanceof TypeParameterType variable && !variable.hasQuestion()) {
      return variable.promotedTo(withType(variable.bound(), core));
    }
    throw new UnsupportedConstruct("the static bound " + bound + ", which is no class type");
  }

  static InterfaceType withType(InterfaceType type) {
    InterfaceType plain = type.core().typeType();
    return Hierarchy.isSubclass(plain.element(), type.element())
        ? plain
        : new InterfaceType(classFor(type.element()), type.arguments());
  }

  /** Synchronized because analyses on several threads may share a platform class. */
  private static synchronized ClassElement classFor(ClassElement element) {
    ClassElement intersection = INTERSECTION.get(element);
    if (intersection == null) {
      intersection =
          new ClassElement("Type & " + element.name(), element.library(), ClassElement.Form.CLASS);
      intersection.setSource(
          element.file(), element.offset(), Set.of(Modifier.ABSTRACT), List.of());
      intersection.setTypeParameters(element.typeParameters());
      intersection.setSupertype(element.core().objectType());
      List<InterfaceType> above = new ArrayList<>(List.of(element.thisType()));
      element.directSupertypes().forEach(supertype -> above.add(withType(supertype)));
      intersection.setImpliedInterfaces(above);
      if (element.hasInvalidSupertype()) {
        intersection.markInvalidSupertype();
      }
      INTERSECTION.set(element, intersection);
    }
    return intersection;
  }
}
