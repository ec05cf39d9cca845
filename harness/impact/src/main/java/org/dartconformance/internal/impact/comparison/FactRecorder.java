package org.dartconformance.internal.impact.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.table.Meaning;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.table.TypedRange;
import org.dartconformance.internal.reference.table.Use;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;

/** Copies what a resolution table says about a file into {@link FileFacts}. */
final class FactRecorder {
  // Most uses share their words and types with many others.
  private final Map<Meaning, String> meanings = new HashMap<>();
  private final Map<String, String> strings = new HashMap<>();

  /** The facts' diagnostics and unknown places are left for the caller to add. */
  FileFacts record(ResolutionTable table, SourceFile file, LibraryElement library) {
    List<Site> sites = table.usesIn(file).stream().map(this::site).toList();
    List<TypedRange> ranges = table.typesIn(file);
    ExpressionTypes types = new ExpressionTypes(ranges.size());
    Map<DartType, Optional<String>> printed = new IdentityHashMap<>();
    for (int i = 0; i < ranges.size(); i++) {
      TypedRange range = ranges.get(i);
      String type = printed.computeIfAbsent(range.type(), this::print).orElse(null);
      types.set(i, range.start(), range.end(), type, readsVariable(range.expression(), library));
    }
    return new FileFacts(sites, types, new ArrayList<>(0), new ArrayList<>(0));
  }

  private Site site(Use use) {
    ExecutableElement target = use.target();
    return new Site(
        use.offset(),
        use.length(),
        shared(use.name()),
        use.access(),
        statusOf(use),
        meanings.computeIfAbsent(use.meaning(), Meaning::words),
        target != null && Types.containsInvalid(use.type())
            ? new Site.Place(target.file().path(), target.offset())
            : null);
  }

  private static Site.Status statusOf(Use use) {
    if (use.isUndecided()) {
      return Site.Status.UNDECIDED;
    }
    return use.meaning() instanceof Meaning.Rejected ? Site.Status.REJECTED : Site.Status.RESOLVED;
  }

  private Optional<String> print(DartType type) {
    return Types.containsInvalid(type) ? Optional.empty() : Optional.of(shared(type.toString()));
  }

  private String shared(String text) {
    return strings.computeIfAbsent(text, key -> key);
  }

  private static boolean readsVariable(Expression expression, LibraryElement library) {
    if (expression instanceof Expression.Identifier identifier) {
      Binding binding = library.scope().lookup(identifier.name());
      return binding == null || binding.either() instanceof FunctionElement;
    }
    return expression instanceof Expression.PropertyAccess;
  }
}
