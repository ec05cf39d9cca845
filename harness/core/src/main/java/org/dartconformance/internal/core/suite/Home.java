package org.dartconformance.internal.core.suite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/**
 * The folder that holds {@code cases/} and {@code expectations/}.
 *
 * @param bundled whether it is the read-only copy inside the harness's own artifact
 */
public record Home(Path root, boolean bundled) {
  /** The name of the files that say which forms of a feature's rules its cases should reach. */
  public static final String FORMS_FILE = "forms.yaml";

  static final String KINDS_FILE = "diagnostics.yaml";
  static final String FEATURE_FILE = "feature.yaml";
  private static final String RETIRED_FILE = "retired.yaml";

  private static final String BUNDLE = "/org/dartconformance/suite/cases/" + KINDS_FILE;

  /** The checkout that {@code -Dconform.home} names, or else the bundled copy. */
  public static Home locate() {
    String checkout = System.getProperty("conform.home", "");
    return checkout.isEmpty() ? bundle() : at(Path.of(checkout));
  }

  public static Home at(Path root) {
    return new Home(real(root), false);
  }

  private static Home bundle() {
    try {
      URI kinds = requireNonNull(Home.class.getResource(BUNDLE), "no bundled suite").toURI();
      if (kinds.getScheme().equals("jar")) {
        openJar(kinds);
      }
      return new Home(real(Path.of(kinds).resolve("../..").normalize()), true);
    } catch (URISyntaxException | IOException e) {
      throw new BadInputException("the bundled suite cannot be opened: " + e.getMessage());
    }
  }

  private static void openJar(URI entry) throws IOException {
    try {
      FileSystems.newFileSystem(entry, Map.of());
    } catch (FileSystemAlreadyExistsException e) {
      // An earlier run in this JVM opened it, and it stays open for paths that are still in use.
    }
  }

  /**
   * The checkout that one of the paths lies in, so that a second checkout runs with its own rules.
   */
  Home orCheckoutOf(List<Path> paths) {
    for (Path path : paths) {
      for (Path folder = real(path); folder != null; folder = folder.getParent()) {
        if (folder.endsWith("cases") && isSuite(folder)) {
          return folder.equals(cases()) ? this : at(folder.resolve(".."));
        }
      }
    }
    return this;
  }

  private static boolean isSuite(Path folder) {
    return Files.isRegularFile(folder.resolve(KINDS_FILE))
        && !new Home(folder.resolve(".."), false).featureFolders().isEmpty();
  }

  public Path cases() {
    return root.resolve("cases");
  }

  /** The list of the ids that have left the suite. */
  public Path retired() {
    return cases().resolve(RETIRED_FILE);
  }

  public Path expectations() {
    return root.resolve("expectations");
  }

  List<Path> featureFolders() {
    return YamlFiles.children(cases()).stream()
        .filter(folder -> Files.isRegularFile(folder.resolve(FEATURE_FILE)))
        .toList();
  }

  boolean holds(Path path) {
    return path.getFileSystem() == root.getFileSystem() && real(path).startsWith(cases());
  }

  /** A file of the project by its path in the project; any other as the user would name it. */
  public String shown(Path file) {
    boolean ours = holds(file) || real(file).startsWith(expectations());
    return ours ? root.relativize(real(file)).toString().replace('\\', '/') : TextFile.shown(file);
  }

  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
