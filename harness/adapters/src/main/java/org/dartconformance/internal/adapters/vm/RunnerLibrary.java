package org.dartconformance.internal.adapters.vm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dartconformance.api.Program;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.process.Workspace;

/**
 * A generated library that imports programs under prefixes, so that one compile covers them all.
 */
record RunnerLibrary(Path file, List<Job> jobs) {
  static RunnerLibrary write(Workspace workspace, List<Job> jobs) throws StartException {
    StringBuilder text = new StringBuilder("import 'serve.dart';\n");
    for (int i = 0; i < jobs.size(); i++) {
      text.append(
          "import '" + jobs.get(i).folder() + "/" + Program.MAIN + "' as p" + i + " show main;\n");
    }
    text.append("void main(List<String> args, [Object? host]) => serve(args, host, [\n");
    for (int i = 0; i < jobs.size(); i++) {
      text.append("p" + i + ".main,\n");
    }
    text.append("]);\n");
    return new RunnerLibrary(
        workspace.write(workspace.freshName("runner") + ".dart", text.toString()), jobs);
  }

  /** The job that a line of this library imports or calls. */
  Optional<Job> jobOnLine(int line) {
    int index = line <= jobs.size() + 1 ? line - 2 : line - jobs.size() - 3;
    return index >= 0 && index < jobs.size() ? Optional.of(jobs.get(index)) : Optional.empty();
  }
}
