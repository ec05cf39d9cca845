package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/** Parses {@code extension E on static C<X> {}} as the static extension {@code E<X> on C<X>}. */
final class OnStaticParser extends Production {
  OnStaticParser(Parser parser) {
    super(parser);
  }

  /**
   * The declaration from its {@code on}.
   *
   * @param name empty for an unnamed extension
   * @param misplaced the type parameters after the name
   */
  Declaration extension(
      List<Annotation> metadata,
      Name name,
      List<TypeParameterDeclaration> misplaced,
      Function<Enclosure, List<Declaration>> body) {
    in.next();
    in.require(ProposedSyntax.ON_STATIC, in.next().offset());
    if (!misplaced.isEmpty()) {
      in.error(misplaced.get(0).offset(), "The type parameters follow the name after 'on static'.");
    }
    TypeAnnotation.NamedType target = parser.types().qualifiedName();
    List<TypeParameterDeclaration> typeParameters = parser.types().typeParameters();
    List<TypeAnnotation> arguments = new ArrayList<>();
    for (TypeParameterDeclaration parameter : typeParameters) {
      arguments.add(
          new TypeAnnotation.NamedType(
              parameter.offset(), null, parameter.name(), List.of(), false));
    }
    List<Declaration> members =
        body.apply(
            new Enclosure(Enclosure.Sort.STATIC_EXTENSION, name.text(), target.name().text()));
    for (Declaration member : members) {
      if (member instanceof Declaration.VariablesDeclaration && !member.has(Modifier.CONST)) {
        in.error(member.offset(), "A variable in an extension 'on static' has to be 'const'.");
      }
    }
    return new Declaration.ExtensionDeclaration(
        name.offset(),
        metadata,
        Set.of(Modifier.STATIC),
        name.isMissing() ? null : name,
        typeParameters,
        target.name().isMissing()
            ? new TypeAnnotation.ErroneousType(target.offset())
            : new TypeAnnotation.NamedType(
                target.offset(), target.prefix(), target.name(), arguments, false),
        members);
  }

  /** Refuses a further {@code on} section after the body of an extension. */
  void refuseFurtherSection() {
    int on = ahead.afterOptionalTypeParameters(in.index());
    if (in.allows(ProposedSyntax.ON_STATIC)
        && in.token(on).is("on")
        && in.token(on + 1).isWord()
        && !ahead.isSignatureThenBody(on + 2)) {
      throw new UnsupportedConstruct("an extension with several 'on' sections");
    }
  }
}
