package org.dartconformance.internal.reference.design.declaration;

import org.dartconformance.internal.reference.element.AmbiguousElement;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.MemberName;

/** {@code static-instance-same-name}: both may be declared, and then the bare name is an error. */
final class SharedMemberNames implements DeclarationDesign {
  @Override
  public boolean allowsStaticBesideInstance() {
    return true;
  }

  @Override
  public void completeOutline(ContainerElement container) {
    for (MemberName name : container.staticMembers().keySet()) {
      if (container.instanceMember(name) != null
          || container.instanceMember(name.counterpart()) != null) {
        Element both =
            new AmbiguousElement(
                name.text(),
                "'"
                    + name.text()
                    + "' is both a static and an instance member here, so it needs a receiver.");
        container.scope().bind(name.text(), new Binding(both, both));
      }
    }
  }
}
