package org.dartconformance.internal.reference.declaration;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.jspecify.annotations.Nullable;

/**
 * The supertypes of a declaration as its header lists them, without the anonymous mixin
 * applications.
 */
record Header(
    @Nullable InterfaceType superclass,
    List<ClassElement> applications,
    List<InterfaceType> mixins,
    List<InterfaceType> all) {
  /** The applications are the classes that mix in each of the mixins, first to last. */
  static Header of(ClassElement element) {
    List<ClassElement> applications = new ArrayList<>();
    List<InterfaceType> mixins = new ArrayList<>();
    InterfaceType superclass = null;
    for (ClassElement link = element;
        link != null && (link == element || link.isAnonymous());
        link = link.superclass()) {
      superclass = link.supertype();
      if (link.mixedIn() != null) {
        applications.add(0, link);
        mixins.add(0, link.mixedIn());
      }
    }
    List<InterfaceType> all = new ArrayList<>(mixins);
    if (superclass != null) {
      all.add(0, superclass);
    }
    all.addAll(element.onTypes());
    all.addAll(element.interfaces());
    return new Header(superclass, applications, mixins, all);
  }

  /** The declaration and the anonymous classes that its {@code with} clause implies. */
  static List<ClassElement> classesOf(ClassElement element) {
    List<ClassElement> classes = new ArrayList<>(of(element).applications);
    classes.remove(element);
    classes.add(element);
    return classes;
  }
}
