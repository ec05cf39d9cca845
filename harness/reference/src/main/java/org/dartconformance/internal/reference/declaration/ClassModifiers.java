package org.dartconformance.internal.reference.declaration;

import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;

/**
 * What {@code sealed}, {@code final}, {@code interface}, {@code base} and {@code mixin} forbid
 * (class modifiers specification).
 */
final class ClassModifiers {
  /** Platform classes with a generative constructor in the built-in library, but none in Dart's. */
  private static final Set<String> HIDDEN_CONSTRUCTOR = Set.of("BigInt", "Enum");

  private final ClassElement element;
  private final Reporter reporter;
  private final Header header;
  private final boolean knowsModifiers;

  ClassModifiers(ClassElement element, Reporter reporter) {
    this.element = element;
    this.reporter = reporter;
    header = Header.of(element);
    knowsModifiers = element.library().features().has(ShippedFeature.CLASS_MODIFIERS);
  }

  void check() {
    for (InterfaceType supertype : header.all()) {
      checkDirect(supertype.element());
    }
    InterfaceType superclass = header.superclass();
    if (superclass != null
        && !element.isEnum()
        && isForeign(superclass.element())
        && superclass.element().has(Modifier.INTERFACE)) {
      error(
          superclass.element(),
          "The interface class '"
              + superclass.element().name()
              + "' cannot be extended outside its library.");
    }
    for (InterfaceType type : element.interfaces()) {
      checkImplemented(type.element());
    }
    for (InterfaceType mixin : header.mixins()) {
      checkMixedIn(mixin.element());
    }
    if (element.has(Modifier.MIXIN) && !element.isMixin()) {
      checkMixinClass();
    }
  }

  private void checkDirect(ClassElement above) {
    if ((above.has(Modifier.SEALED) && above.library() != element.library())
        || (above.has(Modifier.FINAL) && isForeign(above))) {
      error(
          above,
          "'"
              + above.name()
              + "' is sealed or final, so it can have no subtype outside its library.");
      return;
    }
    for (ClassElement ancestor : Hierarchy.supertypesOf(above).keySet()) {
      // A direct supertype that could have had a modifier, and lacks it, has the error itself.
      boolean isReportedAbove =
          reopens(above, ancestor)
              && above.library().features().has(ShippedFeature.CLASS_MODIFIERS);
      if (reopens(element, ancestor) && !isReportedAbove) {
        reporter.error(
            element.offset(),
            Kind.INVALID_SUPERTYPE,
            "'"
                + element.name()
                + "' has to be base, final or sealed, because '"
                + ancestor.name()
                + "' is base or final.");
      }
    }
  }

  private void checkImplemented(ClassElement implemented) {
    for (ClassElement ancestor : Hierarchy.supertypesOf(implemented).keySet()) {
      if (isClosed(ancestor) && isForeign(ancestor)) {
        error(
            implemented,
            "'"
                + ancestor.name()
                + "' is base or final, so it cannot be implemented outside its library.");
      }
    }
  }

  private void checkMixedIn(ClassElement mixin) {
    boolean extendsObject = mixin.superclass() == element.core().objectClass();
    if (mixin.isMixin() || (mixin.has(Modifier.MIXIN) && extendsObject)) {
      return;
    }
    boolean predatesModifiers =
        !mixin.library().features().has(ShippedFeature.CLASS_MODIFIERS)
            || (mixin.library().isPlatform() && !knowsModifiers);
    boolean declaresConstructor = false;
    for (ConstructorElement constructor : mixin.constructors().values()) {
      declaresConstructor |= constructor.origin() == Origin.DECLARED && !constructor.isFactory();
    }
    declaresConstructor &=
        !(mixin.library().isPlatform() && HIDDEN_CONSTRUCTOR.contains(mixin.name()));
    if (!predatesModifiers || declaresConstructor || !extendsObject) {
      error(mixin, "The class '" + mixin.name() + "' cannot be used as a mixin.");
    }
  }

  private void checkMixinClass() {
    ClassElement superclass = Objects.requireNonNull(element.superclass());
    if (superclass != element.core().objectClass()) {
      error(superclass, "The superclass of a mixin class has to be Object.");
    }
    for (ConstructorElement constructor : element.constructors().values()) {
      Declaration.ConstructorDeclaration declaration = constructor.declaration();
      if (declaration != null && !constructor.isFactory() && !isTrivial(declaration)) {
        reporter.error(
            offendingPart(declaration),
            Kind.INVALID_SUPERTYPE,
            "A generative constructor of a mixin class can have no parameters, initializers or body.");
      }
    }
  }

  /** A primary constructor has two halves, and the one that is not trivial is to blame. */
  private static int offendingPart(Declaration.ConstructorDeclaration constructor) {
    if (!constructor.isPrimary() || !constructor.parameters().isEmpty()) {
      return constructor.offset();
    }
    return constructor.initializers().isEmpty()
        ? constructor.body().offset()
        : constructor.initializers().get(0).offset();
  }

  private static boolean isTrivial(Declaration.ConstructorDeclaration constructor) {
    return constructor.parameters().isEmpty()
        && constructor.initializers().isEmpty()
        && constructor.body() instanceof FunctionBody.EmptyBody
        && !constructor.has(Modifier.EXTERNAL);
  }

  /** Class modifiers specification, "Versioning": older libraries owe nothing to the platform. */
  private static boolean reopens(ClassElement type, ClassElement ancestor) {
    return isClosed(ancestor)
        && (type.library().features().has(ShippedFeature.CLASS_MODIFIERS)
            || !ancestor.library().isPlatform())
        && !type.isEnum()
        && !isClosed(type)
        && !type.has(Modifier.SEALED);
  }

  private static boolean isClosed(ClassElement type) {
    return type.has(Modifier.BASE) || type.has(Modifier.FINAL);
  }

  /** Libraries that predate the modifiers may ignore those of the platform. */
  private boolean isForeign(ClassElement other) {
    return other.library() != element.library()
        && (knowsModifiers || !other.library().isPlatform());
  }

  private void error(ClassElement named, String message) {
    reporter.error(element.offsetOf(named.thisType()), Kind.INVALID_SUPERTYPE, message);
  }
}
