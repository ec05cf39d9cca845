package org.dartconformance.internal.reference.design.staticextensiondeclarations;

import java.util.List;
import org.dartconformance.internal.reference.design.staticextensions.StaticExtensions;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.ConstructorSignature;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.DartType;

/**
 * Only a {@code static extension} injects, and written type arguments choose among constructors.
 */
public final class StaticExtensionDeclarations implements StaticDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "static-extension-declarations",
          ProposedSyntax.STATIC_EXTENSION,
          new StaticExtensionDeclarations(),
          new StaticExtensionHeaders());

  @Override
  public List<ExecutableElement> injected(
      LibraryElement library, StaticReceiver receiver, MemberName name) {
    rejectExplicitForm(receiver.declaration(), name);
    List<ExtensionElement> extensions =
        library.extensions().stream().filter(ExtensionElement::isStaticExtension).toList();
    List<ExecutableElement> all = StaticExtensions.injectedBy(extensions, receiver, name);
    List<ExecutableElement> fitting =
        all.stream().filter(member -> fits(receiver, member)).toList();
    // If none fits, one is kept so that the error is about its type arguments.
    return fitting.isEmpty() ? all.stream().limit(1).toList() : fitting;
  }

  @Override
  public boolean injects(ExtensionElement extension) {
    return extension.isStaticExtension();
  }

  private static boolean fits(StaticReceiver receiver, ExecutableElement member) {
    if (!(member instanceof ConstructorElement constructor)) {
      return true;
    }
    ConstructorSignature signature = ConstructorSignature.of(receiver, constructor);
    return signature != null && !signature.isNarrowerThan(receiver);
  }

  private static void rejectExplicitForm(ContainerElement receiver, MemberName name) {
    if (receiver instanceof ExtensionElement extension
        && extension.isStaticExtension()
        && extension.onDeclaration() != null
        && extension.onDeclaration().name().equals(name.text())) {
      throw new UnsupportedConstruct("the form E.C.name of a static extension's constructor");
    }
  }

  @Override
  public void seeNarrowerCreation(
      DartType written, DartType created, int offset, Reporter reporter) {
    reporter.error(
        offset,
        Kind.BOUND_VIOLATION,
        "This constructor creates a '" + created + "', which is not exactly '" + written + "'.");
  }
}
