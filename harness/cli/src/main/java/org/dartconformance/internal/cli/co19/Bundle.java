package org.dartconformance.internal.cli.co19;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.dartconformance.api.Program;

/**
 * A test with every file that it reaches, moved into one folder: a case's program is {@code
 * main.dart} and cannot refer upwards. URIs are rewritten to match, and no line moves.
 */
final class Bundle {
  /** A file under its path in the case. */
  record Entry(String name, String text, DartFile original) {}

  private static final Set<String> WEB_LIBRARIES =
      Set.of(
          "html",
          "indexed_db",
          "js",
          "js_interop",
          "js_interop_unsafe",
          "js_util",
          "svg",
          "web_audio",
          "web_gl");

  private final Path folder;
  private final Map<Path, String> names = new HashMap<>();
  private final List<Path> reached = new ArrayList<>();

  private Bundle(Path test) {
    folder = requireNonNull(test.getParent());
    names.put(test, Program.MAIN);
    reached.add(test);
  }

  /** The test comes first. Its path must be absolute and normalised. */
  static List<Entry> of(DartFile test, Helpers helpers) throws Inexpressible {
    Bundle bundle = new Bundle(test.path());
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < bundle.reached.size(); i++) {
      DartFile file = i == 0 ? test : helpers.read(bundle.reached.get(i));
      String name = bundle.nameOf(file.path());
      String text = bundle.rewrite(file);
      entries.add(new Entry(name, i == 0 ? text : helpers.intern(text), file));
    }
    return entries;
  }

  private String rewrite(DartFile file) throws Inexpressible {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Reference reference : file.references()) {
      Optional<String> uri = target(file, reference).map(target -> uri(file.path(), target));
      if (uri.isPresent() && !uri.get().equals(reference.uri())) {
        String old = file.text().substring(reference.start(), reference.end());
        text.append(file.text(), copied, reference.start());
        text.append('\'').append(uri.get()).append('\'').append(old.replaceAll("[^\n]", ""));
        copied = reference.end();
      }
    }
    return text.append(file.text().substring(copied)).toString();
  }

  /** The file that is meant; nothing for a platform library or a URI that is faulty on purpose. */
  private Optional<Path> target(DartFile file, Reference reference) throws Inexpressible {
    String uri = reference.uri();
    boolean mayFail = reference.conditional() || file.expectsErrorAt(reference);
    if (uri.startsWith("dart:")) {
      if (!mayFail && WEB_LIBRARIES.contains(uri.substring("dart:".length()))) {
        throw new Inexpressible(file.name(), file.lineOf(reference), uri + " needs a browser");
      }
      return Optional.empty();
    }
    Optional<Path> target = resolve(file.path(), uri);
    if (target.isPresent() && Files.exists(target.get())) {
      if (!reached.contains(target.get())) {
        reached.add(target.get());
      }
    } else if (!mayFail) {
      String cause = target.isPresent() ? " does not exist" : " is no relative path of a Dart file";
      throw new Inexpressible(file.name(), file.lineOf(reference), "'" + uri + "'" + cause);
    }
    return target;
  }

  private static Optional<Path> resolve(Path from, String uri) {
    try {
      URI parsed = new URI(uri.replace(" ", "%20"));
      boolean relative = !parsed.isAbsolute() && !uri.startsWith("/") && !uri.contains("$");
      return relative && uri.endsWith(".dart")
          ? Optional.of(from.resolveSibling(parsed.getPath()).normalize())
          : Optional.empty();
    } catch (URISyntaxException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The path from the test's folder without its leading steps up, made unique. */
  private String nameOf(Path file) {
    String name = names.get(file);
    if (name == null) {
      name = joined(folder.relativize(file)).replace("../", "").replaceAll("[^\\w./-]", "_");
      while (names.containsValue(name)) {
        name = "_" + name;
      }
      names.put(file, name);
    }
    return name;
  }

  private String uri(Path from, Path to) {
    Path base = requireNonNull(folder.resolve(nameOf(from)).getParent());
    return joined(base.relativize(folder.resolve(nameOf(to))));
  }

  /** The path with slashes, whatever the platform's separator. */
  static String joined(Path path) {
    StringJoiner joined = new StringJoiner("/");
    path.forEach(part -> joined.add(part.toString()));
    return joined.toString();
  }
}
