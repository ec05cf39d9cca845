package org.dartconformance.internal.reports.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.history.HistoryEntry;
import org.dartconformance.internal.reports.output.ReportFile;
import org.dartconformance.internal.reports.text.Text;

/** The files of the dashboard. */
public final class Site {
  private static final String TEMPLATES = "org.dartconformance.internal.reports.templates";
  private static final List<String> PRISM =
      List.of("prism-core.min.js", "prism-clike.min.js", "prism-dart.min.js");

  private Site() {}

  public static List<ReportFile> of(
      Board board, List<Findings> whatIfs, List<HistoryEntry> history) {
    List<ReportFile> files = new ArrayList<>(SiteData.of(board, whatIfs, history));
    TemplateEngine engine =
        TemplateEngine.createPrecompiled(
            null, ContentType.Html, Site.class.getClassLoader(), TEMPLATES);
    String stamp = stamp(board, whatIfs);
    Set<String> assets = new TreeSet<>(List.of("assets/icon.svg"));
    for (Page page : Page.values()) {
      files.add(
          ReportFile.of(
              page.file(),
              out -> {
                StringOutput html = new StringOutput();
                engine.render(
                    "page.jte", Map.of("page", page, "board", board, "stamp", stamp), html);
                out.write(Text.visible(html.toString()).getBytes(UTF_8));
              }));
      Stream.concat(page.styles().stream(), page.scripts().stream())
          .filter(name -> name.startsWith("assets/"))
          .forEach(assets::add);
    }
    assets.remove("assets/prism.js");
    assets.forEach(name -> files.add(ReportFile.of(name, out -> copy(name, out))));
    files.add(ReportFile.of("assets/prism.js", Site::writePrism));
    if (PlaygroundFiles.areBuilt()) {
      files.addAll(PlaygroundFiles.all());
    }
    return files;
  }

  /** Goes into the address of each script, so that no cache mixes two reports' data. */
  private static String stamp(Board board, List<Findings> whatIfs) {
    List<String> parts = new ArrayList<>();
    board.columns().forEach(column -> parts.add(column.label() + column.run().started()));
    whatIfs.forEach(whatIf -> parts.add(Integer.toString(whatIf.toString().hashCode())));
    if (PlaygroundFiles.areBuilt()) {
      parts.add(PlaygroundFiles.checksum());
    }
    return Text.digest(parts.toArray(String[]::new)).substring(0, 8);
  }

  private static void writePrism(OutputStream out) throws IOException {
    out.write("/* Prism\n".getBytes(UTF_8));
    copy("prism/LICENSE", out);
    out.write("*/\nwindow.Prism = {manual: true};".getBytes(UTF_8));
    for (String part : PRISM) {
      out.write('\n');
      copy("prism/" + part, out);
    }
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    try (InputStream in = requireNonNull(Site.class.getResourceAsStream(resource), resource)) {
      in.transferTo(out);
    }
  }
}
