package org.dartconformance.internal.reference.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ir.StaticTypes;
import org.dartconformance.internal.reference.parser.Extents;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/**
 * The uses, and if asked for the static types of the expressions, in some files of one analysis.
 * Inference fills it. Not for use by several threads until the analysis has ended.
 */
public final class ResolutionTable {
  /** Records nothing, for an analysis that only checks or runs. */
  public static final ResolutionTable NONE = new ResolutionTable(file -> false, false);

  private final Predicate<SourceFile> wanted;
  private final boolean keepsTypes;
  private final Map<SourceFile, Map<Use.Key, Use>> uses = new LinkedHashMap<>();
  private final Map<SourceFile, Map<Expression, DartType>> types = new HashMap<>();

  private final @Nullable StaticTypes staticTypes;

  private ResolutionTable(Predicate<SourceFile> wanted, boolean keepsTypes) {
    this(wanted, keepsTypes, null);
  }

  private ResolutionTable(
      Predicate<SourceFile> wanted, boolean keepsTypes, @Nullable StaticTypes staticTypes) {
    this.staticTypes = staticTypes;
    this.wanted = wanted;
    this.keepsTypes = keepsTypes;
  }

  /** An empty table for the uses in the wanted files. */
  public static ResolutionTable ofUses(Predicate<SourceFile> wanted) {
    return new ResolutionTable(wanted, false);
  }

  /** An empty table for the uses and the types of the expressions in the wanted files. */
  public static ResolutionTable ofUsesAndTypes(Predicate<SourceFile> wanted) {
    return new ResolutionTable(wanted, true);
  }

  /** The files that have a use or an expression, in the order in which they were checked. */
  public List<SourceFile> files() {
    return List.copyOf(uses.keySet());
  }

  /** The uses in a file, in the order of their keys. */
  public List<Use> usesIn(SourceFile file) {
    return List.copyOf(uses.getOrDefault(file, Map.of()).values());
  }

  /** The expressions of a file that are values, by their start, each before those inside it. */
  public List<TypedRange> typesIn(SourceFile file) {
    Extents extents = new Extents(file);
    List<TypedRange> ranges = new ArrayList<>();
    types
        .getOrDefault(file, Map.of())
        .forEach(
            (node, type) -> {
              if (extents.isWritten(node)) {
                ranges.add(new TypedRange(extents.start(node), extents.end(node), node, type));
              }
            });
    ranges.sort(Comparator.comparingInt(TypedRange::start).thenComparingInt(range -> -range.end()));
    return ranges;
  }

  /**
   * The same expressions and those that inference made up, in no order. It needs no second scan.
   */
  public Map<Expression, DartType> unorderedTypesIn(SourceFile file) {
    return Collections.unmodifiableMap(types.getOrDefault(file, Map.of()));
  }

  /** Frees what is recorded for a file, once its reader has copied what it needs. */
  public void forget(SourceFile file) {
    uses.remove(file);
    types.remove(file);
  }

  /** Records nothing but the types of the lowered code, for the checked mode. */
  public static ResolutionTable ofStaticTypes(StaticTypes staticTypes) {
    return new ResolutionTable(file -> false, false, staticTypes);
  }

  /** Null if the types of the lowered code are not wanted. */
  public @Nullable StaticTypes staticTypes() {
    return staticTypes;
  }

  public boolean recordsUsesIn(SourceFile file) {
    return wanted.test(file);
  }

  public boolean recordsTypesIn(SourceFile file) {
    return keepsTypes && wanted.test(file);
  }

  /** Adds a use. Code that is inferred twice keeps the later result. */
  public void add(Use use) {
    uses.computeIfAbsent(use.file(), file -> new TreeMap<>()).put(use.key(), use);
  }

  public void add(SourceFile file, Expression expression, DartType type) {
    uses.computeIfAbsent(file, key -> new TreeMap<>());
    types.computeIfAbsent(file, key -> new IdentityHashMap<>()).put(expression, type);
  }
}
