package org.dartconformance.internal.reference.design.declaration;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Reporter;
import org.jspecify.annotations.Nullable;

/** The places at which a proposal can change how declarations are outlined and checked. */
public interface DeclarationDesign {
  /** The designs whose flags are on in a library. */
  static List<DeclarationDesign> activeIn(LibraryElement library) {
    List<DeclarationDesign> active = new ArrayList<>(0);
    for (Flag flag : Flag.values()) {
      DeclarationDesign design = library.features().has(flag) ? of(flag) : null;
      if (design != null) {
        active.add(design);
      }
    }
    return active;
  }

  private static @Nullable DeclarationDesign of(Flag flag) {
    return switch (flag) {
      case EXTENSION_CLASH_ERROR -> new ClashingExtensionMembers();
      case EXTENSION_OPT_IN -> new UseClauses();
      case STATIC_INSTANCE_SAME_NAME -> new SharedMemberNames();
      case STATIC_EXTENSIONS -> new ExtensionConstructors();
      case STATIC_EXTENSION_DECLARATIONS -> new StaticExtensionHeaders();
      case ENUM_PARSE -> new EnumParseMethods();
      case VARIANCE -> new VariancePositions();
      case UNSAFE_VARIANCE_WARNING -> new UnsafeVarianceWarning();
      case VIRTUAL_STATICS -> new VirtualStaticDeclarations();
      case METAOBJECTS -> new StaticInterfaces();
      default -> null;
    };
  }

  /** Adds to a container, once all members and supertypes are known. */
  default void completeOutline(ContainerElement container) {}

  /** Whether a static and an instance member may have one base name. */
  default boolean allowsStaticBesideInstance() {
    return false;
  }

  /** Checks a library's directives. */
  default void checkDirectives(LibraryElement library, Reporter reporter) {}

  /** Checks a class, mixin, enum or extension type. */
  default void checkClass(ClassElement element, Reporter reporter) {}

  /** Checks an extension. */
  default void checkExtension(ExtensionElement extension, Reporter reporter) {}
}
