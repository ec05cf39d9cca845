package org.dartconformance.internal.reports.formats;

import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.dartconformance.internal.reports.board.Column;
import org.dartconformance.internal.reports.board.Figure;
import org.dartconformance.internal.reports.board.Scope;
import org.dartconformance.internal.reports.board.Tally;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.text.Text;

/**
 * An SVG badge with an implementation's score, or both scores, on the shipped language, and its
 * level.
 */
public final class Badge {
  private static final int CHARACTER_WIDTH = 6;
  private static final int PADDING = 8;
  private static final int HEIGHT = 20;

  private Badge() {}

  public static String fileName(Column column) {
    return "badges/" + Text.slug(column.label()) + ".svg";
  }

  public static ReportFile of(Column column) {
    List<Figure> shipped = column.totals(Scope.SHIPPED);
    String label = Text.line(column.label());
    String score =
        shipped.stream().map(Figure::text).collect(Collectors.joining(", "))
            + " shipped ("
            + column.caveats()
            + ")";
    String spoken = "Dart conformance of " + label + ": " + score;
    Object[] root = {
      "xmlns",
      "http://www.w3.org/2000/svg",
      "width",
      width(label) + width(score),
      "height",
      HEIGHT,
      "role",
      "img",
      "aria-label",
      spoken,
      "font-family",
      "Verdana, DejaVu Sans, sans-serif",
      "font-size",
      11
    };
    return ReportFile.of(
        fileName(column),
        Xml.document(
            xml -> {
              xml.open("svg", root);
              xml.leaf("title", spoken);
              writeHalf(xml, 0, label, "#3d4450");
              writeHalf(xml, width(label), score, colour(column, shipped));
              xml.close();
            }));
  }

  private static String colour(Column column, List<Figure> figures) {
    Tally shipped = figures.stream().map(Figure::tally).reduce(Tally.NONE, Tally::plus);
    boolean untested = figures.stream().anyMatch(figure -> figure.tally().total() == 0);
    if (!column.marks().isEmpty() || column.isReference() || untested) {
      return "#636c76";
    } else if (shipped.pass() == shipped.total()) {
      return "#1a7f37";
    }
    return shipped.fail() == 0 ? "#0b62c4" : "#a35200";
  }

  private static int width(String text) {
    return text.length() * CHARACTER_WIDTH + 2 * PADDING;
  }

  private static void writeHalf(Xml xml, int x, String text, String colour)
      throws XMLStreamException {
    xml.leaf("rect", "", "x", x, "width", width(text), "height", HEIGHT, "fill", colour);
    // textLength fits the text to its box, whichever font the reader has.
    Object[] attributes = {
      "x",
      x + PADDING,
      "y",
      14,
      "fill",
      "#fff",
      "textLength",
      width(text) - 2 * PADDING,
      "lengthAdjust",
      "spacingAndGlyphs"
    };
    xml.leaf("text", text, attributes);
  }
}
