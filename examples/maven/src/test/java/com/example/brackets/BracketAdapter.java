package com.example.brackets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dartconformance.api.Adapter;
import org.dartconformance.api.Descriptor;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Implementation;
import org.dartconformance.api.Level;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.api.Settings;

/** Offers the checker to the harness. META-INF/services names this class. */
public final class BracketAdapter implements Adapter, Implementation {
  @Override
  public String name() {
    return "brackets";
  }

  @Override
  public Implementation start(Settings settings) {
    return this;
  }

  @Override
  public Descriptor descriptor() {
    return new Descriptor(name(), "1.0", Level.PARSE, Set.of());
  }

  @Override
  public Observation observe(Program program) {
    List<Diagnostic> errors = new ArrayList<>();
    program
        .allFiles()
        .forEach(
            (file, text) ->
                BracketChecker.check(text).ifPresent(found -> errors.add(error(file, found))));
    return new Observation.Analysed(errors);
  }

  private static Diagnostic error(String file, BracketChecker.Unmatched found) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR, file, found.line(), 0, "syntax", "unmatched " + found.bracket());
  }
}
