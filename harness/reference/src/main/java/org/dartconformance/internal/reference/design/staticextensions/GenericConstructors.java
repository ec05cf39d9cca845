package org.dartconformance.internal.reference.design.staticextensions;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.library.BoundChecker;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.InterfaceType;

/**
 * The static extensions draft assumes generic constructors, in classes as well. These are the rules
 * on their heads (generic constructors draft, "Static Analysis").
 */
final class GenericConstructors implements DeclarationDesign {
  @Override
  public void checkMember(MemberElement member, Reporter reporter) {
    if (!(member instanceof ConstructorElement constructor) || !constructor.isGeneric()) {
      return;
    }
    constructor.ownTypeParameters().forEach(TypeParameterElement::resolveBounds);
    if (!(constructor.returnType() instanceof InterfaceType created)) {
      return;
    }
    List<TypeParameterElement> parameters = created.element().typeParameters();
    int written = Objects.requireNonNull(constructor.declaration()).head().typeArguments().size();
    if (written != parameters.size()) {
      reporter.error(
          constructor.offset(),
          Kind.TYPE_ARGUMENTS,
          "A generic constructor of '"
              + created.element().name()
              + "' has to give it "
              + parameters.size()
              + " type arguments, not "
              + written
              + ".");
    } else {
      new BoundChecker(reporter, member.library().features())
          .checkArguments(parameters, created.arguments(), constructor.offset());
    }
  }
}
