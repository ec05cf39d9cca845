package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.jspecify.annotations.Nullable;

/** Parses a member of a body that may begin with a word which only a proposal gives a meaning. */
final class ProposedMemberParser extends Production {
  private static final Set<String> AFTER_RETURN_TYPE = Set.of("get", "set", "Function");

  private final Enclosure enclosure;

  ProposedMemberParser(Parser parser, Enclosure enclosure) {
    super(parser);
    this.enclosure = enclosure;
  }

  /** One member; null, after an error, where there is none to keep. */
  @Nullable Declaration member(List<Annotation> metadata) {
    if (in.at("static") && in.peek(1).is("export") && in.peek(2).isIdentifier()) {
      return staticExport(metadata);
    }
    if (in.at("virtual") && in.peek(1).is("static")) {
      return virtualStatic(metadata);
    }
    return atOverride() ? overrideMember(metadata) : parser.members().member(metadata, enclosure);
  }

  private @Nullable Declaration staticExport(List<Annotation> metadata) {
    int offset = in.next().offset();
    in.require(ProposedSyntax.STATIC_EXPORT, in.next().offset());
    TypeAnnotation.NamedType target = parser.types().qualifiedName();
    if (in.at("<")) {
      in.error(in.offset(), "An export names a declaration, with no type arguments.");
      parser.types().typeArguments();
    }
    List<Directive.Combinator> combinators = new ArrayList<>();
    while (in.at("show") || in.at("hide")) {
      combinators.add(
          new Directive.Combinator(
              in.offset(), in.next().is("show"), parser.names().commaSeparated()));
    }
    in.expectSemicolon();
    return target.name().isMissing()
        ? null
        : new Declaration.StaticExport(
            offset, metadata, Set.of(Modifier.STATIC), target, combinators);
  }

  private @Nullable Declaration virtualStatic(List<Annotation> metadata) {
    int offset = in.next().offset();
    in.require(ProposedSyntax.VIRTUAL_MODIFIER, offset);
    Declaration member = parser.members().member(metadata, enclosure);
    if (member instanceof Declaration.FunctionDeclaration function
        && function.kind() != Declaration.FunctionKind.SETTER
        && (enclosure.sort() == Enclosure.Sort.CLASS || enclosure.sort() == Enclosure.Sort.MIXIN)) {
      return in.allows(ProposedSyntax.VIRTUAL_MODIFIER) ? with(Modifier.VIRTUAL, function) : member;
    }
    in.error(offset, "Only a static method or getter of a class or mixin can be 'virtual'.");
    return member;
  }

  /** Today {@code override} may name a return type, and only its flag changes that. */
  private boolean atOverride() {
    if (!in.at("override")) {
      return false;
    }
    Token next = in.peek(1);
    if (enclosure.isExtension() && in.allows(ProposedSyntax.OVERRIDE_MODIFIER)) {
      return !ahead.isSignatureThenBody(in.index() + 1) && (next.isWord() || next.is("("));
    }
    return next.isWord()
        && !next.isAnyOf(AFTER_RETURN_TYPE)
        && in.peek(2).isWord()
        && !in.startsLine(in.index() + 2);
  }

  private @Nullable Declaration overrideMember(List<Annotation> metadata) {
    int offset = in.next().offset();
    in.require(ProposedSyntax.OVERRIDE_MODIFIER, offset);
    Declaration member = parser.members().member(metadata, enclosure);
    if (member instanceof Declaration.FunctionDeclaration function
        && !function.has(Modifier.STATIC)
        && enclosure.isExtension()) {
      return with(Modifier.OVERRIDE, function);
    }
    in.error(
        offset, "Only an instance method, accessor or operator of an extension can be 'override'.");
    return member;
  }

  private static Declaration with(Modifier modifier, Declaration.FunctionDeclaration function) {
    Set<Modifier> modifiers = EnumSet.of(modifier);
    modifiers.addAll(function.modifiers());
    return new Declaration.FunctionDeclaration(
        function.offset(),
        function.metadata(),
        modifiers,
        function.kind(),
        function.returnType(),
        function.name(),
        function.typeParameters(),
        function.parameters(),
        function.body());
  }
}
