package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.InterfaceType;

/** Gives classes their supertypes, breaking cycles and spelling out mixin applications. */
final class HierarchyBuilder {
  private final Outline outline;
  private final Map<ClassElement, Supertypes> pending = new LinkedHashMap<>();

  HierarchyBuilder(Outline outline) {
    this.outline = outline;
  }

  void build(List<ContainerElement> containers) {
    for (ContainerElement container : containers) {
      if (container instanceof ClassElement element) {
        pending.put(element, new Supertypes(element, outline));
      }
    }
    breakCycles();
    for (ContainerElement container : containers) {
      if (container instanceof ClassElement element) {
        complete(element);
      }
    }
  }

  private void breakCycles() {
    List<Supertypes> cyclic = new ArrayList<>();
    for (Map.Entry<ClassElement, Supertypes> entry : pending.entrySet()) {
      ClassElement element = entry.getKey();
      if (!element.library().isPlatform() && reaches(element, element, new HashSet<>())) {
        outline
            .problems()
            .error(
                element.file(),
                element.offset(),
                Kind.CYCLIC_DECLARATION,
                "'" + element.name() + "' is a supertype of itself.");
        cyclic.add(entry.getValue());
      }
    }
    cyclic.forEach(Supertypes::dropAll);
  }

  private boolean reaches(ClassElement from, ClassElement goal, Set<ClassElement> seen) {
    Supertypes supertypes = pending.get(from);
    if (supertypes == null || !seen.add(from)) {
      return false;
    }
    for (Supertypes.Clause clause : supertypes.all()) {
      if (clause.type().element() == goal || reaches(clause.type().element(), goal, seen)) {
        return true;
      }
    }
    return false;
  }

  private void complete(ClassElement element) {
    Supertypes supertypes = pending.remove(element);
    if (supertypes == null) {
      return;
    }
    for (Supertypes.Clause clause : supertypes.all()) {
      ClassElement above = clause.type().element();
      complete(above);
      if (above.hasInvalidSupertype()) {
        element.markInvalidSupertype();
      }
      if (above.hasUnknownSupertype()) {
        element.markUnknownSupertype();
      }
      // An extension type has no instances of its own, so no switch has to cover it.
      if (above.has(Modifier.SEALED)
          && above.library() == element.library()
          && !element.isExtensionType()) {
        above.sealedSubtypes().add(element);
      }
    }
    element.setOnTypes(Supertypes.typesOf(supertypes.onTypes));
    element.setInterfaces(Supertypes.typesOf(supertypes.interfaces));

    if (element != element.core().objectClass() && !element.isExtensionType()) {
      InterfaceType implicit =
          element.isEnum() ? element.core().enumType() : element.core().objectType();
      complete(implicit.element());
      applyMixins(
          element,
          supertypes.superclass.isEmpty() ? implicit : supertypes.superclass.get(0).type(),
          supertypes.mixins);
    }
  }

  private void applyMixins(
      ClassElement element, InterfaceType superclass, List<Supertypes.Clause> mixins) {
    boolean isApplication =
        element.declaration() instanceof Declaration.ClassDeclaration it && it.isMixinApplication();
    InterfaceType base = superclass;
    for (int i = 0; i < mixins.size(); i++) {
      Supertypes.Clause clause = mixins.get(i);
      InterfaceType mixin =
          clause.isRaw()
              ? MixinApplications.inferArguments(clause.type().element(), base)
              : clause.type();
      if (isApplication && i == mixins.size() - 1) {
        element.setMixedIn(mixin);
      } else {
        base = MixinApplications.anonymous(element, base, mixin).thisType();
      }
    }
    element.setSupertype(base);
    if (isApplication) {
      MixinApplications.forwardConstructors(element, base);
    }
  }
}
