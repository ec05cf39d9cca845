package org.dartconformance.internal.fuzz.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.syntax.Edit;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;

/**
 * One way to make a file of a program shorter.
 *
 * @param key the same for the same cut of a later, smaller program
 */
record Cut(String path, List<Edit> edits, String key) {
  static Cut of(SyntaxTree tree, List<Edit> edits) {
    StringBuilder key = new StringBuilder(tree.file().path());
    for (Edit edit : edits) {
      int before = tree.tokens().indexAt(edit.span().start()) - 1;
      key.append('\0')
          .append(tree.tokens().get(before).text())
          .append('\0')
          .append(tree.text(edit.span()))
          .append('\0')
          .append(edit.text());
    }
    return new Cut(tree.file().path(), edits, key.toString());
  }

  int saving() {
    return edits.stream().mapToInt(edit -> edit.span().length() - edit.text().length()).sum();
  }

  /** Applies cuts of the same program, as far as they do not overlap, and drops unused files. */
  static Program apply(Program program, List<Cut> cuts) {
    List<Cut> taken = new ArrayList<>();
    for (Cut cut : cuts) {
      if (taken.stream().noneMatch(cut::overlaps)) {
        taken.add(cut);
      }
    }
    Map<String, String> files = program.allFiles();
    files.replaceAll(
        (path, text) ->
            Edit.apply(
                text,
                taken.stream()
                    .filter(cut -> cut.path.equals(path))
                    .flatMap(cut -> cut.edits.stream())
                    .toList()));
    String everything = String.join("\n", files.values());
    String source = requireNonNull(files.remove(Program.MAIN));
    files
        .keySet()
        .removeIf(path -> !everything.contains(path.substring(path.lastIndexOf('/') + 1)));
    return new Program(source, files, program.flags());
  }

  private boolean overlaps(Cut other) {
    return path.equals(other.path)
        && edits.stream()
            .anyMatch(
                own -> other.edits.stream().anyMatch(edit -> edit.span().overlaps(own.span())));
  }
}
