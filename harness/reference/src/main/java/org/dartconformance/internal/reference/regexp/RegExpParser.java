package org.dartconformance.internal.reference.regexp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.jspecify.annotations.Nullable;

/** Parses one pattern (ECMAScript, "Patterns"). */
final class RegExpParser {
  /** Parsing and compiling recurse into groups, and a browser's stack is small. */
  private static final int MAX_NESTING = 200;

  private final PatternText text;
  private final RegExpFlags flags;
  private final CharacterParser characters;
  private final List<String> groupNames = new ArrayList<>(List.of(""));
  private final List<String> referencedNames = new ArrayList<>();
  private final Set<String> closedNames = new HashSet<>();
  private int totalGroups;
  private boolean hasNamedGroup;
  private int nesting;

  private record Bounds(int min, int max) {}

  RegExpParser(String source, RegExpFlags flags) {
    this.text = new PatternText(source, flags.unicode());
    this.flags = flags;
    this.characters = new CharacterParser(text, flags);
  }

  Term parse() {
    countGroups();
    Term pattern = alternatives();
    if (text.peek() != PatternText.END) {
      throw new InvalidRegExp("Unmatched ')'");
    }
    if (!groupNames.containsAll(referencedNames)) {
      throw new InvalidRegExp("Invalid named capture referenced");
    }
    return pattern;
  }

  /** After parsing, the name of each group by its number; empty for a group that has none. */
  List<String> groupNames() {
    return groupNames;
  }

  /** What {@code \2} and {@code \k} mean depends on groups that may come later. */
  private void countGroups() {
    boolean inClass = false;
    while (text.peek() != PatternText.END) {
      int character = text.next();
      if (character == '\\') {
        text.position++;
      } else if (character == '[' || character == ']') {
        inClass = character == '[';
      } else if (character == '(' && !inClass) {
        boolean isNamed = text.source.startsWith("?<", text.position) && !isAtLookbehind();
        hasNamedGroup |= isNamed;
        totalGroups += isNamed || text.peek() != '?' ? 1 : 0;
      }
    }
    text.position = 0;
  }

  private boolean isAtLookbehind() {
    return text.source.startsWith("?<=", text.position)
        || text.source.startsWith("?<!", text.position);
  }

  private Term alternatives() {
    List<Term> choices = new ArrayList<>();
    do {
      List<Term> parts = new ArrayList<>();
      while (text.peek() != PatternText.END && !text.peekIsIn("|)")) {
        parts.add(term());
      }
      boolean isLookaround = parts.size() == 1 && parts.get(0) instanceof Term.Lookaround;
      choices.add(isLookaround ? parts.get(0) : new Term.Sequence(parts));
    } while (text.accept("|"));
    return choices.size() == 1 ? choices.get(0) : new Term.Alternatives(choices);
  }

  private Term term() {
    int firstGroup = groupNames.size();
    Term atom = atom();
    if (atom instanceof Term.Anchor) {
      return atom;
    }
    Bounds bounds = quantifier();
    if (bounds == null) {
      return atom;
    }
    if (bounds.max() < bounds.min()) {
      throw new InvalidRegExp("numbers out of order in {} quantifier.");
    }
    // VM: this also rejects (?:(?<=a))*, which ECMAScript allows.
    if (atom instanceof Term.Lookaround look && (look.behind() || flags.unicode())) {
      throw new InvalidRegExp("invalid quantifier.");
    }
    return new Term.Repetition(
        atom, bounds.min(), bounds.max(), !text.accept("?"), firstGroup, groupNames.size());
  }

  private @Nullable Bounds quantifier() {
    if (text.peekIsIn("*+?")) {
      int symbol = text.next();
      return new Bounds(symbol == '+' ? 1 : 0, symbol == '?' ? 1 : Integer.MAX_VALUE);
    }
    int start = text.position;
    if (text.accept("{")) {
      int min = text.number(10);
      int max = text.accept(",") ? text.number(10) : min;
      if (min >= 0 && text.accept("}")) {
        return new Bounds(min, max < 0 ? Integer.MAX_VALUE : max);
      }
    }
    text.position = start;
    return null;
  }

  private Term atom() {
    if (quantifier() != null) {
      throw new InvalidRegExp("Nothing to repeat");
    }
    if (text.peekIsIn("{}]")) {
      characters.rejectInUnicodeMode("Lone quantifier brackets");
    }
    int character = text.next();
    return switch (character) {
      case '^' -> Term.Anchor.START;
      case '$' -> Term.Anchor.END;
      case '.' ->
          flags.dotAll()
              ? new Term.OneOf(CharacterSet.ALL, false)
              : new Term.OneOf(CharacterSet.LINE_TERMINATORS, true);
      case '[' -> characters.characterClass();
      case '(' -> group();
      case '\\' -> escape();
      default -> literal(character);
    };
  }

  private static Term literal(int character) {
    return new Term.OneOf(CharacterSet.range(character, character), false);
  }

  private Term group() {
    for (String opening : List.of("?=", "?!", "?<=", "?<!")) {
      if (text.accept(opening)) {
        return new Term.Lookaround(groupBody(), opening.contains("<"), opening.endsWith("!"));
      }
    }
    if (text.accept("?:")) {
      return groupBody();
    }
    String name = text.accept("?<") ? groupName() : "";
    if (name.isEmpty() && text.peek() == '?') {
      throw new InvalidRegExp("Invalid group");
    }
    int number = groupNames.size();
    groupNames.add(name);
    Term body = groupBody();
    if (!name.isEmpty() && !closedNames.add(name)) {
      throw new InvalidRegExp("Duplicate capture group name");
    }
    return new Term.Group(number, body);
  }

  private Term groupBody() {
    if (++nesting > MAX_NESTING) {
      throw new UnsupportedConstruct(
          "a regular expression with more than " + MAX_NESTING + " nested groups");
    }
    Term body = alternatives();
    nesting--;
    if (!text.accept(")")) {
      throw new InvalidRegExp("Unterminated group");
    }
    return body;
  }

  /** Reads {@code name>}. */
  private String groupName() {
    int start = text.position;
    while (text.peekIsIn("_$") || text.peekDigit(36) >= (text.position == start ? 10 : 0)) {
      text.position++;
    }
    if (text.peek() == '\\' || text.peek() > 0x7F) {
      throw new UnsupportedConstruct("a group name with an escape or a character beyond ASCII");
    }
    if (text.position == start || !text.accept(">")) {
      throw new InvalidRegExp("Invalid capture group name");
    }
    return text.source.substring(start, text.position - 1);
  }

  private Term escape() {
    if (text.peekIsIn("bB")) {
      return text.next() == 'b' ? Term.Anchor.WORD_BOUNDARY : Term.Anchor.NOT_WORD_BOUNDARY;
    }
    if ((flags.unicode() || hasNamedGroup) && text.accept("k")) {
      if (!text.accept("<")) {
        throw new InvalidRegExp("Invalid named reference");
      }
      String name = groupName();
      referencedNames.add(name);
      return new Term.NamedReference(name);
    }
    if (text.peekDigit(10) > 0) {
      int start = text.position;
      int group = text.number(10);
      if (group <= totalGroups) {
        return new Term.BackReference(group);
      }
      characters.rejectInUnicodeMode(CharacterParser.INVALID_IDENTITY_ESCAPE);
      text.position = start;
    }
    CharacterSet set = characters.setEscape();
    return set != null ? new Term.OneOf(set, false) : literal(characters.characterEscape(false));
  }
}
