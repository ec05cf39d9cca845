package org.dartconformance.internal.reference.parser;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.ShippedFeature;

/** Which modifiers can stand before the keyword of a type declaration. */
final class TypeModifiers {
  /** Every legal sequence, with its keyword. */
  private static final Set<String> LEGAL =
      Set.of(
          "abstract class",
          "sealed class",
          "base class",
          "interface class",
          "final class",
          "mixin class",
          "abstract base class",
          "abstract interface class",
          "abstract final class",
          "abstract mixin class",
          "base mixin class",
          "abstract base mixin class",
          "base mixin",
          "static extension");

  private TypeModifiers() {}

  /** The modifiers that the words spell. Reports an illegal sequence, and keeps its legal start. */
  static Set<Modifier> check(Cursor in, List<Token> words, Token keyword) {
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    String sequence = "";
    for (Token word : words) {
      String longer = sequence + word.text() + " ";
      if (!LEGAL.contains(longer + keyword.text()) || (word.is("static") && in.at("type"))) {
        in.error(
            word.offset(),
            "'" + longer + keyword.text() + "' is not a legal combination of modifiers.");
        continue;
      }
      if (word.is("static")) {
        in.require(ProposedSyntax.STATIC_EXTENSION, word.offset());
      } else if (!word.is("abstract")) {
        in.require(ShippedFeature.CLASS_MODIFIERS, word.offset());
      }
      sequence = longer;
      modifiers.add(Modifier.valueOf(word.text().toUpperCase(Locale.ROOT)));
    }
    return Collections.unmodifiableSet(modifiers);
  }
}
