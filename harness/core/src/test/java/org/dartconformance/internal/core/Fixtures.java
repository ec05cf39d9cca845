package org.dartconformance.internal.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.model.Phase;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.Names;

/** A small suite of its own, so that core's tests do not change with the real one. */
public final class Fixtures {
  public static final Map<String, Phase> KINDS =
      Map.of(
          "syntax",
          Phase.SYNTAX,
          "type-mismatch",
          Phase.SEMANTIC,
          "undefined-member",
          Phase.SEMANTIC,
          "unsafe",
          Phase.SEMANTIC);

  private final Path root;

  public Fixtures(Path root) {
    this.root = root;
    StringBuilder kinds = new StringBuilder("kinds:\n");
    KINDS.forEach(
        (id, phase) ->
            kinds.append("  - {id: " + id + ", phase: " + Names.of(phase) + ", summary: s}\n"));
    write("cases/diagnostics.yaml", kinds.toString());
    write(
        "cases/demo/feature.yaml",
        """
        title: Demo
        summary: For tests.
        flags:
          - {id: old, status: shipped, since: 3.10, available: true, summary: s}
          - {id: new, status: proposed, conflicts: [rival], summary: s}
          - {id: rival, status: alternative, summary: s}
        rules:
          - {id: first-rule, text: The first rule.}
        """);
  }

  public Path write(String path, String text) {
    AtomicFile.write(root.resolve(path), text);
    return root.resolve(path);
  }

  public Home home() {
    return Home.at(root);
  }

  /** Makes these the suite's cases, and loads the whole suite. */
  public Suite suite(String cases) {
    write("cases/demo/topic.yaml", "cases:\n" + cases);
    return Suite.load(home(), List.of());
  }
}
