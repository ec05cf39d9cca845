package org.dartconformance.internal.reports.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.input.Names;

/** The kinds of page. Each but the overview is drawn by the script of its name. */
public enum Page {
  INDEX("Overview", true),
  CASES("Cases", true),
  DESIGNS("Designs", true),
  PLAYGROUND("Playground", true),
  TRENDS("Trends", true),
  FEATURE("Feature", false),
  IMPLEMENTATION("Implementation", false),
  CASE("Case", false);

  private final String title;
  private final boolean inMenu;

  Page(String title, boolean inMenu) {
    this.title = title;
    this.inMenu = inMenu;
  }

  public String title() {
    return title;
  }

  public boolean inMenu() {
    return inMenu;
  }

  public String file() {
    return Names.of(this) + ".html";
  }

  /** The address of this page with a query, given as name, value, name, value. */
  public String link(Object... query) {
    StringBuilder link = new StringBuilder(file());
    for (int i = 0; i < query.length; i += 2) {
      link.append(i == 0 ? '?' : '&').append(query[i]).append('=');
      link.append(URLEncoder.encode(query[i + 1].toString(), UTF_8));
    }
    return link.toString();
  }

  /** Whether this is the playground of a build that left it out. It then only says so. */
  public boolean isLeftOut() {
    return this == PLAYGROUND && !PlaygroundFiles.areBuilt();
  }

  public List<String> styles() {
    List<String> styles =
        new ArrayList<>(List.of("assets/base.css", "assets/scores.css", "assets/code.css"));
    if (this == PLAYGROUND && !isLeftOut()) {
      styles.addAll(List.of(PlaygroundFiles.EDITOR_STYLE, "assets/playground.css"));
    }
    return styles;
  }

  /** The scripts that draw it, in order. */
  public List<String> scripts() {
    if (this == INDEX || isLeftOut()) {
      return List.of();
    }
    List<String> scripts = new ArrayList<>();
    if (this == PLAYGROUND) {
      // The reference is the slowest to start, and does so in a worker while the rest loads.
      scripts.addAll(List.of(PlaygroundFiles.REFERENCE, "assets/playground-worker.js"));
    }
    scripts.addAll(List.of("assets/dom.js", "assets/data.js"));
    scripts.addAll(List.of(SiteData.BOARD, SiteData.INDEX, "assets/widgets.js"));
    if (this == FEATURE || this == IMPLEMENTATION) {
      scripts.add("assets/tallies.js");
    }
    if (this == CASE || this == DESIGNS) {
      scripts.addAll(List.of("assets/prism.js", "assets/source.js", "assets/behaviour.js"));
    }
    if (this == DESIGNS) {
      scripts.addAll(List.of("assets/pager.js", "assets/whatif-code.js", "assets/whatif.js"));
    } else if (this == TRENDS) {
      scripts.add(SiteData.HISTORY);
    } else if (this == PLAYGROUND) {
      scripts.add(PlaygroundFiles.EDITOR);
      for (String part : List.of("link", "case", "editor", "flags", "result")) {
        scripts.add("assets/playground-" + part + ".js");
      }
    }
    scripts.add("assets/" + Names.of(this) + ".js");
    return scripts;
  }
}
