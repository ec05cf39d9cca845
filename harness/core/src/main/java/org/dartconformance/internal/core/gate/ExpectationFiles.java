package org.dartconformance.internal.core.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.YamlFiles;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/**
 * The one rule for where an implementation's expectation file is, unless the user names it: {@code
 * expectations/NAME.yaml} in the working directory, or else the suite's own file of that name.
 */
public record ExpectationFiles(Home home) {
  private static final Path OWN_FOLDER = Path.of("expectations");

  /** The file that gates the implementation, if there is one. */
  public Optional<Path> find(String implementation) {
    return firstThatExists(
        own(implementation), home.expectations().resolve(implementation + ".yaml"));
  }

  /** The place in the working directory, where a new file goes. */
  public Path own(String implementation) {
    return OWN_FOLDER.resolve(implementation + ".yaml");
  }

  /** Every file that {@link #find} could give. */
  public List<Path> all() {
    return Stream.of(home.expectations(), OWN_FOLDER)
        .filter(Files::isDirectory)
        .filter(folder -> !folder.equals(OWN_FOLDER) || !isSuites(folder))
        .flatMap(folder -> YamlFiles.under(folder).stream())
        .toList();
  }

  public boolean isSuites(Path file) {
    return Home.real(file).startsWith(Home.real(home.expectations()));
  }

  /** Whether the file is part of the harness's artifact, and so cannot be rewritten. */
  public boolean isBundled(Path file) {
    return home.bundled() && isSuites(file);
  }

  /** The name that results give the file, from which {@link #recorded} finds it again. */
  public String recordedAs(Path file) {
    String name = home.shown(file);
    boolean hiddenByOwn = isSuites(file) && Files.exists(Path.of(name)) && !isSuites(Path.of(name));
    return hiddenByOwn ? TextFile.shown(file) : name;
  }

  /** The file that a run was gated on. Another must not silently take its place. */
  public Path recorded(String name) {
    Path inSuite = home.root().resolve(name);
    return firstThatExists(Path.of(name), isSuites(inSuite) ? inSuite : Path.of(name))
        .orElseThrow(
            () ->
                new BadInputException(
                    name,
                    0,
                    "the results were gated on this file, which is not here; name it with --expectations"));
  }

  /** A link to nowhere counts, so that it is reported and not passed over. */
  private static Optional<Path> firstThatExists(Path first, Path second) {
    return Stream.of(first, second)
        .filter(file -> Files.exists(file) || Files.isSymbolicLink(file))
        .findFirst();
  }
}
