package org.dartconformance.internal.fuzz.oracle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Observation;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.syntax.Span;
import org.dartconformance.internal.fuzz.syntax.SyntaxTree;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.table.TypedRange;
import org.dartconformance.internal.reference.table.Use;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** A program with what the reference found out about it. For one thread at a time. */
public final class Examined {
  private final Program program;
  private final Observation observation;
  private final ResolutionTable table;
  private @Nullable SyntaxTree tree;
  private @Nullable Map<Span, DartType> types;

  Examined(Program program, Observation observation, ResolutionTable table) {
    this.program = program;
    this.observation = observation;
    this.table = table;
  }

  public Program program() {
    return program;
  }

  public Observation observation() {
    return observation;
  }

  public boolean ran() {
    return observation instanceof Observation.Ran;
  }

  public boolean prints() {
    return observation instanceof Observation.Ran ran && !ran.stdout().isEmpty();
  }

  public List<Diagnostic> errors() {
    return errorsOf(observation);
  }

  public static List<Diagnostic> errorsOf(Observation observation) {
    return observation instanceof Observation.Analysed analysed
        ? analysed.diagnostics().stream().filter(Diagnostic::isError).toList()
        : List.of();
  }

  /** The tree of the main file. */
  public SyntaxTree tree() {
    if (tree == null) {
      tree = new SyntaxTree(program, Program.MAIN);
    }
    return tree;
  }

  /** The uses of members in the main file. */
  public List<Use> uses() {
    return mainFile().map(table::usesIn).orElse(List.of());
  }

  /** The use whose name or operator is at the offset. */
  public Optional<Use> useAt(int offset) {
    return uses().stream().filter(use -> use.offset() == offset).findFirst();
  }

  /** The static type of an expression of {@link #tree}; null if it is no value. */
  public @Nullable DartType typeOf(Expression expression) {
    if (types == null) {
      Map<Span, DartType> bySpan = new HashMap<>();
      for (TypedRange range : mainFile().map(table::typesIn).orElse(List.of())) {
        // Nodes with one range come in no fixed order, and a seed must give the same programs.
        bySpan.merge(
            new Span(range.start(), range.end()),
            range.type(),
            (a, b) -> a.toString().compareTo(b.toString()) <= 0 ? a : b);
      }
      types = bySpan;
    }
    return tree().isWritten(expression) ? types.get(tree().span(expression)) : null;
  }

  /** Whether both are rejected, or both print the same and end in the same way. */
  public boolean hasResultOf(Examined other) {
    if (observation instanceof Observation.Ran ran
        && other.observation instanceof Observation.Ran that) {
      return ran.stdout().equals(that.stdout()) && thrownType(ran).equals(thrownType(that));
    }
    return !errors().isEmpty() && !other.errors().isEmpty();
  }

  private static String thrownType(Observation.Ran ran) {
    return ran.thrown() == null ? "" : ran.thrown().type();
  }

  private Optional<SourceFile> mainFile() {
    return table.files().stream().filter(file -> file.path().equals(Program.MAIN)).findFirst();
  }
}
