package org.dartconformance.internal.impact.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.table.Meaning;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.dartconformance.internal.reference.table.Use;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/** Copies what a resolution table says about a file into {@link FileFacts}. */
final class FactRecorder {
  // Most uses share their name and meaning with many others.
  private final Map<Meaning, String> meanings = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final TypeNames typeNames;

  FactRecorder(TypeNames typeNames) {
    this.typeNames = typeNames;
  }

  /**
   * The facts' diagnostics and unknown places are left for the caller to add.
   *
   * @param earlier the file's facts without the flag, if these are those with it
   */
  FileFacts record(
      ResolutionTable table, SourceFile file, LibraryElement library, @Nullable FileFacts earlier) {
    List<Site> sites = table.usesIn(file).stream().map(this::site).toList();
    ExpressionTypes types = new ExpressionTypes(table.unorderedTypesIn(file), typeNames);
    List<TypeChange> typeChanges = List.of();
    if (earlier != null) {
      if (!types.isSameAs(earlier.types())) {
        typeChanges = TypeChange.between(earlier.types(), table.typesIn(file), typeNames, library);
      }
      // Most files do not change, and then need no second copy.
      sites = sites.equals(earlier.sites()) ? earlier.sites() : sites;
      types = earlier.types();
    }
    return new FileFacts(sites, types, typeChanges, new ArrayList<>(0), new ArrayList<>(0));
  }

  private Site site(Use use) {
    ExecutableElement target = use.target();
    return new Site(
        use.offset(),
        use.length(),
        names.computeIfAbsent(use.name(), name -> name),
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
}
