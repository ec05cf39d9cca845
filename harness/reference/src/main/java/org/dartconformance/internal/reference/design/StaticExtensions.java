package org.dartconformance.internal.reference.design;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.resolution.StaticReceiver;

/** {@code static-extensions}: an extension's statics and constructors join its on-declaration's. */
final class StaticExtensions implements StaticDesign {
  private final List<ExtensionElement> extensions;

  StaticExtensions(List<ExtensionElement> extensions) {
    this.extensions = extensions;
  }

  @Override
  public List<ExecutableElement> injected(StaticReceiver receiver, MemberName name) {
    List<ExecutableElement> found = new ArrayList<>();
    for (ExtensionElement extension : extensions) {
      if (extension.onDeclaration() == receiver.declaration()) {
        found.addAll(StaticLookup.declaredIn(extension, name));
      }
    }
    return found;
  }
}
