package org.dartconformance.internal.reference.design.staticextensions;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.source.Flag;

/** An extension's statics and constructors join its on-declaration's. */
public final class StaticExtensions implements StaticDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "static-extensions",
          ProposedSyntax.EXTENSION_CONSTRUCTOR,
          ProposedSyntax.GENERIC_CONSTRUCTOR,
          new StaticExtensions(),
          new ExtensionConstructors(),
          new GenericConstructors());

  @Override
  public List<ExecutableElement> injected(
      LibraryElement library, StaticReceiver receiver, MemberName name) {
    return injectedBy(library.extensions(), receiver, name);
  }

  @Override
  public boolean injects(ExtensionElement extension) {
    return true;
  }

  @Override
  public boolean allowsTypeArgumentsAfterName() {
    return true;
  }

  /** The members of that name which these extensions give the receiver. */
  public static List<ExecutableElement> injectedBy(
      List<ExtensionElement> extensions, StaticReceiver receiver, MemberName name) {
    List<ExecutableElement> found = new ArrayList<>();
    for (ExtensionElement extension : extensions) {
      if (extension.onDeclaration() == receiver.declaration()) {
        found.addAll(StaticLookup.declaredIn(extension, name));
      }
    }
    return found;
  }
}
