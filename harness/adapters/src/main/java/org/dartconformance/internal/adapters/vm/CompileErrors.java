package org.dartconformance.internal.adapters.vm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.dartconformance.internal.adapters.DartVersion;
import org.dartconformance.internal.adapters.KindMapping;

/** Sorts the front end's errors for a runner library by the program that each belongs to. */
final class CompileErrors {
  /** Old releases stop after this many messages, an error's contexts among them. */
  private static final int OLD_LIMIT = 10;

  private static final String FIRST_KNOWN_WITHOUT_LIMIT = "3.7";
  private static final String SPAWN_PREFIX = "Unable to spawn isolate: ";
  private static final String NO_MAIN = "No 'main' method found.";
  private static final Pattern ERROR =
      Pattern.compile("(?:(\\S.*?):(\\d{1,9}):(\\d{1,9}): |\\S+: )?Error: (.*)", Pattern.DOTALL);
  private static final Pattern CONTEXT =
      Pattern.compile("(?:\\S.*?: )?Context: .*", Pattern.DOTALL);
  private static final Pattern CARETS = Pattern.compile("\\s*\\^+\\s*");

  private final KindMapping kinds;
  private final RunnerLibrary runner;
  private final Map<String, Job> jobsByFolder = new HashMap<>();
  private final Map<Integer, List<Diagnostic>> byJob = new HashMap<>();
  private final Set<Integer> withoutMain = new HashSet<>();
  private final List<Diagnostic> unplaced = new ArrayList<>();
  private int count;

  CompileErrors(String output, RunnerLibrary runner, KindMapping kinds) {
    this.kinds = kinds;
    this.runner = runner;
    runner.jobs().forEach(job -> jobsByFolder.put(job.folder(), job));
    List<String> lines =
        output
            .substring(output.startsWith(SPAWN_PREFIX) ? SPAWN_PREFIX.length() : 0)
            .lines()
            .toList();
    for (int i = 0; i < lines.size(); i++) {
      // The line above carets is the program's own text, whatever it looks like.
      boolean quoted = i + 1 < lines.size() && CARETS.matcher(lines.get(i + 1)).matches();
      Matcher error = ERROR.matcher(lines.get(i));
      if (!quoted && error.matches()) {
        add(error);
      } else if (!quoted && CONTEXT.matcher(lines.get(i)).matches()) {
        count++;
      }
    }
  }

  /**
   * The job's errors. A missing {@code main} counts only if there is nothing else, as in a process.
   */
  List<Diagnostic> of(Job job) {
    return byJob.getOrDefault(
        job.index(),
        withoutMain.contains(job.index())
            ? List.of(error(Program.MAIN, 0, 0, NO_MAIN))
            : List.of());
  }

  /** Errors that lie in no program's files. */
  List<Diagnostic> unplaced() {
    return unplaced;
  }

  /** Whether errors may be missing. In a batch that could hide the very one that a case expects. */
  boolean mayBeCut(DartVersion version) {
    return count >= OLD_LIMIT && !version.reaches(FIRST_KNOWN_WITHOUT_LIMIT);
  }

  private void add(Matcher error) {
    count++;
    String folder = requireNonNull(runner.file().getParent()).toString().replace('\\', '/') + "/";
    String message = error.group(4);
    String path = Objects.toString(error.group(1), "").replace('\\', '/');
    int inWorkspace = path.indexOf(folder);
    String[] parts =
        (inWorkspace < 0 ? path : path.substring(inWorkspace + folder.length())).split("/", 2);
    Job job = jobsByFolder.get(parts[0]);
    if (job != null && parts.length == 2) {
      String shown =
          message
              .replace("file://" + folder, "")
              .replace(folder, "")
              .replace(job.folder() + "/", "");
      byJob
          .computeIfAbsent(job.index(), index -> new ArrayList<>())
          .add(
              error(
                  fileOf(job, parts[1]),
                  Integer.parseInt(error.group(2)),
                  Integer.parseInt(error.group(3)),
                  shown));
    } else if (runner.file().endsWith(parts[0])) {
      runner
          .jobOnLine(Integer.parseInt(error.group(2)))
          .ifPresent(owner -> withoutMain.add(owner.index()));
    } else {
      unplaced.add(error(Program.MAIN, 0, 0, message));
    }
  }

  /** The front end writes paths as parts of URIs. */
  private static String fileOf(Job job, String reported) {
    return job.program().files().containsKey(reported)
            || !reported.matches("([^%]|%\\p{XDigit}{2})*")
        ? reported
        : URLDecoder.decode(reported.replace("+", "%2B"), UTF_8);
  }

  private Diagnostic error(String file, int line, int column, String message) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR, file, line, column, kinds.kindOf(message), message);
  }
}
