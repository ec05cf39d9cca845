package org.dartconformance.internal.reports.board;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.api.Level;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.reports.text.Text;
import org.jspecify.annotations.Nullable;

/** A reason to read a run's scores with care. */
public record Mark(String label, String meaning) {
  /** The marks of a run, beside runs of the suite at {@code revision}. */
  static List<Mark> of(DatedRun dated, @Nullable String revision, boolean hasBothScores) {
    List<Mark> marks = new ArrayList<>();
    Results.Run run = dated.results().run();
    if (!dated.results().finished()) {
      marks.add(new Mark("incomplete", "The run was cut short."));
    }
    if (run != null && run.shard() != null) {
      marks.add(new Mark("partial", "The run is shard " + run.shard() + "."));
    } else if (run != null && !run.wholeSuite()) {
      marks.add(new Mark("partial", "The run chose " + Text.count(run.selected(), "case") + "."));
    }
    if (run != null && run.forced()) {
      marks.add(new Mark("forced", "It also ran cases whose flags the implementation lacks."));
    }
    if (revision != null && dated.revision() == null) {
      marks.add(new Mark("unknown revision", "The file does not say which suite it ran."));
    } else if (revision != null && !revision.equals(dated.revision())) {
      marks.add(
          new Mark(
              "other revision",
              "It ran revision " + dated.revision() + " of the suite, not " + revision + "."));
    }
    if (!hasBothScores && dated.results().implementation().level() != Level.RUN) {
      marks.add(
          new Mark(
              "one score",
              "The files do not hold its cases, so accepting cannot be scored apart from rejecting."));
    }
    return marks;
  }
}
