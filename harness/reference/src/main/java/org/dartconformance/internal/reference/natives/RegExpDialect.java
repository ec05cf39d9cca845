package org.dartconformance.internal.reference.natives;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/** Rewrites a regular expression from JavaScript's syntax, which is Dart's, into Java's. */
final class RegExpDialect {
  private static final String LINE_BREAKS = "\\n\\r\\x{2028}\\x{2029}";
  private static final String SPACES = "\\t-\\r\\p{Z}\\x{FEFF}";
  private static final String ANYTHING = "[\\s\\S]";

  private final String source;
  private final boolean multiLine;
  private final boolean unicode;
  private final boolean dotAll;
  private final List<String> groupNames = new ArrayList<>(List.of(""));
  private int position;
  private boolean inClass;

  RegExpDialect(String source, boolean multiLine, boolean unicode, boolean dotAll) {
    this.source = source;
    this.multiLine = multiLine;
    this.unicode = unicode;
    this.dotAll = dotAll;
  }

  String translate() {
    StringBuilder java = new StringBuilder();
    while (position < source.length()) {
      char c = source.charAt(position++);
      java.append(c == '\\' ? escape() : inClass ? insideClass(c) : outsideClass(c));
    }
    return java.toString();
  }

  /** The name of each group by its number, after translation; empty for a group with none. */
  List<String> groupNames() {
    return groupNames;
  }

  private String insideClass(char c) {
    inClass = c != ']';
    return c == '[' || c == '&' || c == '^' ? "\\" + c : String.valueOf(c);
  }

  private String outsideClass(char c) {
    return switch (c) {
      case '.' -> dotAll ? ANYTHING : "[^" + LINE_BREAKS + "]";
      case '^' -> multiLine ? "(?<![^" + LINE_BREAKS + "])" : "\\A";
      case '$' -> multiLine ? "(?![^" + LINE_BREAKS + "])" : "\\z";
      case '[' -> openClass();
      case '(' -> openGroup();
      case '{' ->
          position < source.length() && Character.isDigit(source.charAt(position)) ? "{" : "\\{";
      default -> String.valueOf(c);
    };
  }

  private String openClass() {
    boolean negated = accept("^");
    if (accept("]")) {
      return negated ? ANYTHING : "(?!)";
    }
    inClass = true;
    return negated ? "[^" : "[";
  }

  private String openGroup() {
    for (String kind : List.of("?:", "?=", "?!", "?<=", "?<!")) {
      if (accept(kind)) {
        return "(" + kind;
      }
    }
    if (accept("?<")) {
      groupNames.add(until('>'));
    } else if (accept("?")) {
      throw unsupported();
    } else {
      groupNames.add("");
    }
    return "(";
  }

  private String escape() {
    if (position == source.length()) {
      return "\\";
    }
    char c = source.charAt(position++);
    return switch (c) {
      case 's' -> "[" + SPACES + "]";
      case 'S' -> "[^" + SPACES + "]";
      case 'b' -> inClass ? "\\x08" : "\\b";
      case 'v' -> "\\x0B";
      case '0' -> "\\x00";
      case 'k' -> accept("<") ? "(?:\\" + groupNumber(until('>')) + ")" : "k";
      case 'u' -> unicode && accept("{") ? "\\x{" + until('}') + "}" : "\\u";
      case 'p', 'P' ->
          unicode && accept("{") ? "\\" + c + "{" + until('}') + "}" : String.valueOf(c);
      case 'd', 'D', 'w', 'W', 'B', 'f', 'n', 'r', 't', 'x', 'c' -> "\\" + c;
      default -> Character.isLetter(c) ? String.valueOf(c) : "\\" + c;
    };
  }

  private int groupNumber(String name) {
    if (!groupNames.contains(name)) {
      throw unsupported();
    }
    return groupNames.indexOf(name);
  }

  private String until(char end) {
    int stop = source.indexOf(end, position);
    if (stop < 0) {
      throw unsupported();
    }
    String text = source.substring(position, stop);
    position = stop + 1;
    return text;
  }

  private boolean accept(String text) {
    boolean found = source.startsWith(text, position);
    position += found ? text.length() : 0;
    return found;
  }

  private UnsupportedConstruct unsupported() {
    return new UnsupportedConstruct("the regular expression " + source);
  }
}
