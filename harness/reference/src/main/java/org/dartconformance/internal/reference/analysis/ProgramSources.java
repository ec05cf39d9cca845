package org.dartconformance.internal.reference.analysis;

import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.source.Source;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.Sources;
import org.dartconformance.internal.reference.source.Uris;

/** The files of a program that an adapter is given. It has no packages. */
public record ProgramSources(Program program) implements Sources {
  @Override
  public String resolve(String base, String reference) {
    return Uris.resolve(base, reference);
  }

  @Override
  public Source find(String uri) {
    if (uri.startsWith("package:") || uri.startsWith("file:") || uri.startsWith("data:")) {
      return new Source.Missing("the URI " + uri);
    }
    String text = uri.equals(Program.MAIN) ? program.source() : program.files().get(uri);
    return text == null || uri.startsWith("dart:")
        ? Source.ABSENT
        : new Source.Found(new SourceFile(uri, text), null);
  }
}
