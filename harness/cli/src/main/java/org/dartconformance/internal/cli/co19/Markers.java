package org.dartconformance.internal.cli.co19;

import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of one file on which each of Dart's two front ends must report an error. */
record Markers(SortedSet<Integer> analyzer, SortedSet<Integer> cfe) {
  private static final Pattern CARETS = Pattern.compile("\\s*//\\s*\\^+\\s*");
  private static final Pattern LOCATION =
      Pattern.compile("\\s*//\\s*\\[\\s*error\\s+(?:line\\s+(\\d{1,9})\\s*,\\s*)?column[^]]*]\\s*");
  private static final Pattern MESSAGE =
      Pattern.compile("\\s*// \\[(analyzer|cfe|web|spec|context)(?:\\s+\\d+)?]\\s*(.*)");
  private static final Pattern COMMENT = Pattern.compile("\\s*//.*");
  private static final Pattern WARNING = Pattern.compile("(STATIC_WARNING|WARNING|HINT|LINT)\\..*");

  static Markers read(String name, String text) throws Inexpressible {
    Markers markers = new Markers(new TreeSet<>(), new TreeSet<>());
    Set<Integer> warnings = new TreeSet<>();
    String[] lines = text.split("\n", -1);
    int codeLine = 0;
    int marked = 0;
    for (int number = 1; number <= lines.length; number++) {
      String line = lines[number - 1];
      Matcher location = LOCATION.matcher(line);
      Matcher message = MESSAGE.matcher(line);
      boolean explicit = location.matches() && location.group(1) != null;
      if (location.matches() || CARETS.matcher(line).matches()) {
        marked = explicit ? Integer.parseInt(location.group(1)) : codeLine;
        if (marked < 1 || marked > lines.length) {
          throw new Inexpressible(name, number, "the marker points at no line of the file");
        } else if (number == lines.length || !MESSAGE.matcher(lines[number]).matches()) {
          throw new Inexpressible(name, number, "no [analyzer] or [cfe] line follows the marker");
        }
      } else if (message.matches()) {
        if (marked == 0) {
          throw new Inexpressible(name, number, "no carets or [error line …] precede the message");
        } else if (message.group(1).equals("web")) {
          throw new Inexpressible(name, number, "it expects an error of the web compilers");
        } else if (message.group(1).equals("cfe")) {
          markers.cfe.add(marked);
        } else if (message.group(1).equals("analyzer")) {
          (WARNING.matcher(message.group(2)).matches() ? warnings : markers.analyzer).add(marked);
        }
      } else if (marked == 0 || !COMMENT.matcher(line).matches()) {
        // A comment directly below a message continues it; anything else ends the marker.
        codeLine = number;
        marked = 0;
      }
    }
    // A [cfe] message does not say its severity, so the analyzer's on that line stands for it.
    warnings.removeAll(markers.analyzer);
    markers.cfe.removeAll(warnings);
    return markers;
  }

  boolean expectsErrorWithin(int firstLine, int lastLine) {
    return !analyzer.subSet(firstLine, lastLine + 1).isEmpty()
        || !cfe.subSet(firstLine, lastLine + 1).isEmpty();
  }
}
