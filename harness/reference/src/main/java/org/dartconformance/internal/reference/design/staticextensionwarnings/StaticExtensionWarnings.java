package org.dartconformance.internal.reference.design.staticextensionwarnings;

import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.resolution.StaticDesign;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.DartType;

/** Warns of an injected name that is hidden, and of written type arguments that are not kept. */
public final class StaticExtensionWarnings implements DeclarationDesign, StaticDesign {
  public static final Flag FLAG =
      Flag.proposal("static-extension-warnings", new StaticExtensionWarnings());

  @Override
  public void checkExtension(ExtensionElement extension, Reporter reporter) {
    ClassElement target = extension.onDeclaration();
    for (MemberElement member : extension.members()) {
      MemberName name = member.memberName();
      if (target != null
          && (member.isStatic() || member instanceof ConstructorElement)
          && isInjected(member, target)
          && (declares(target, name) || declares(target, name.counterpart()))) {
        reporter.warning(
            member.offset(),
            Kind.EXTENSION_CLASH,
            "'"
                + target.name()
                + "' has a static member or constructor of this name, which hides this one.");
      }
    }
  }

  /** Only a member that another design injects can be hidden. */
  private static boolean isInjected(MemberElement member, ClassElement target) {
    return member.library().features().designs(StaticDesign.class).stream()
        .flatMap(
            design ->
                design
                    .injected(member.library(), StaticReceiver.of(target), member.memberName())
                    .stream())
        .anyMatch(injected -> injected.container() == member.container());
  }

  private static boolean declares(ClassElement target, MemberName name) {
    return !StaticLookup.declaredIn(target, name).isEmpty();
  }

  @Override
  public void seeNarrowerCreation(
      DartType written, DartType created, int offset, Reporter reporter) {
    reporter.warning(
        offset,
        Kind.TYPE_ARGUMENTS,
        "This creates a '" + created + "', although it says '" + written + "'.");
  }
}
