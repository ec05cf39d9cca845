package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Declaration.FunctionDeclaration;
import org.dartconformance.internal.reference.ast.Declaration.FunctionKind;
import org.dartconformance.internal.reference.ast.Declaration.VariablesDeclaration;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.scanner.Token;
import org.jspecify.annotations.Nullable;

/** Parses the functions and variables of a library or of a declaration's body. */
final class MemberParser extends Production {
  MemberParser(Parser parser) {
    super(parser);
  }

  /** The members up to the brace that closes the opener, and that brace. */
  List<Declaration> membersUntilClosed(Token opener, Enclosure enclosure) {
    List<Declaration> members = new ArrayList<>();
    while (in.isInside(opener)) {
      int start = in.index();
      Declaration member = new ProposedMemberParser(parser, enclosure).member(metadata());
      if (member != null) {
        members.add(member);
      } else if (in.index() == start) {
        in.skip();
      }
    }
    in.close(opener);
    return members;
  }

  /** One member; null, after an error, where there is none to keep. */
  @Nullable Declaration member(List<Annotation> metadata, Enclosure enclosure) {
    if (!enclosure.isLibrary()
        && (in.at("class") || in.at("enum") || (in.at("typedef") && in.peek(1).isWord()))) {
      in.error(in.offset(), "A type can be declared only at the top level.");
      int level = in.descend();
      new DeclarationParser(parser).typeDeclaration(metadata);
      in.ascend(level);
      return null;
    }
    int start = in.index();
    Modifiers modifiers = Modifiers.parse(in, ahead);
    if (!enclosure.isLibrary() && atBodyPart()) {
      return new PrimaryConstructorParser(parser, enclosure).bodyPart(metadata, modifiers);
    }
    ConstructorParser constructors = new ConstructorParser(parser, enclosure);
    constructors.acceptBareFactory(modifiers);
    if (constructors.atShortHead(modifiers)) {
      return constructors.constructor(metadata, modifiers, null);
    }
    TypeAnnotation type = parser.types().typeBeforeName();
    if (!in.current().isIdentifier() && in.index() == start) {
      in.expected("a declaration");
      skipFaultyLine(enclosure);
      return null;
    }
    if (constructors.atConstructor(modifiers, type)) {
      return constructors.constructor(metadata, modifiers, type);
    }
    FunctionKind kind = functionKind();
    MemberRules rules = new MemberRules(in, enclosure);
    if (kind != null) {
      rules.checkFunctionModifiers(modifiers, kind);
      FunctionDeclaration function = function(metadata, modifiers, kind, type, enclosure);
      return rules.admits(function) && !function.name().isMissing() ? function : null;
    }
    rules.checkVariableModifiers(modifiers);
    VariablesDeclaration variables = parser.locals().variables(metadata, modifiers, type);
    in.expectSemicolon();
    return rules.admits(variables) ? variables : null;
  }

  /** Whether {@code this} starts a member, and is no stray word or {@code this.x = 1}. */
  private boolean atBodyPart() {
    Token next = in.peek(1);
    return in.at("this")
        && (next.isWord()
            ? next.is("async") || next.is("sync")
            : !(next.is(".") && in.peek(3).is("=")));
  }

  private void skipFaultyLine(Enclosure enclosure) {
    if (in.at("}") && !enclosure.isLibrary()) {
      return;
    }
    if (in.current().closer() < 0 && in.peek(1).isWord()) {
      // One stray token, after which the declaration may be whole.
      in.next();
      return;
    }
    boolean ended;
    do {
      ended = in.at(";") || in.at("{") || in.at("}");
      in.skip();
    } while (!ended && !in.atEnd() && !in.at("}") && !in.startsLine(in.index()));
  }

  /** What is declared here, having moved past its keyword; null for a variable. */
  private @Nullable FunctionKind functionKind() {
    Token next = in.peek(1);
    if ((in.at("get") || in.at("set")) && next.isWord()) {
      return in.next().is("get") ? FunctionKind.GETTER : FunctionKind.SETTER;
    }
    if (atOperator()) {
      in.next();
      return FunctionKind.OPERATOR;
    }
    return next.is("(") || next.is("<") || next.is("{") || next.is("=>")
        ? FunctionKind.FUNCTION
        : null;
  }

  /** The word {@code operator} can also be the name of a method or field. */
  private boolean atOperator() {
    Token next = in.peek(1);
    if (!in.at("operator") || next.sort() != Token.Sort.PUNCTUATION) {
      return false;
    }
    return switch (next.text()) {
      case "(", ";", "," -> false;
      case "=" -> in.peek(2).is("(") && ahead.isSignatureThenBody(in.index() + 2);
      case "<" -> in.peek(2).is("(") || in.peek(2).is("<");
      default -> true;
    };
  }

  private FunctionDeclaration function(
      List<Annotation> metadata,
      Modifiers modifiers,
      FunctionKind kind,
      @Nullable TypeAnnotation returnType,
      Enclosure enclosure) {
    Name name = kind == FunctionKind.OPERATOR ? operatorName() : identifier();
    if (kind != FunctionKind.FUNCTION && in.at("<")) {
      in.error(in.offset(), "A getter, setter or operator cannot have type parameters.");
    }
    List<TypeParameterDeclaration> typeParameters = parser.types().typeParameters();
    List<Parameter> parameters =
        parameters(kind, enclosure.isClassLike() && !modifiers.has(Modifier.STATIC));
    if (name.text().equals("-") && parameters.isEmpty()) {
      name = new Name(name.offset(), Operator.NEGATE.text());
    }
    return new FunctionDeclaration(
        name.offset(),
        metadata,
        modifiers.toSet(),
        kind,
        returnType,
        name,
        typeParameters,
        parameters,
        parser.functions().memberBody());
  }

  private List<Parameter> parameters(FunctionKind kind, boolean isOverridable) {
    ParameterParser.Owner owner =
        isOverridable ? ParameterParser.Owner.OVERRIDABLE : ParameterParser.Owner.OTHER;
    if (kind != FunctionKind.GETTER) {
      return parser.parameters().list(owner);
    }
    if (in.at("(")) {
      in.error(in.offset(), "A getter has no parameter list.");
      in.skip();
    }
    return List.of();
  }

  private Name operatorName() {
    int offset = in.offset();
    String spelling = OperatorTable.nameAt(in);
    if (OperatorTable.isDeclarable(spelling)) {
      return new Name(OperatorTable.consume(in, spelling), spelling);
    }
    in.error(offset, "'" + spelling + "' is not an operator that can be declared.");
    while (in.at(Token.Sort.PUNCTUATION) && !in.at("(") && !in.at("}")) {
      in.next();
    }
    return new Name(offset, "");
  }
}
