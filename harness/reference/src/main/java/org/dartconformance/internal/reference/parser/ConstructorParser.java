package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.ConstructorHead;
import org.dartconformance.internal.reference.ast.ConstructorReference;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Declaration.ConstructorDeclaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Initializer;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/** Parses a constructor, and checks its form against the declaration that it is in. */
final class ConstructorParser extends Production {
  private final Enclosure enclosure;

  ConstructorParser(Parser parser, Enclosure enclosure) {
    super(parser);
    this.enclosure = enclosure;
  }

  /**
   * Takes the word {@code factory} before a parameter list as a modifier, not as a method's name
   * (primary constructors specification, "Syntax").
   */
  void acceptBareFactory(Modifiers modifiers) {
    if (enclosure.isLibrary() || !in.at("factory")) {
      return;
    }
    int parameters = ahead.afterOptionalTypeParameters(in.index() + 1);
    if (!in.token(parameters).is("(")) {
      return;
    }
    boolean couldBeMethod =
        !modifiers.has(Modifier.CONST) && !in.token(ahead.afterGroup(parameters)).is("=");
    boolean isConstructor =
        couldBeMethod
            ? in.features().asksFor(ShippedFeature.PRIMARY_CONSTRUCTORS)
            : in.features().has(ShippedFeature.PRIMARY_CONSTRUCTORS);
    if (isConstructor && !modifiers.has(Modifier.STATIC)) {
      modifiers.add(Modifier.FACTORY, in.next().offset());
    }
  }

  /** Whether a head that leaves out the type's name is next: {@code new n} or {@code factory n}. */
  boolean atShortHead(Modifiers modifiers) {
    if (enclosure.isLibrary()) {
      return false;
    }
    if (!modifiers.has(Modifier.FACTORY)) {
      return in.at("new");
    }
    // An extension's factory may be named after any type, so there a lone name is ambiguous.
    boolean hasShortHeads =
        enclosure.isExtension()
            ? in.features().asksFor(ShippedFeature.PRIMARY_CONSTRUCTORS)
            : in.features().has(ShippedFeature.PRIMARY_CONSTRUCTORS);
    return hasShortHeads
        && (in.at("(")
            || in.at("<")
            || (in.current().isIdentifier() && in.peek(1).is("(") && !atTypeName()));
  }

  /** Under {@code on-static}, a factory may be named after its extension too. */
  private boolean atTypeName() {
    return in.at(enclosure.constructorName())
        || (in.allows(ProposedSyntax.ON_STATIC) && in.at(enclosure.name()));
  }

  /** Whether a constructor's name is next, after these modifiers and any mistaken return type. */
  boolean atConstructor(Modifiers modifiers, @Nullable TypeAnnotation type) {
    if (enclosure.isLibrary() || !in.current().isIdentifier()) {
      return false;
    }
    if (modifiers.has(Modifier.FACTORY) || in.peek(1).is(".")) {
      return true;
    }
    int parameters = ahead.afterOptionalTypeParameters(in.index() + 1);
    if (!in.token(parameters).is("(")) {
      return in.token(parameters).is(".") && in.allows(ProposedSyntax.GENERIC_CONSTRUCTOR);
    }
    Token after = in.token(ahead.afterGroup(parameters));
    if (after.is(":")) {
      return true;
    }
    if (enclosure.isExtension()) {
      // A method of an extension may share the name of the on-type.
      return type == null
          && !modifiers.has(Modifier.STATIC)
          && (in.at(enclosure.name())
              || (in.at(enclosure.constructorName())
                  && after.is(";")
                  && !modifiers.has(Modifier.EXTERNAL)));
    }
    return type == null && in.at(enclosure.constructorName());
  }

  @Nullable Declaration constructor(
      List<Annotation> metadata, Modifiers modifiers, @Nullable TypeAnnotation returnType) {
    checkModifiers(modifiers);
    if (returnType != null) {
      in.error(returnType.offset(), "A constructor has no return type.");
    }
    boolean isFactory = modifiers.has(Modifier.FACTORY);
    Head head = atShortHead(modifiers) ? shortHead(modifiers) : longHead();
    Name name = head.name();
    rejectTypeParameters();
    List<Parameter> parameters =
        parser
            .parameters()
            .list(
                isFactory
                    ? ParameterParser.Owner.OTHER
                    : ParameterParser.Owner.GENERATIVE_CONSTRUCTOR);
    List<Initializer> initializers = initializers(isFactory);
    ConstructorReference redirection = redirection(isFactory);
    FunctionBody body = redirection == null ? parser.functions().memberBody() : endOfRedirection();
    ConstructorDeclaration constructor =
        new ConstructorDeclaration(
            head.typeName().offset(),
            metadata,
            withImpliedConst(modifiers.toSet()),
            false,
            head.typeName(),
            name,
            parameters,
            initializers,
            redirection,
            body,
            head.additions());
    checkBody(constructor);
    checkRedirection(constructor);
    return isAllowedHere(constructor) && (name == null || !name.isMissing()) ? constructor : null;
  }

  /** How a constructor is named. The name is null for the unnamed one. */
  private record Head(Name typeName, @Nullable Name name, ConstructorHead additions) {}

  private Head longHead() {
    Name prefix = atImportPrefix() ? identifier() : null;
    if (prefix != null) {
      in.next();
    }
    Name typeName = identifier();
    boolean mayBeGeneric =
        in.allows(ProposedSyntax.GENERIC_CONSTRUCTOR)
            && in.token(ahead.afterOptionalTypeParameters(in.index())).is(".");
    List<TypeAnnotation> typeArguments = mayBeGeneric ? parser.types().typeArguments() : List.of();
    rejectTypeParameters();
    Name name = parser.names().constructorSuffix();
    return new Head(
        typeName,
        name,
        new ConstructorHead(
            prefix, typeArguments, mayBeGeneric ? parser.types().typeParameters() : List.of()));
  }

  /** In an extension, tells {@code p.C} and {@code p.C.name} from {@code C.name}. */
  private boolean atImportPrefix() {
    if (!enclosure.isExtension() || !in.peek(1).is(".") || !in.peek(2).isIdentifier()) {
      return false;
    }
    return in.token(ahead.afterOptionalTypeParameters(in.index() + 3)).is(".")
        || (in.peek(2).is(enclosure.constructorName()) && !in.at(enclosure.constructorName()));
  }

  private Head shortHead(Modifiers modifiers) {
    int keyword =
        modifiers.has(Modifier.FACTORY) ? modifiers.offsetOf(Modifier.FACTORY) : in.next().offset();
    in.require(ShippedFeature.PRIMARY_CONSTRUCTORS, keyword);
    if (in.at(".")) {
      in.error(in.next().offset(), "No '.' stands between 'new' and the constructor's name.");
    }
    Name name = in.current().isWord() ? identifier() : null;
    if (in.at(".")) {
      in.error(in.offset(), "Only the constructor's own name follows 'new'.");
      name = parser.names().constructorSuffix();
    }
    return new Head(new Name(keyword, enclosure.constructorName()), name, ConstructorHead.PLAIN);
  }

  /** From Dart 3.13 on, each generative constructor of an enum is constant without saying so. */
  Set<Modifier> withImpliedConst(Set<Modifier> written) {
    if (enclosure.sort() != Enclosure.Sort.ENUM
        || written.contains(Modifier.FACTORY)
        || !in.features().has(ShippedFeature.PRIMARY_CONSTRUCTORS)) {
      return written;
    }
    Set<Modifier> all = EnumSet.of(Modifier.CONST);
    all.addAll(written);
    return all;
  }

  private void checkModifiers(Modifiers modifiers) {
    if (new MemberRules(in, enclosure).isAbstractStatic(modifiers)) {
      modifiers.allowOnly("An abstract static constructor", Modifier.ABSTRACT, Modifier.STATIC);
    } else {
      modifiers.allowOnly("A constructor", Modifier.EXTERNAL, Modifier.CONST, Modifier.FACTORY);
    }
  }

  private void rejectTypeParameters() {
    if (in.at("<")) {
      in.error(in.offset(), "A constructor cannot have type parameters.");
      parser.types().typeParameters();
    }
  }

  List<Initializer> initializers(boolean isFactory) {
    if (!in.at(":")) {
      return List.of();
    }
    int colon = in.next().offset();
    BodyContext outer = parser.context;
    parser.context = outer.barFunctionLiterals(in.current().depth());
    List<Initializer> initializers = new ArrayList<>();
    do {
      Initializer initializer = initializer();
      if (initializer != null) {
        initializers.add(initializer);
      }
    } while (in.accept(","));
    parser.context = outer;
    if (isFactory) {
      in.error(colon, "A factory cannot have initializers.");
      return List.of();
    }
    return initializers;
  }

  private @Nullable Initializer initializer() {
    int start = in.index();
    int offset = in.offset();
    if (in.at("assert")) {
      StatementParser.Assertion assertion = parser.statements().assertion();
      return new Initializer.AssertInitializer(offset, assertion.condition(), assertion.message());
    }
    if ((in.at("super") || in.at("this")) && in.peek(in.peek(1).is(".") ? 3 : 1).is("(")) {
      boolean isSuper = in.next().is("super");
      Name name = parser.names().constructorSuffix();
      Arguments arguments = parser.selectors().arguments();
      return isSuper
          ? new Initializer.SuperInitializer(offset, name, arguments)
          : new Initializer.RedirectingInitializer(offset, name, arguments);
    }
    int field = in.at("this") && in.peek(1).is(".") ? start + 2 : start;
    if (in.token(field).isIdentifier() && in.token(field + 1).is("=")) {
      in.moveTo(field);
      Name name = identifier();
      in.next();
      return new Initializer.FieldInitializer(name.offset(), name, expression());
    }
    in.error(
        offset,
        "Expected an initializer: 'field = value', 'super(...)', 'this(...)' or 'assert(...)'.");
    if (!in.at("{") && !in.at(";")) {
      expression();
    }
    return null;
  }

  private @Nullable ConstructorReference redirection(boolean isFactory) {
    if (!in.at("=")) {
      return null;
    }
    int offset = in.next().offset();
    ConstructorReference target = parser.primaries().constructorReference();
    if (!isFactory) {
      in.error(offset, "Only a factory can redirect with '='.");
      return null;
    }
    return target;
  }

  private FunctionBody endOfRedirection() {
    int offset = in.offset();
    in.expectSemicolon();
    return new FunctionBody.EmptyBody(offset);
  }

  private void checkBody(ConstructorDeclaration constructor) {
    FunctionBody body = constructor.body();
    boolean isFactory = constructor.has(Modifier.FACTORY);
    boolean isBodiless = constructor.has(Modifier.EXTERNAL) || constructor.has(Modifier.ABSTRACT);
    if (isBodiless
        && (!constructor.initializers().isEmpty() || constructor.redirection() != null)) {
      in.error(
          constructor.offset(),
          "An external or abstract constructor cannot redirect or have initializers.");
    }
    if (body.isMissing()) {
      return;
    }
    if (body instanceof FunctionBody.EmptyBody) {
      if (isFactory && !isBodiless && constructor.redirection() == null) {
        in.error(body.offset(), "A factory needs a body or a redirection.");
      }
    } else if (isBodiless) {
      in.error(body.offset(), "An external or abstract constructor cannot have a body.");
    } else if (constructor.has(Modifier.CONST)) {
      in.error(constructor.offset(), "A constant constructor cannot have a body.");
    } else if (body.marker() != FunctionBody.Marker.SYNC) {
      in.error(body.offset(), "A constructor cannot be 'async', 'async*' or 'sync*'.");
    }
  }

  private void checkRedirection(ConstructorDeclaration constructor) {
    for (Initializer initializer : constructor.initializers()) {
      if (initializer instanceof Initializer.RedirectingInitializer
          && !(constructor.body() instanceof FunctionBody.EmptyBody)
          && !constructor.body().isMissing()) {
        in.error(constructor.body().offset(), "A redirecting constructor cannot have a body.");
      }
    }
    for (Parameter parameter : constructor.parameters()) {
      Expression value = parameter.defaultValue();
      if (value != null && constructor.redirection() != null) {
        in.error(
            value.offset(),
            Kind.INVALID_CONSTRUCTOR,
            "A redirecting factory cannot have default values.");
      }
    }
  }

  private boolean isAllowedHere(ConstructorDeclaration constructor) {
    int offset = constructor.offset();
    if (enclosure.sort() == Enclosure.Sort.EXTENSION
        && !in.allows(ProposedSyntax.EXTENSION_CONSTRUCTOR)) {
      in.require(ProposedSyntax.EXTENSION_CONSTRUCTOR, offset);
      return false;
    }
    if (enclosure.sort() == Enclosure.Sort.MIXIN && !constructor.has(Modifier.ABSTRACT)) {
      in.error(offset, "A mixin cannot declare a constructor.");
      return false;
    }
    if (!enclosure.isExtension() && !constructor.typeName().text().equals(enclosure.name())) {
      in.error(offset, "A constructor has the name of the declaration that it is in.");
      return constructor.name() != null;
    }
    return true;
  }
}
