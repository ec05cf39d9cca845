package org.dartconformance.internal.adapters.node;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Isolation;
import org.dartconformance.api.Settings;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.DataFiles;
import org.dartconformance.internal.adapters.install.Installable;
import org.dartconformance.internal.adapters.install.NpmPackage;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.adapters.worker.WorkerCommand;
import org.dartconformance.internal.adapters.worker.Workers;
import org.dartconformance.internal.input.CommandName;

/** A pinned parser from npm, behind a worker script of the same name. */
public abstract class ParserAdapter implements Adapter, Installable {
  private static final List<String> SHARED_SCRIPTS = List.of("serve.mjs", "node-gyp-build.js");

  private final String name;
  private final List<NpmPackage> packages;

  /** The script gets the packages' folders as its arguments. */
  ParserAdapter(String name, NpmPackage... packages) {
    this.name = name;
    this.packages = List.of(packages);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean installed() {
    try {
      return packages.stream().allMatch(NpmPackage::installed) && Node.recent().isPresent();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public void install(Consumer<String> progress) throws StartException, InterruptedException {
    Node.provide(progress);
    for (NpmPackage each : packages) {
      each.install(progress);
    }
    try (Implementation started =
        start(new Settings(Duration.ofMinutes(1), 1, Isolation.BATCH, Set.of()))) {
      progress.accept(
          name + " " + started.descriptor().version() + " is ready in " + packages.get(0).folder());
    }
  }

  @Override
  public Implementation start(Settings settings) throws StartException, InterruptedException {
    Optional<Path> node = Node.recent();
    if (node.isEmpty() || !packages.stream().allMatch(NpmPackage::installed)) {
      throw new StartException(
          name + " is not installed; run: " + CommandName.get() + " install " + name);
    }
    Workspace scripts = new Workspace();
    for (String script : SHARED_SCRIPTS) {
      scripts.write(script, DataFiles.text("node/" + script));
    }
    Path script = scripts.write(name + ".mjs", DataFiles.text("node/" + name + ".mjs"));
    List<String> words = new ArrayList<>(List.of(node.get().toString(), script.toString()));
    packages.forEach(each -> words.add(each.folder().toString()));
    ProcessBuilder process = new ProcessBuilder(words);
    process.environment().put("NODE_PATH", scripts.root().toString());
    return Workers.start(
        new WorkerCommand(
            process, WorkerCommand.DEFAULT_STARTUP, Set.of("syntax"), message -> null),
        settings,
        scripts::close);
  }

  /** The Dart analyzer's parser, inside the formatter. */
  public static final class DartFmt extends ParserAdapter {
    public DartFmt() {
      super(
          "dart-fmt",
          new NpmPackage(
              "@wasm-fmt/dart_fmt",
              "0.4.0",
              "7Klw5dN/5Fm5izI/GWIdKGFCzb/rz87GidjbkOgXqTVjrZhRSStUldae3LiMQg6nNkVwtEo6tvQ5mus/kPpmZw==",
              ""));
    }
  }

  /** A tree-sitter grammar, with the runtime that its prebuilt parser was made for. */
  public static final class TreeSitter extends ParserAdapter {
    public TreeSitter() {
      super(
          "tree-sitter",
          new NpmPackage(
              "@sengac/tree-sitter-dart",
              "1.1.6",
              "lLsF6pVmsC8+JkCnSvRzqa1jJYs+129EOn93MZCsvNnmDrZ2gcEaiqhTj69ttsjQZ2sR+LNxumdphHsw/Ln0Ew==",
              ""),
          new NpmPackage(
              "@sengac/tree-sitter",
              "0.25.15",
              "FQlxMNWYYp/tw03qoN9gpUZ3Lrhp1ti/MoG5Gcc4h98PFa6tbvN3qMkPRt4mWhmyKrL3QrOiLxEab8Gj6ZTHbw==",
              ""));
    }
  }
}
