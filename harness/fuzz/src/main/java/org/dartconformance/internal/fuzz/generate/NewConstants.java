package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.Random;

/** Adds an expression in a place that needs a constant. It may be none, or fail to evaluate. */
final class NewConstants {
  private static final List<String> OPERANDS =
      List.of(
          "0",
          "1",
          "1",
          "-1",
          "1.0",
          "true",
          "false",
          "null",
          "'a'",
          "(1, 2)",
          "const [1]",
          "const {1}",
          "const {1: 2}",
          "Mood.calm",
          "const Count(1)",
          "const Point(1)",
          "const Alike()",
          "int");

  /** Each «e» is another operand or expression. */
  private static final List<String> EXPRESSIONS =
      List.of(
          "«e»",
          "(«e» as dynamic)",
          "(«e» as dynamic)",
          "(«e» as Count)",
          "(«e» as int)",
          "(«e» is Count)",
          "(«e» is! (int, num))",
          "(«e» + «e»)",
          "(«e» ~/ «e»)",
          "(«e» << «e»)",
          "(«e» & «e»)",
          "(«e» < «e»)",
          "(«e» == «e»)",
          "(«e» && «e»)",
          "(«e» ?? «e»)",
          "(-(«e»))",
          "(«e» ? «e» : «e»)",
          "(true ? «e» : «e»)",
          "«e».length",
          "\"${«e»}\"",
          "(«e», n: «e»)",
          "const [...?«e»]",
          "const [if («e») «e»]",
          "const {«e», «e»}",
          "const {«e»: 0, ...«e»}",
          "const <Count>[«e»]",
          "const Count(«e»)",
          "const Point(«e»)");

  /** The function «N» prints what the constant «e» is. */
  private static final List<String> PLACES =
      List.of(
          "void «N»() { const c = «e»; print(c); }",
          "void «N»([Object? c = «e»]) => print(c);",
          "void «N»() => print(switch (1 as Object?) { const («e») => 1, _ => 2 });",
          "void «N»() => print(switch (1 as Object?) { == «e» => 1, _ => 2 });",
          "void «N»() => print(Of«N».c.it);\n"
              + "enum Of«N» { c(«e»); final Object? it; const Of«N»(this.it); }",
          "void «N»() => print(const Of«N»().it);\n"
              + "class Of«N» { final Object? it; const Of«N»() : it = «e»; }");

  private static final Helpers HELPERS =
      new Helpers()
          .with("Mood", "enum Mood { calm }")
          .with("Count", "extension type const Count(int it) implements int {}")
          .with("Point", "class Point { final num x; const Point(this.x); toString() => '$x'; }")
          .with(
              "Alike",
              "class Alike { const Alike(); operator ==(o) => true; toString() => 'Alike'; }");

  private NewConstants() {}

  static Addition draw(String name, Random random) {
    String function = "evaluate" + name;
    String code = Draw.one(PLACES, random).replace("«N»", function);
    return HELPERS.around(function + "();", code.replace("«e»", expression(2, random)));
  }

  private static String expression(int depth, Random random) {
    String[] parts = Draw.one(EXPRESSIONS, random).split("«e»", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      boolean nests = depth > 1 && random.nextInt(3) == 0;
      text.append(nests ? expression(depth - 1, random) : Draw.one(OPERANDS, random));
      text.append(parts[i]);
    }
    return text.toString();
  }
}
