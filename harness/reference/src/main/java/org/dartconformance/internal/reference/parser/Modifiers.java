package org.dartconformance.internal.reference.parser;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.scanner.Token;
import org.jspecify.annotations.Nullable;

/** The modifiers before a member, variable or parameter, with the place of each. */
final class Modifiers {
  /** Pairs that cannot stand together. */
  private static final Modifier[][] CONFLICTS = {
    {Modifier.CONST, Modifier.FINAL},
    {Modifier.CONST, Modifier.VAR},
    {Modifier.FINAL, Modifier.VAR},
    {Modifier.CONST, Modifier.LATE},
    {Modifier.CONST, Modifier.COVARIANT},
    {Modifier.STATIC, Modifier.COVARIANT},
    {Modifier.ABSTRACT, Modifier.EXTERNAL},
    {Modifier.ABSTRACT, Modifier.LATE},
    {Modifier.EXTERNAL, Modifier.LATE}
  };

  /** The order in which modifiers are written. */
  private static final List<Modifier> ORDER =
      List.of(
          Modifier.EXTERNAL,
          Modifier.ABSTRACT,
          Modifier.STATIC,
          Modifier.REQUIRED,
          Modifier.COVARIANT,
          Modifier.LATE,
          Modifier.FINAL,
          Modifier.CONST,
          Modifier.VAR,
          Modifier.FACTORY);

  private final Cursor in;
  private final Set<Modifier> present = EnumSet.noneOf(Modifier.class);
  private final int[] offsets = new int[Modifier.values().length];

  private Modifiers(Cursor in) {
    this.in = in;
  }

  /** Parses any modifiers, and reports those that are repeated, at odds or out of order. */
  static Modifiers parse(Cursor in, Lookahead ahead) {
    Modifiers modifiers = new Modifiers(in);
    for (Modifier next = at(in, ahead); next != null; next = at(in, ahead)) {
      modifiers.add(next, in.next().offset());
    }
    return modifiers;
  }

  /** The modifier at the cursor. A built-in identifier is one only if a declaration follows it. */
  static @Nullable Modifier at(Cursor in, Lookahead ahead) {
    Modifier modifier = spelledBy(in.current());
    if (modifier == null || !in.current().isIdentifier()) {
      return modifier;
    }
    if (in.peek(1).isWord()) {
      return in.peek(1).is("in") ? null : modifier;
    }
    Token afterType = in.token(ahead.afterType(in.index() + 1));
    boolean isFunctionName = ahead.isSignatureThenBody(in.index() + 1);
    return in.peek(1).is("(") && afterType.isWord() && !isFunctionName ? modifier : null;
  }

  private static @Nullable Modifier spelledBy(Token token) {
    if (!token.isWord()) {
      return null;
    }
    return switch (token.text()) {
      case "external" -> Modifier.EXTERNAL;
      case "abstract" -> Modifier.ABSTRACT;
      case "static" -> Modifier.STATIC;
      case "required" -> Modifier.REQUIRED;
      case "covariant" -> Modifier.COVARIANT;
      case "late" -> Modifier.LATE;
      case "final" -> Modifier.FINAL;
      case "const" -> Modifier.CONST;
      case "var" -> Modifier.VAR;
      case "factory" -> Modifier.FACTORY;
      default -> null;
    };
  }

  void add(Modifier modifier, int offset) {
    for (Modifier earlier : present) {
      if (earlier == modifier || conflict(earlier, modifier)) {
        in.error(offset, quote(modifier) + " cannot follow " + quote(earlier) + ".");
        return;
      }
      if (ORDER.indexOf(earlier) > ORDER.indexOf(modifier)) {
        in.error(offset, quote(modifier) + " must come before " + quote(earlier) + ".");
      }
    }
    present.add(modifier);
    offsets[modifier.ordinal()] = offset;
  }

  private static boolean conflict(Modifier a, Modifier b) {
    for (Modifier[] pair : CONFLICTS) {
      if ((pair[0] == a && pair[1] == b) || (pair[0] == b && pair[1] == a)) {
        return true;
      }
    }
    return false;
  }

  boolean has(Modifier modifier) {
    return present.contains(modifier);
  }

  boolean declaresVariable() {
    return has(Modifier.VAR) || has(Modifier.FINAL) || has(Modifier.CONST);
  }

  int offsetOf(Modifier modifier) {
    return offsets[modifier.ordinal()];
  }

  /** Reports and drops a modifier, if it is there. The subject is a phrase like "A parameter". */
  void forbid(String subject, Modifier modifier) {
    if (present.remove(modifier)) {
      in.error(offsetOf(modifier), subject + " cannot be " + quote(modifier) + ".");
    }
  }

  /** Reports and drops all other modifiers. */
  void allowOnly(String subject, Modifier... allowed) {
    if (present.isEmpty()) {
      return;
    }
    List<Modifier> kept = Arrays.asList(allowed);
    for (Modifier modifier : ORDER) {
      if (!kept.contains(modifier)) {
        forbid(subject, modifier);
      }
    }
  }

  /** Reports a {@code var} before a type. */
  void checkVarAgainst(@Nullable TypeAnnotation type) {
    if (type != null) {
      forbid("A declaration with a type", Modifier.VAR);
    }
  }

  Set<Modifier> toSet() {
    return present.isEmpty() ? Set.of() : Collections.unmodifiableSet(present);
  }

  private static String quote(Modifier modifier) {
    return "'" + modifier.name().toLowerCase(Locale.ROOT) + "'";
  }
}
