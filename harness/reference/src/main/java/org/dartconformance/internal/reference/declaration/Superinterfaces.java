package org.dartconformance.internal.reference.declaration;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.library.BoundChecker;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.TopMerge;
import org.dartconformance.internal.reference.type.Types;

/**
 * The rules on which types a declaration's supertypes may be, taken together (language
 * specification, "Superclasses" and "Superinterfaces").
 */
final class Superinterfaces {
  private final ClassElement element;
  private final Reporter reporter;
  private final Header header;

  Superinterfaces(ClassElement element, Reporter reporter) {
    this.element = element;
    this.reporter = reporter;
    header = Header.of(element);
  }

  void check() {
    for (InterfaceType supertype : header.all()) {
      new BoundChecker(reporter, element.library().features())
          .checkArguments(
              supertype.element().typeParameters(),
              supertype.arguments(),
              element.offsetOf(supertype));
      SupertypeVariance.check(element, supertype, reporter);
    }
    checkRepeats();
    checkInstantiationsAgree();
    boolean mayBeEnum =
        element.isEnum()
            || element.isExtensionType()
            || (element.isAbstract()
                && element.library().features().has(ShippedFeature.ENHANCED_ENUMS));
    if (!mayBeEnum && Hierarchy.isSubclass(element, element.core().enumClass())) {
      error("Only an enum, a mixin or an abstract class can be a subtype of Enum.");
    }
  }

  private void checkRepeats() {
    Set<ClassElement> listed = new HashSet<>();
    if (element.form() == ClassElement.Form.CLASS
        && !element.hasInvalidSupertype()
        && element.superclass() != null) {
      listed.add(element.superclass());
    }
    for (InterfaceType type : element.interfaces()) {
      if (!listed.add(type.element())) {
        repeated(type);
      }
    }
    listed.clear();
    for (InterfaceType type : element.onTypes()) {
      if (!listed.add(type.element())) {
        repeated(type);
      }
    }
  }

  private void checkInstantiationsAgree() {
    Map<ClassElement, InterfaceType> seen = new HashMap<>();
    for (InterfaceType direct : header.all()) {
      for (InterfaceType inherited : Hierarchy.supertypesOf(direct.element()).values()) {
        InterfaceType instance = direct.substitution().apply(inherited);
        InterfaceType earlier = seen.putIfAbsent(instance.element(), instance);
        if (earlier != null
            && TopMerge.merge(earlier, instance, instance.core()) == null
            && !Types.containsInvalid(earlier)
            && !Types.containsInvalid(instance)) {
          error(
              "'"
                  + element.name()
                  + "' cannot implement both '"
                  + earlier
                  + "' and '"
                  + instance
                  + "'.");
        }
      }
    }
  }

  private void error(String message) {
    reporter.error(element.offset(), Kind.INVALID_SUPERTYPE, message);
  }

  private void repeated(InterfaceType type) {
    reporter.error(
        element.offsetOf(type),
        Kind.INVALID_SUPERTYPE,
        "'" + type.element().name() + "' is named as a supertype more than once.");
  }
}
