package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Declaration.ClassDeclaration;
import org.dartconformance.internal.reference.ast.Declaration.ConstructorDeclaration;
import org.dartconformance.internal.reference.ast.Declaration.EnumDeclaration;
import org.dartconformance.internal.reference.ast.Declaration.EnumValue;
import org.dartconformance.internal.reference.ast.Declaration.ExtensionDeclaration;
import org.dartconformance.internal.reference.ast.Declaration.ExtensionTypeDeclaration;
import org.dartconformance.internal.reference.ast.Declaration.MixinDeclaration;
import org.dartconformance.internal.reference.ast.Declaration.TypeAliasDeclaration;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeAnnotation.ErroneousType;
import org.dartconformance.internal.reference.ast.TypeAnnotation.GenericFunctionType;
import org.dartconformance.internal.reference.ast.TypeAnnotation.NamedType;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/** Parses classes, mixins, enums, extensions, extension types and type aliases. */
final class DeclarationParser extends Production {
  private static final Set<String> MODIFIER_WORDS =
      Set.of(
          "abstract",
          "base",
          "interface",
          "final",
          "sealed",
          "mixin",
          "static",
          "const",
          "external",
          "late",
          "covariant",
          "var");

  DeclarationParser(Parser parser) {
    super(parser);
  }

  boolean atTypeDeclaration() {
    return keywordIndex() != Lookahead.NONE;
  }

  /** Where the keyword of a type declaration stands after any modifiers. */
  private int keywordIndex() {
    int at = in.index();
    while (!isKeyword(at) && in.token(at).isAnyOf(MODIFIER_WORDS)) {
      at++;
    }
    return isKeyword(at) ? at : Lookahead.NONE;
  }

  private boolean isKeyword(int at) {
    Token token = in.token(at);
    Token next = in.token(at + 1);
    if (!token.isWord()) {
      return false;
    }
    return switch (token.text()) {
      case "class", "enum" -> true;
      case "mixin" ->
          (next.isIdentifier() || next.is("const"))
              && !in.token(at + 2).is("class")
              && !(next.is("mixin") && isKeyword(at + 1));
      case "extension" -> next.isWord() || (next.is("<") && !ahead.isSignatureThenBody(at + 1));
      case "typedef" -> next.isWord() || (next.is("(") && !ahead.isSignatureThenBody(at + 1));
      default -> false;
    };
  }

  /** The declaration; null if it has no name after an error. */
  @Nullable Declaration typeDeclaration(List<Annotation> metadata) {
    List<Token> words = new ArrayList<>();
    for (int keyword = keywordIndex(); in.index() < keyword; ) {
      words.add(in.next());
    }
    Token keyword = in.next();
    Set<Modifier> modifiers = TypeModifiers.check(in, words, keyword);
    if (keyword.is("extension") && !in.at("type")) {
      Declaration extension = extension(keyword.offset(), metadata, modifiers);
      new OnStaticParser(parser).refuseFurtherSection();
      return extension;
    }
    rejectMetadata();
    boolean isNamed = in.peek(in.at("const") ? 1 : 0).isIdentifier() || keyword.is("typedef");
    Declaration declaration =
        switch (keyword.text()) {
          case "class" -> classDeclaration(metadata, modifiers);
          case "mixin" -> mixin(metadata, modifiers);
          case "enum" -> enumDeclaration(metadata);
          case "extension" -> extensionType(metadata);
          default -> typeAlias(metadata);
        };
    return isNamed ? declaration : null;
  }

  private Declaration classDeclaration(List<Annotation> metadata, Set<Modifier> modifiers) {
    Token constKeyword = constKeyword();
    Name name = parser.names().typeIdentifier();
    List<TypeParameterDeclaration> typeParameters = parser.types().typeParameters(true);
    Enclosure enclosure = Enclosure.of(Enclosure.Sort.CLASS, name);
    ConstructorDeclaration primary = primaryConstructors(enclosure).header(constKeyword, name);
    if (in.accept("=")) {
      if (primary != null) {
        in.error(name.offset(), "A mixin application cannot have a primary constructor.");
      }
      TypeAnnotation superclass = type();
      if (!in.at("with")) {
        in.expected("'with'");
      }
      Clauses clauses = new Clauses(parser, "with", "implements", Clauses.STATIC);
      in.expectSemicolon();
      return new ClassDeclaration(
          name.offset(),
          metadata,
          modifiers,
          name,
          typeParameters,
          superclass,
          clauses.of("with"),
          clauses.of("implements"),
          clauses.staticSupertypes(),
          !clauses.of("with").isEmpty(),
          List.of());
    }
    Clauses clauses = new Clauses(parser, "extends", "with", "implements", Clauses.STATIC);
    return new ClassDeclaration(
        name.offset(),
        metadata,
        modifiers,
        name,
        typeParameters,
        clauses.single("extends"),
        clauses.of("with"),
        clauses.of("implements"),
        clauses.staticSupertypes(),
        false,
        body(enclosure, primary));
  }

  private void rejectMetadata() {
    if (in.at("@")) {
      in.error(in.offset(), "Metadata stands before a declaration, not inside its header.");
      metadata();
    }
  }

  private @Nullable Token constKeyword() {
    rejectMetadata();
    return in.at("const") ? in.next() : null;
  }

  private PrimaryConstructorParser primaryConstructors(Enclosure enclosure) {
    return new PrimaryConstructorParser(parser, enclosure);
  }

  private Declaration mixin(List<Annotation> metadata, Set<Modifier> modifiers) {
    Token constKeyword = constKeyword();
    Name name = parser.names().typeIdentifier();
    List<TypeParameterDeclaration> typeParameters = parser.types().typeParameters(true);
    Enclosure enclosure = Enclosure.of(Enclosure.Sort.MIXIN, name);
    primaryConstructors(enclosure).rejectHeader(constKeyword, name);
    Clauses clauses = new Clauses(parser, "on", "implements", Clauses.STATIC);
    return new MixinDeclaration(
        name.offset(),
        metadata,
        modifiers,
        name,
        typeParameters,
        clauses.of("on"),
        clauses.of("implements"),
        clauses.staticSupertypes(),
        body(enclosure, null));
  }

  private Declaration enumDeclaration(List<Annotation> metadata) {
    Token constKeyword = constKeyword();
    Name name = parser.names().typeIdentifier();
    if (!in.at("{")) {
      in.require(ShippedFeature.ENHANCED_ENUMS, in.offset());
    }
    List<TypeParameterDeclaration> typeParameters = parser.types().typeParameters(true);
    Enclosure enclosure = Enclosure.of(Enclosure.Sort.ENUM, name);
    ConstructorDeclaration primary = primaryConstructors(enclosure).header(constKeyword, name);
    Clauses clauses = new Clauses(parser, "with", "implements", Clauses.STATIC);
    if (in.at(";")) {
      in.error(name.offset(), "An enum needs at least one value.");
    }
    Token opener = openBody();
    List<EnumValue> values = opener == null ? List.of() : enumValues(opener, name);
    List<Declaration> members = List.of();
    if (opener != null && in.at(";")) {
      in.require(ShippedFeature.ENHANCED_ENUMS, in.next().offset());
      members = parser.members().membersUntilClosed(opener, enclosure);
    } else {
      in.close(opener);
    }
    return new EnumDeclaration(
        name.offset(),
        metadata,
        Set.of(),
        name,
        typeParameters,
        clauses.of("with"),
        clauses.of("implements"),
        clauses.staticSupertypes(),
        values,
        primaryConstructors(enclosure).join(primary, members));
  }

  private List<EnumValue> enumValues(Token opener, Name enumName) {
    List<EnumValue> values = new ArrayList<>();
    if (!in.isInside(opener) || in.at(";")) {
      in.error(enumName.offset(), "An enum needs at least one value.");
    }
    for (boolean more = in.isInside(opener); more && !in.at(";"); more = in.hasNextItem(opener)) {
      EnumValue value = enumValue();
      if (!value.name().isMissing()) {
        values.add(value);
      }
    }
    return values;
  }

  private EnumValue enumValue() {
    List<Annotation> metadata = metadata();
    Name name = identifier();
    if (!in.at("<") && !in.at(".") && !in.at("(")) {
      return new EnumValue(metadata, name, List.of(), null, List.of(), null);
    }
    in.require(ShippedFeature.ENHANCED_ENUMS, in.offset());
    List<TypeAnnotation> typeArguments = parser.types().typeArguments();
    Name constructorName = parser.names().constructorSuffix();
    List<TypeAnnotation> afterName = parser.types().constructorTypeArguments();
    return new EnumValue(
        metadata, name, typeArguments, constructorName, afterName, parser.selectors().arguments());
  }

  private Declaration extension(int keyword, List<Annotation> metadata, Set<Modifier> modifiers) {
    Token constKeyword = constKeyword();
    boolean isNamed =
        in.current().isWord() && (!in.at("on") || (in.peek(1).is("on") && !in.peek(2).is("{")));
    Name name = isNamed ? parser.names().typeIdentifier() : null;
    List<TypeParameterDeclaration> typeParameters = parser.types().typeParameters();
    Name ownName = name != null ? name : new Name(keyword, "");
    primaryConstructors(Enclosure.of(Enclosure.Sort.EXTENSION, ownName))
        .rejectHeader(constKeyword, ownName);
    if (in.at("on") && in.peek(1).is("static")) {
      return new OnStaticParser(parser)
          .extension(metadata, ownName, typeParameters, enclosure -> body(enclosure, null));
    }
    TypeAnnotation onType = new Clauses(parser, "on").single("on");
    if (onType == null) {
      in.error(in.previous().offset(), "An extension needs an 'on' clause.");
      onType = new ErroneousType(keyword);
    }
    Enclosure enclosure =
        new Enclosure(
            modifiers.contains(Modifier.STATIC)
                ? Enclosure.Sort.STATIC_EXTENSION
                : Enclosure.Sort.EXTENSION,
            name == null ? "" : name.text(),
            onType instanceof NamedType named ? named.name().text() : "");
    return new ExtensionDeclaration(
        name == null ? keyword : name.offset(),
        metadata,
        modifiers,
        name,
        typeParameters,
        onType,
        body(enclosure, null));
  }

  private Declaration extensionType(List<Annotation> metadata) {
    in.require(ShippedFeature.EXTENSION_TYPES, in.next().offset());
    Token constKeyword = constKeyword();
    Name name = parser.names().typeIdentifier();
    List<TypeParameterDeclaration> typeParameters = parser.types().typeParameters();
    Enclosure enclosure = Enclosure.of(Enclosure.Sort.EXTENSION_TYPE, name);
    ConstructorDeclaration primary =
        primaryConstructors(enclosure).representation(constKeyword, name);
    return new ExtensionTypeDeclaration(
        name.offset(),
        metadata,
        Set.of(),
        name,
        typeParameters,
        new Clauses(parser, "implements").of("implements"),
        body(enclosure, primary));
  }

  private Declaration typeAlias(List<Annotation> metadata) {
    int start = in.offset();
    boolean hasEquals = in.token(ahead.afterOptionalTypeParameters(in.index() + 1)).is("=");
    TypeAnnotation returnType = hasEquals ? null : parser.types().typeBeforeName();
    Name name = parser.names().typeIdentifier();
    List<TypeParameterDeclaration> typeParameters = parser.types().typeParameters();
    TypeAnnotation type =
        returnType == null && in.accept("=")
            ? type()
            : new GenericFunctionType(
                start,
                returnType,
                List.of(),
                parser.parameters().list(ParameterParser.Owner.SIGNATURE),
                false);
    if (!(type instanceof GenericFunctionType)) {
      in.require(ShippedFeature.NONFUNCTION_TYPE_ALIASES, type.offset());
    }
    in.expectSemicolon();
    return new TypeAliasDeclaration(name.offset(), metadata, Set.of(), name, typeParameters, type);
  }

  private List<Declaration> body(Enclosure enclosure, @Nullable ConstructorDeclaration primary) {
    Token opener = openBody();
    return primaryConstructors(enclosure)
        .join(
            primary,
            opener == null ? List.of() : parser.members().membersUntilClosed(opener, enclosure));
  }

  /**
   * The brace of a body, which after an error is looked for in the rest of the line. Null for a
   * body that is a semicolon.
   */
  private @Nullable Token openBody() {
    if (in.at(";")) {
      in.require(ShippedFeature.PRIMARY_CONSTRUCTORS, in.next().offset());
      return null;
    }
    if (!in.expectBody()) {
      while (!in.atEnd() && !in.at("{") && !in.startsLine(in.index()) && !in.accept(";")) {
        in.skip();
      }
    }
    return in.at("{") ? in.next() : null;
  }
}
