package org.dartconformance.internal.reference.parser;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/** Parses identifiers, and knows which words can name what. */
final class NameParser extends Production {
  NameParser(Parser parser) {
    super(parser);
  }

  /** An identifier, or after an error a stand-in for it. */
  Name name() {
    Token token = in.current();
    if (token.isIdentifier()) {
      if (parser.context.isSuspending() && (token.is("await") || token.is("yield"))) {
        in.error(
            token.offset(),
            token + " is not an identifier in an asynchronous function or a generator.");
      }
      return take();
    }
    in.expected("an identifier");
    // A reserved word on the same line was probably meant as the name, unless a name follows it.
    if (token.isWord() && !in.startsLine(in.index()) && !in.peek(1).isIdentifier()) {
      in.next();
    }
    return new Name(token.offset(), "");
  }

  /** The current token, whatever it is, as a name. */
  Name take() {
    Token token = in.next();
    return new Name(token.offset(), token.text());
  }

  /** What follows the dot of a member or constructor. */
  Name identifierOrNew() {
    if (in.at("new")) {
      in.require(ShippedFeature.CONSTRUCTOR_TEAROFFS, in.offset());
      return take();
    }
    return name();
  }

  /** An optional {@code .name} of a constructor; null for none and for {@code .new}. */
  @Nullable Name constructorSuffix() {
    if (!in.accept(".")) {
      return null;
    }
    Name name = identifierOrNew();
    return name.text().equals("new") ? null : name;
  }

  /** The name that a type, type parameter, extension or prefix is declared with. */
  Name typeIdentifier() {
    if (in.current().isBuiltIn() && !in.file().isPlatform()) {
      in.error(
          in.offset(),
          "The built-in identifier " + in.current() + " cannot name a type or a prefix.");
    }
    return name();
  }

  List<Name> commaSeparated() {
    List<Name> names = new ArrayList<>();
    do {
      names.add(name());
    } while (in.accept(","));
    return names;
  }

  /** {@code a.b.c} as one text. */
  String dotted() {
    StringBuilder text = new StringBuilder(name().text());
    while (in.accept(".")) {
      text.append('.').append(name().text());
    }
    return text.toString();
  }
}
