package org.dartconformance.internal.reference.parser;

import java.util.function.BooleanSupplier;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.jspecify.annotations.Nullable;

/** A position in a file's tokens, with the means to demand tokens and to report errors. */
final class Cursor {
  /** Later phases recurse over the tree, so its height is bounded here. */
  private static final int MAX_NESTING = 500;

  private final Token[] tokens;
  private final Reporter reporter;
  private final Features features;
  private int index;
  private int nesting;
  private int excused = -1;
  private int lastMissingComma = -1;
  private int trials;
  private int trialErrors;

  Cursor(Token[] tokens, int index, Reporter reporter, Features features) {
    this.tokens = tokens;
    this.index = index;
    this.reporter = reporter;
    this.features = features;
  }

  /** A second cursor here, which shares nothing that changes. */
  Cursor fork(Problems problems, int start) {
    return new Cursor(tokens, start, problems.in(reporter.file()), features);
  }

  SourceFile file() {
    return reporter.file();
  }

  Features features() {
    return features;
  }

  int index() {
    return index;
  }

  void moveTo(int target) {
    index = Math.min(target, tokens.length - 1);
  }

  /** The token at an index; the end of the file for any index outside it. */
  Token token(int at) {
    return tokens[at >= 0 && at < tokens.length ? at : tokens.length - 1];
  }

  Token current() {
    return tokens[index];
  }

  Token peek(int distance) {
    return token(index + distance);
  }

  Token previous() {
    return tokens[Math.max(index - 1, 0)];
  }

  int offset() {
    return current().offset();
  }

  boolean at(String spelling) {
    return current().is(spelling);
  }

  boolean at(Token.Sort sort) {
    return current().sort() == sort;
  }

  boolean atEnd() {
    return at(Token.Sort.END_OF_FILE);
  }

  /** Whether the token at an index follows the one before it with no space. */
  boolean touchesPrevious(int at) {
    return token(at - 1).end() == token(at).offset();
  }

  boolean startsLine(int at) {
    return at == 0 || file().line(token(at - 1).end()) != file().line(token(at).offset());
  }

  Token next() {
    Token token = current();
    moveTo(index + 1);
    return token;
  }

  boolean accept(String spelling) {
    boolean found = at(spelling);
    if (found) {
      index++;
    }
    return found;
  }

  boolean expect(String spelling) {
    boolean found = accept(spelling);
    if (!found) {
      expected("'" + spelling + "'");
    }
    return found;
  }

  /** Demands a semicolon. Without one, gives up on the rest of the line. */
  void expectSemicolon() {
    if (accept(";")) {
      return;
    }
    error(previous().offset(), "Expected ';' after this.");
    while (!atEnd()
        && !at("}")
        && !at("class")
        && !at("enum")
        && !startsLine(index)
        && !accept(";")) {
      skip();
    }
  }

  /** Whether a brace is next. If not, the error is at the header that lacks its body. */
  boolean expectBody() {
    if (!at("{")) {
      error(previous().offset(), "Expected a body in braces after this.");
    }
    return at("{");
  }

  /** Demands an opening bracket. The result is for {@link #close}; null if it was not there. */
  @Nullable Token open(String bracket) {
    return expect(bracket) ? previous() : null;
  }

  /** Moves past the bracket that closes the opener, reporting anything that stands before it. */
  void close(@Nullable Token opener) {
    if (opener == null || opener.closer() < index) {
      // The opener's fault has been reported, and explains whatever is missing here.
      excused = trials == 0 ? index : excused;
      return;
    }
    if (index < opener.closer()) {
      expected(token(opener.closer()).toString());
    }
    moveTo(opener.closer() + 1);
  }

  /** Whether anything is left before the bracket that closes the opener. */
  boolean isInside(Token opener) {
    return opener.closer() < 0
        ? !atEnd() && current().depth() > opener.depth()
        : index < opener.closer();
  }

  /** After an item in brackets: whether another follows, with or without the comma it needs. */
  boolean hasNextItem(Token opener) {
    if (accept(",")) {
      return isInside(opener);
    }
    // Only once in each place, so that an item which consumes nothing ends the list.
    boolean mayBeginItem = current().isIdentifier() || (isLiteral(current()) && startsLine(index));
    if (index < opener.closer() && mayBeginItem && index != lastMissingComma) {
      lastMissingComma = index;
      expected("','");
      return true;
    }
    return false;
  }

  private static boolean isLiteral(Token token) {
    return switch (token.sort()) {
      case INTEGER, DOUBLE, STRING_OPEN -> true;
      default -> false;
    };
  }

  /** Skips past the next comma in these brackets, and says whether an item follows it. */
  boolean skipToNextItem(Token opener) {
    while (isInside(opener) && !accept(",")) {
      skip();
    }
    return isInside(opener);
  }

  /** Skips one token, or a whole group in brackets. */
  void skip() {
    moveTo(Math.max(index, current().closer()) + 1);
  }

  void expected(String what) {
    if (index == excused && trials == 0) {
      return;
    }
    error(
        atEnd() ? previous().offset() : offset(),
        "Expected " + what + ", but found " + current() + ".");
  }

  void error(int offset, String message) {
    error(offset, Kind.SYNTAX, message);
  }

  void error(int offset, Kind kind, String message) {
    if (trials > 0) {
      trialErrors++;
    } else {
      reporter.error(offset, kind, message);
    }
  }

  /** Reports a construct that the file's language version lacks. */
  void require(ShippedFeature feature, int offset) {
    if (!features.has(feature)) {
      error(
          offset,
          "This needs the '"
              + feature.id()
              + "' feature of Dart "
              + feature.since()
              + ", but the file is written in Dart "
              + features.version()
              + ".");
    }
  }

  boolean allows(ProposedSyntax syntax) {
    return features.designs(ProposedSyntax.class).contains(syntax);
  }

  /** Reports a construct whose flag is off. */
  void require(ProposedSyntax syntax, int offset) {
    if (!allows(syntax)) {
      Flag flag = features.flagWith(syntax);
      error(
          offset,
          flag == null
              ? "This syntax is only a proposal."
              : "This needs the flag '" + flag.id() + "'.");
    }
  }

  /** Whether a parse from an index succeeds with no error. It reports and consumes nothing. */
  boolean wouldParse(int start, BooleanSupplier parse) {
    int savedIndex = index;
    int savedErrors = trialErrors;
    trials++;
    moveTo(start);
    boolean parsed = parse.getAsBoolean() && trialErrors == savedErrors;
    trials--;
    trialErrors = savedErrors;
    index = savedIndex;
    return parsed;
  }

  /** Notes that the tree grows one level, and returns the level to {@link #ascend} to. */
  int descend() {
    if (nesting >= MAX_NESTING) {
      throw new UnsupportedConstruct(
          "syntax nested more than "
              + MAX_NESTING
              + " deep ("
              + file().path()
              + ":"
              + file().line(offset())
              + ")");
    }
    return nesting++;
  }

  int level() {
    return nesting;
  }

  void ascend(int level) {
    nesting = level;
  }
}
