package org.dartconformance.internal.adapters.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.install.Cache;
import org.dartconformance.internal.adapters.process.Tool;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.Faults;

/**
 * Finds out which experiments a binary has. It answers an unknown one with the exit code of a
 * compile error, so no program is ever run with a flag that has not been tried here.
 */
public final class Experiments {
  private static final Pattern UNKNOWN = Pattern.compile("Unknown experiment: (\\S+)");
  private static final Duration LIMIT = Duration.ofMinutes(3);
  private static final String GREETING = "the probe ran";

  private Experiments() {}

  /**
   * Those of the candidates that the binary accepts. The answer is kept until the binary changes.
   */
  public static Set<String> of(DartBinary binary, Set<String> candidates, Workspace workspace)
      throws StartException, InterruptedException {
    File file = binary.file().toFile();
    String identity =
        String.join(
            "\n",
            file.getPath(),
            binary.version().text(),
            file.length() + " " + file.lastModified(),
            new TreeSet<>(candidates).toString());
    Path memo =
        Cache.folder()
            .resolve("experiments")
            .resolve(UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString());
    try {
      return Set.copyOf(Files.readAllLines(memo));
    } catch (IOException notYetKnown) {
      Set<String> found = probe(binary, candidates, workspace);
      // A cache that cannot be written only costs the next run a probe.
      new Faults().attempt(() -> remember(memo, found));
      return found;
    }
  }

  private static Path remember(Path memo, Set<String> found) {
    AtomicFile.write(memo, String.join("\n", found));
    return memo;
  }

  private static Set<String> probe(DartBinary binary, Set<String> candidates, Workspace workspace)
      throws StartException, InterruptedException {
    Path script = workspace.write("probe.dart", "void main() => print('" + GREETING + "');\n");
    Set<String> left = new TreeSet<>(candidates);
    while (true) {
      Tool.Result result = Tool.run(binary.run(left, script.toString()), workspace.root(), LIMIT);
      if (left.removeAll(
          UNKNOWN.matcher(result.output()).results().map(unknown -> unknown.group(1)).toList())) {
        continue;
      }
      if (result.exitCode() == 0 && result.output().contains(GREETING)) {
        return left;
      }
      throw new StartException(
          binary.file()
              + " cannot run a one-line program (exit code "
              + result.exitCode()
              + "):\n"
              + result.output());
    }
  }
}
