package org.dartconformance.internal.cli.co19;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.cli.co19.Tokens.Token;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Fault;
import org.dartconformance.internal.input.TextFile;

/** A test or helper as it lies on disk, with what its text says about other files and errors. */
record DartFile(
    Path path, String text, List<Reference> references, Markers markers, boolean startsAsync) {

  /** The helpers in co19's Utils that print {@code unittest-suite-wait-for-done}. */
  private static final Set<String> ASYNC_HELPERS =
      Set.of("asyncStart", "asyncTest", "asyncMultiTest", "runLater", "runAfter", "AsyncExpect");

  static DartFile read(Path path) throws Inexpressible {
    String name = TextFile.shown(path);
    if (!Files.isRegularFile(path)) {
      throw new Inexpressible(name, 0, "it is not a regular file");
    }
    String text;
    try {
      text = TextFile.read(path);
    } catch (BadInputException e) {
      Fault fault = e.faults().get(0);
      throw new Inexpressible(name, fault.line(), fault.cause());
    }
    List<Token> tokens = Tokens.of(text);
    boolean definesHelpers = path.getParent() != null && path.getParent().endsWith("Utils");
    boolean startsAsync = !definesHelpers && tokens.stream().anyMatch(DartFile::startsAsync);
    return new DartFile(
        path, text, Reference.findAll(tokens), Markers.read(name, text), startsAsync);
  }

  private static boolean startsAsync(Token token) {
    return ASYNC_HELPERS.contains(token.text())
        || token.text().contains("unittest-suite-wait-for-done");
  }

  String name() {
    return TextFile.shown(path);
  }

  /** Whether the test means this reference to be faulty. */
  boolean expectsErrorAt(Reference reference) {
    return markers.expectsErrorWithin(lineOf(reference), TextFile.lineAt(text, reference.end()));
  }

  int lineOf(Reference reference) {
    return TextFile.lineAt(text, reference.start());
  }
}
