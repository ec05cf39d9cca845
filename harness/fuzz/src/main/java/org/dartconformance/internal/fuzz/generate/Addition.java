package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.oracle.Examined;
import org.dartconformance.internal.reference.ast.Statement;

/** New code for a program: a statement, and the top-level declarations that it needs. */
record Addition(String statement, List<String> declarations) {
  /** Puts the statement before one of the program's, if it has any. */
  Optional<Program> addTo(Examined subject, Random random) {
    List<Statement> statements = Places.statements(subject).toList();
    if (statements.isEmpty()) {
      return Optional.empty();
    }
    Patch patch = Patch.insert(Draw.one(statements, random).offset(), statement + "\n  ");
    for (String declaration : declarations) {
      patch = patch.declaring(declaration);
    }
    if (declarations.stream().anyMatch(declaration -> declaration.contains("FutureOr"))) {
      patch = patch.importing("import 'dart:async';");
    }
    return Optional.of(patch.applyTo(subject));
  }
}
