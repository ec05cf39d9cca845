package org.dartconformance.acceptance.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.input.AtomicFile;

/** Writes packages of ordinary Dart, each library of which builds on one in an earlier package. */
final class GeneratedPackages {
  private static final int LIBRARIES_IN_A_PACKAGE = 100;

  /** In a library, {@code #} is its own number and {@code %} that of the one that it imports. */
  private static final String LIBRARY =
      """
      import 'dart:async';
      import 'dart:collection';
      import 'dart:math' as math;

      enum Status# { open, paid, lost }

      sealed class Event#<T> {
        const Event#(this.subject);
        final T subject;
      }

      final class Added#<T> extends Event#<T> {
        const Added#(super.subject, {this.count = 1});
        final int count;
      }

      final class Removed#<T> extends Event#<T> {
        const Removed#(super.subject);
      }

      class Item# implements Comparable<Item#> {
        Item#(this.name, this.price, {this.parent, this.status = Status#.open});
        final String name;
        final double price;
        final Item%? parent;
        Status# status;

        String get label => '$name (${price.toStringAsFixed(2)})';

        @override
        int compareTo(Item# other) => price.compareTo(other.price);
      }

      extension Pricing# on Item# {
        String get label => name.toUpperCase();
        double get total => price + (parent?.price ?? 0);
      }

      class Store#<T extends Item#> {
        final _counts = SplayTreeMap<T, int>();
        final _events = StreamController<Event#<T>>.broadcast();

        void apply(Event#<T> event) {
          final change = switch (event) {
            Added#(:final count) when count > 0 => count,
            Added#() => 0,
            Removed#() => -1,
          };
          _counts.update(event.subject, (old) => math.max(0, old + change), ifAbsent: () => 0);
          _events.add(event);
        }

        Map<Status#, List<String>> byStatus() {
          final groups = <Status#, List<String>>{};
          for (final MapEntry(key: item, value: count) in _counts.entries) {
            if (count == 0 || item.name.trim().isEmpty) continue;
            groups.putIfAbsent(item.status, () => []).add(item.name);
          }
          return groups..removeWhere((status, names) => names.length > 100);
        }

        Future<(double, String)> summary({int limit = 10}) async {
          final first = await _events.stream.where((event) => event is Added#<T>).first;
          final totals = [for (final item in _counts.keys.take(limit)) item.total];
          try {
            return (totals.fold(0.0, (sum, each) => sum + each), first.subject.label);
          } on StateError catch (error) {
            throw ArgumentError.value(limit, 'limit', error.message);
          }
        }
      }
      """;

  private GeneratedPackages() {}

  /** Writes at least so many lines, and gives a program that imports them all. */
  static Path write(Path folder, int lines) {
    int libraries = (int) Math.ceil(lines / (LIBRARY.lines().count() + 1.0));
    StringBuilder program = new StringBuilder();
    List<Map<String, String>> packages = new ArrayList<>();
    for (int i = 0; i < libraries; i++) {
      String name = "p" + i / LIBRARIES_IN_A_PACKAGE;
      if (i % LIBRARIES_IN_A_PACKAGE == 0) {
        AtomicFile.write(
            folder.resolve(name + "/pubspec.yaml"),
            "name: " + name + "\nenvironment: {sdk: ^3.7.0}\n");
        packages.add(
            Map.of(
                "name",
                name,
                "rootUri",
                "../" + name,
                "packageUri",
                "lib/",
                "languageVersion",
                "3.7"));
      }
      int base = i / 2;
      AtomicFile.write(
          folder.resolve(name + "/lib/l" + i + ".dart"),
          importOf(base, "") + LIBRARY.replace("#", "" + i).replace("%", "" + base));
      program.append(importOf(i, " as l" + i));
    }
    AtomicFile.write(
        folder.resolve(".dart_tool/package_config.json"),
        Json.MAPPER.valueToTree(Map.of("configVersion", 2, "packages", packages)).toString());
    Path entry = folder.resolve("all.dart");
    AtomicFile.write(entry, program + "void main() {}\n");
    return entry;
  }

  private static String importOf(int library, String prefix) {
    return "import 'package:p"
        + library / LIBRARIES_IN_A_PACKAGE
        + "/l"
        + library
        + ".dart'"
        + prefix
        + ";\n";
  }
}
