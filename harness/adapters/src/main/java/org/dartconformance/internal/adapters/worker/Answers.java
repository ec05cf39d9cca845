package org.dartconformance.internal.adapters.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Thrown;
import org.dartconformance.internal.adapters.process.Capture;
import org.dartconformance.internal.input.Names;

/** Turns a worker's answers into observations. */
final class Answers {
  private static final List<String> TYPES =
      List.of("analysed", "ran", "crashed", "timed-out", "unsupported");

  private final WorkerCommand command;
  private final Level level;

  Answers(WorkerCommand command, Level level) {
    this.command = command;
    this.level = level;
  }

  Observation read(Message answer) throws Breakdown {
    String type = answer.oneOf("type", TYPES);
    if (type.equals("analysed")) {
      answer.allowOnly("type", "id", "diagnostics");
      return new Observation.Analysed(diagnostics(answer));
    } else if (type.equals("ran")) {
      return ran(answer);
    }
    answer.allowOnly("type", "id", "detail");
    String detail = answer.text("detail");
    return switch (type) {
      case "crashed" -> new Observation.Crashed(detail);
      case "timed-out" -> new Observation.TimedOut(detail);
      default -> new Observation.Unsupported(detail);
    };
  }

  private Observation ran(Message answer) throws Breakdown {
    answer.allowOnly("type", "id", "stdout", "thrown", "diagnostics");
    if (level != Level.RUN) {
      throw answer.invalid("a worker of level " + Names.of(level) + " runs no program");
    }
    String stdout = answer.text("stdout");
    if (stdout.getBytes(UTF_8).length > Capture.MAX_OUTPUT_BYTES) {
      return Capture.flooded();
    }
    return new Observation.Ran(
        answer.has("diagnostics") ? diagnostics(answer) : List.of(),
        stdout,
        answer.has("thrown") ? thrown(answer.object("thrown")) : null);
  }

  private static Thrown thrown(Message thrown) throws Breakdown {
    thrown.allowOnly("type", "supertypes", "message");
    return new Thrown(
        thrown.text("type"),
        thrown.has("supertypes") ? thrown.texts("supertypes") : List.of(),
        thrown.text("message"));
  }

  private List<Diagnostic> diagnostics(Message answer) throws Breakdown {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Message each : answer.objects("diagnostics")) {
      each.allowOnly("severity", "file", "line", "column", "kind", "message");
      boolean warning =
          each.has("severity")
              && each.oneOf("severity", List.of("error", "warning")).equals("warning");
      String message = each.text("message");
      diagnostics.add(
          new Diagnostic(
              warning ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR,
              each.has("file") ? each.text("file") : Program.MAIN,
              each.number("line", 0),
              each.has("column") ? each.number("column", 0) : 0,
              each.has("kind")
                  ? each.oneOf("kind", command.kinds())
                  : command.kindOfMessage().apply(message),
              message));
    }
    return diagnostics;
  }
}
