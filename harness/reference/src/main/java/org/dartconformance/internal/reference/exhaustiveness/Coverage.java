package org.dartconformance.internal.reference.exhaustiveness;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.constant.Constants;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a value that no case matches. The cases form a table with a column for each part of the
 * value still to be looked at; taking a part apart replaces its column by those of its properties.
 */
final class Coverage {
  private static final int MAX_STEPS = 1_000_000;

  /** A part of the value, and the path to it. */
  private record Column(Region region, String path) {}

  private final Constants constants;
  private int steps;

  Coverage(Constants constants) {
    this.constants = constants;
  }

  /** Describes a value of the type that is in none of the spaces; null if there is none. */
  @Nullable String missing(DartType type, List<Space> cases) {
    return missing(
        List.of(new Column(Region.of(constants.core(), type), "")), List.of(List.of(cases)));
  }

  private @Nullable String missing(List<Column> columns, List<List<List<Space>>> rows) {
    Cancellation.poll();

    if (++steps > MAX_STEPS) {
      throw new UnsupportedConstruct("a switch that is too complex to check for exhaustiveness");
    }
    for (List<List<Space>> row : rows) {
      if (matchesEverything(row, columns)) {
        return null;
      }
    }
    return columns.isEmpty() ? "" : missingIn(columns.get(0).region(), columns, rows);
  }

  private static boolean matchesEverything(List<List<Space>> row, List<Column> columns) {
    for (int i = 0; i < columns.size(); i++) {
      Region region = columns.get(i).region();
      if (row.get(i).stream()
          .noneMatch(space -> space.properties().isEmpty() && region.liesIn(space))) {
        return false;
      }
    }
    return true;
  }

  private @Nullable String missingIn(
      Region region, List<Column> columns, List<List<List<Space>>> rows) {
    if (Types.isBottom(region.type())) {
      return null;
    }
    List<Space> cases = new ArrayList<>();
    for (List<List<Space>> row : rows) {
      cases.addAll(row.get(0));
    }
    List<Region> parts = region.split(cases, constants);
    if (parts == null) {
      return missingInWhole(region, columns, rows);
    }
    if (!parts.isEmpty() && !cases.isEmpty() && cases.stream().allMatch(region::liesIn)) {
      // Splitting gains no case here. It helps only if subtypes give the properties narrower types.
      String witness = missingInWhole(region, columns, rows);
      if (witness == null || cases.stream().allMatch(space -> space.properties().isEmpty())) {
        return witness;
      }
    }
    for (Region part : parts) {
      String witness = missingIn(part, columns, rows);
      if (witness != null) {
        return witness;
      }
    }
    return null;
  }

  /** Keeps the cases that take the whole region, and goes on with their properties. */
  private @Nullable String missingInWhole(
      Region region, List<Column> columns, List<List<List<Space>>> rows) {
    List<Map<Space.Key, Space.Property>> kept = new ArrayList<>();
    List<List<List<Space>>> remainders = new ArrayList<>();
    Map<Space.Key, Column> added = new LinkedHashMap<>();
    String path = columns.get(0).path();
    for (List<List<Space>> row : rows) {
      for (Space space : row.get(0)) {
        if (region.liesIn(space)) {
          Map<Space.Key, Space.Property> properties = space.properties();
          properties.forEach(
              (key, property) ->
                  added.putIfAbsent(
                      key,
                      new Column(
                          Region.of(constants.core(), region.typeOf(key, property.type())),
                          path + describe(key))));
          kept.add(properties);
          remainders.add(row.subList(1, row.size()));
        }
      }
    }
    List<List<List<Space>>> nextRows = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      List<List<Space>> row = new ArrayList<>();
      for (Space.Key key : added.keySet()) {
        Space.Property property = kept.get(i).get(key);
        row.add(property == null ? List.of(Space.ANYTHING) : property.spaces());
      }
      row.addAll(remainders.get(i));
      nextRows.add(row);
    }
    List<Column> nextColumns = new ArrayList<>(added.values());
    nextColumns.addAll(columns.subList(1, columns.size()));
    String rest = missing(nextColumns, nextRows);
    return rest == null
        ? null
        : (path.isEmpty() ? "" : path + " is ")
            + region
            + (rest.isEmpty() ? "" : ", where " + rest);
  }

  private static String describe(Space.Key key) {
    if (key instanceof Space.Getter getter) {
      return "." + getter.name();
    }
    return key instanceof Space.Index element ? "[" + element.index() + "]" : "[...]";
  }
}
