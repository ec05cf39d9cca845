package org.dartconformance.internal.impact;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.impact.comparison.CodeComparison;
import org.dartconformance.internal.impact.workspace.FileWalk;
import org.dartconformance.internal.impact.workspace.PlatformChoice;
import org.dartconformance.internal.impact.workspace.Workspace;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.Names;

/** Files in a temporary folder, and what the static comparison finds in them. */
final class TestWorkspace {
  private final Path root;
  private PlatformChoice platforms = PlatformChoice.builtIn();

  TestWorkspace(Path root) {
    this.root = root;
  }

  Path put(String name, String text) {
    Path file = root.resolve(name);
    AtomicFile.write(file, text);
    return file;
  }

  void putPackage(String folder, String name, String more) {
    put(folder + "/pubspec.yaml", "name: " + name + "\n" + more);
  }

  void use(PlatformChoice choice) {
    platforms = choice;
  }

  /** Compares the named folders, or else the whole workspace. */
  CodeFindings compare(String flag, String... folders) {
    List<Path> paths =
        folders.length == 0 ? List.of(root) : Stream.of(folders).map(root::resolve).toList();
    Faults faults = new Faults();
    Workspace workspace = new Workspace(FileWalk.below(paths, faults), faults);
    try {
      return new CodeComparison(workspace, platforms, faults)
          .run(flag, List.of(), (steps, total) -> {})
          .findings();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Each as {@code file:line: message}, with the file's path in the workspace. */
  List<String> shown(List<CodeFindings.Problem> problems) {
    return problems.stream()
        .map(each -> local(each.file()) + ":" + each.line() + ": " + each.message())
        .toList();
  }

  /** Each as {@code file:line effect}. */
  List<String> changes(CodeFindings code) {
    return code.changes().stream()
        .map(each -> local(each.file()) + ":" + each.line() + " " + Names.of(each.effect()))
        .toList();
  }

  private String local(String file) {
    return root.relativize(Path.of(file).toAbsolutePath()).toString();
  }
}
