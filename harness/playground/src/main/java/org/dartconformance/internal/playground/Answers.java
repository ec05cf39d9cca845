package org.dartconformance.internal.playground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.table.TypedRange;
import org.dartconformance.internal.reference.table.Use;

/** The reference's results as maps, lists, strings and integers, which a worker can post. */
final class Answers {
  private Answers() {}

  static Map<String, Object> ofCheck(List<Diagnostic> diagnostics, ResolutionTable table) {
    List<Object> uses = new ArrayList<>();
    List<Object> types = new ArrayList<>();
    for (SourceFile file : table.files()) {
      table.usesIn(file).forEach(use -> uses.add(of(use)));
      table.typesIn(file).forEach(range -> types.add(of(file, range)));
    }
    return Map.of("diagnostics", of(diagnostics), "uses", uses, "types", types);
  }

  static Map<String, Object> ofRun(Observation observation) {
    if (observation instanceof Observation.Ran ran) {
      Map<String, Object> answer = new HashMap<>();
      answer.put("status", "ran");
      answer.put("diagnostics", of(ran.warnings()));
      answer.put("stdout", ran.stdout());
      Thrown thrown = ran.thrown();
      if (thrown != null) {
        answer.put("thrown", of(thrown));
      }
      return answer;
    } else if (observation instanceof Observation.Analysed analysed) {
      return Map.of("status", "rejected", "diagnostics", of(analysed.diagnostics()));
    } else if (observation instanceof Observation.Unsupported unsupported) {
      return Map.of("status", "unsupported", "detail", unsupported.reason());
    }
    // The page keeps the time, so the runner itself never answers with a timeout.
    return Map.of("status", "crash", "detail", ((Observation.Crashed) observation).detail());
  }

  private static List<Map<String, Object>> of(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Answers::of).toList();
  }

  private static Map<String, Object> of(Diagnostic diagnostic) {
    return Map.of(
        "severity", diagnostic.isError() ? "error" : "warning",
        "file", diagnostic.file(),
        "line", diagnostic.line(),
        "column", diagnostic.column(),
        "kind", Objects.requireNonNullElse(diagnostic.kind(), ""),
        "message", diagnostic.message());
  }

  private static Map<String, Object> of(Thrown thrown) {
    return Map.of(
        "type", thrown.type(), "supertypes", thrown.supertypes(), "message", thrown.message());
  }

  private static Map<String, Object> of(Use use) {
    return Map.of(
        "file", use.file().path(),
        "start", use.offset(),
        "end", use.offset() + use.length(),
        "name", use.name(),
        "meaning", use.meaning().words(),
        "type", use.type().toString());
  }

  private static Map<String, Object> of(SourceFile file, TypedRange range) {
    return Map.of(
        "file", file.path(),
        "start", range.start(),
        "end", range.end(),
        "type", range.type().toString());
  }
}
