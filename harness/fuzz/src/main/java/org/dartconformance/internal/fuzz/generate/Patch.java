package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.fuzz.syntax.Edit;
import org.dartconformance.internal.fuzz.syntax.Span;

/**
 * One change to a program's main file.
 *
 * @param helpers top-level declarations that the edits need; each is added once
 * @param imports directives that the edits need; each is added once
 */
record Patch(
    List<Edit> edits,
    List<String> helpers,
    List<String> imports,
    Map<String, String> files,
    List<String> flags) {
  static Patch of(List<Edit> edits) {
    return new Patch(edits, List.of(), List.of(), Map.of(), List.of());
  }

  static Patch replace(Span span, String text) {
    return of(List.of(new Edit(span, text)));
  }

  static Patch insert(int offset, String text) {
    return of(List.of(Edit.insert(offset, text)));
  }

  Patch declaring(String helper) {
    return new Patch(edits, plus(helpers, helper), imports, files, flags);
  }

  Patch importing(String directive) {
    return new Patch(edits, helpers, plus(imports, directive), files, flags);
  }

  Patch withFile(String path, String text) {
    return new Patch(edits, helpers, imports, Map.of(path, text), flags);
  }

  Patch needing(String flag) {
    return new Patch(edits, helpers, imports, files, plus(flags, flag));
  }

  Program applyTo(Examined subject) {
    Program program = subject.program();
    List<Edit> all = new ArrayList<>();
    for (String directive : imports) {
      if (!program.source().contains(directive)) {
        all.add(Edit.insert(subject.tree().importOffset(), directive + "\n"));
      }
    }
    all.addAll(edits);
    StringBuilder source =
        new StringBuilder(Edit.apply(program.source(), all).stripTrailing()).append('\n');
    Set<String> needs = new TreeSet<>(program.flags());
    needs.addAll(flags);
    for (String helper : helpers) {
      if (!helper.isEmpty() && source.indexOf(helper) < 0) {
        source.append(helper).append('\n');
      }
      if (helper.startsWith("extension type ")) {
        needs.add("extension-types");
      }
    }
    Map<String, String> others = new TreeMap<>(program.files());
    others.putAll(files);
    return new Program(source.toString(), others, needs);
  }

  private static List<String> plus(List<String> list, String item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
