package org.dartconformance.internal.reference.design;

import java.util.List;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.resolution.ConstructorSignature;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.StaticReceiver;

/**
 * {@code static-extension-declarations}: only a {@code static extension} injects, and written type
 * arguments choose among constructors.
 */
final class StaticExtensionDeclarations implements StaticDesign {
  private final StaticExtensions injection;

  StaticExtensionDeclarations(List<ExtensionElement> extensions) {
    injection =
        new StaticExtensions(
            extensions.stream().filter(ExtensionElement::isStaticExtension).toList());
  }

  @Override
  public List<ExecutableElement> injected(StaticReceiver receiver, MemberName name) {
    List<ExecutableElement> all = injection.injected(receiver, name);
    List<ExecutableElement> fitting =
        all.stream().filter(member -> fits(receiver, member)).toList();
    // If none fits, one is kept so that the error is about its type arguments.
    return fitting.isEmpty() ? all.stream().limit(1).toList() : fitting;
  }

  private static boolean fits(StaticReceiver receiver, ExecutableElement member) {
    return !(member instanceof ConstructorElement constructor)
        || ConstructorSignature.of(receiver, constructor) != null;
  }
}
