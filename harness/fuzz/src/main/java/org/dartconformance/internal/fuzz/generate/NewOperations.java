package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/**
 * Adds a function that does one thing with its parameter, and calls it. The type and the operation
 * are drawn apart, so that each construct meets type variables, extension types and the like.
 */
final class NewOperations {
  /** A type, a value of it, and what declares it. The function's type variable is {@code X}. */
  private record Operand(String bound, String type, String value, String declaration) {}

  private static final List<Operand> OPERANDS =
      List.of(
          new Operand("Object?", "List<int>", "[1]", ""),
          new Operand("Object?", "Map<int, int>", "{0: 1}", ""),
          new Operand("Object?", "int", "1", ""),
          new Operand("Object?", "bool", "true", ""),
          new Operand("Object?", "(int, {bool b})", "(1, b: true)", ""),
          new Operand("Object?", "int Function(int)", "(int n) => n", ""),
          new Operand("Object?", "Y Function<Y>(Y)", "<Y>(Y n) => n", ""),
          new Operand("Object?", "Future<int>", "Future.value(1)", ""),
          new Operand(
              "Object?",
              "Callable",
              "Callable()",
              "class Callable { int call(int n) => n; toString() => 'Callable'; }"),
          new Operand("Object?", "Side", "Side.left", "enum Side { left, right }"));

  /** Ways to hide an operand's type «T», with its value «v», behind another type. */
  private static final List<Operand> DISGUISES =
      List.of(
          new Operand("Object?", "«T»", "«v»", ""),
          new Operand("Object?", "«T»?", "«v»", ""),
          new Operand("Object?", "«T»?", "null", ""),
          new Operand("Object?", "dynamic", "«v»", ""),
          new Operand("«T»", "X", "«v»", ""),
          new Operand("«T»", "X?", "«v»", ""),
          new Operand("«T»?", "X", "«v»", ""),
          new Operand("dynamic", "X", "«v»", ""),
          new Operand("Object?", "Opaque", "Opaque(«v»)", "extension type Opaque(«T» it) {}"),
          new Operand(
              "Object?", "Clear", "Clear(«v»)", "extension type Clear(«T» it) implements «T» {}"),
          new Operand(
              "Clear", "X", "Clear(«v»)", "extension type Clear(«T» it) implements «T» {}"));

  private static final List<String> OPERATIONS =
      List.of(
          "for (final e in v) showType(e);",
          "for (String e in v) {}",
          "for (final (e as int) in v) print(e);",
          "showType([...v]);",
          "showType([...?v]);",
          "showType({...v});",
          "showType({...?v});",
          "showType(<num>[...v]);",
          "showType([if (v) 1]);",
          "print(v ? 1 : 2);",
          "print(!v);",
          "print(v && true);",
          "while (v) break;",
          "showType(v(1));",
          "showType(v.call(1));",
          "showType(v?.call(1));",
          "showType(v<int>(1));",
          "int Function(int) f = v; print(f(1));",
          "Function? f = v; print(f == null);",
          "print((v<int>)(1));",
          "showType(v[0]);",
          "showType(v?[0]);",
          "showType(v[0]++);",
          "showType(v[0] ??= 2);",
          "showType(v + 1);",
          "showType(1 + v);",
          "showType(-v);",
          "showType(v.remainder(2));",
          "v++; print(v);",
          "v += 1; print(v);",
          "double d = 1 * v; print(d);",
          "showType(v.$1);",
          "showType(v?.b);",
          "showType([v!].length); showType(v is int ? [v] : null);",
          "print([v ?? 0] is List<num>);",
          "print([v, 0] is List<Object>);",
          "print([await v] is List<int>);",
          "print([v].runtimeType);",
          "v ??= throw 0; print([v] is List<Object>);",
          "try { throw v; } on int { print(1); } catch (_) { print(2); }",
          "print(() sync* { yield* v; }().length);",
          "var [e] = v; showType(e);",
          "var [...e] = v; showType(e);",
          "var {0: e} = v; showType(e);",
          "var (e, :b) = v; showType(e);",
          "if (v case [var e]) showType(e);",
          "if (v case {0: var e}) showType(e);",
          "if (v case (var e, b: _)) showType(e);",
          "if (v case var e?) print([e] is List<Object>);",
          "if (v case > 0) print(1);",
          "if (v case == 1 || == null) print(1);",
          "if (v case int(:var isEven)) print(isEven);",
          "if (v case List(:var first)) showType(first);",
          "if (v case _ when v) print(1);",
          "print(switch (v) { true => 1, false => 2 });",
          "print(switch (v) { «T» _ => 1 });",
          "print(switch (v) { null => 1, _? => 2 });",
          "print(switch (v) { [] => 1, [_, ...] => 2 });",
          "print(switch (v) { (_, b: true) => 1, (_, b: false) => 2 });",
          "switch (v) { case true: print(1); }",
          "switch (v) { case null: print(1); }",
          "«T» w; (w) = v; print([w].length);",
          "Object w = v; print([w].length);");

  private NewOperations() {}

  static Addition draw(String name, Random random) {
    Operand operand = Draw.one(OPERANDS, random);
    Operand disguise = Draw.one(DISGUISES, random);
    String operation = Draw.one(OPERATIONS, random);
    UnaryOperator<String> fill =
        form -> form.replace("«T»", operand.type()).replace("«v»", operand.value());

    // Where v is of the unbounded X, a test promotes it to an intersection type.
    String body =
        disguise.bound().equals("dynamic") && random.nextBoolean()
            ? "if (v is «T») { " + operation + " }"
            : operation;
    String function =
        "void operate%s<X extends %s>(%s v) %s{ %s }"
            .formatted(
                name,
                disguise.bound(),
                disguise.type(),
                body.contains("await") ? "async " : "",
                body);
    return new Addition(
        fill.apply("operate" + name + "(" + disguise.value() + ");"),
        List.of(
            fill.apply(function),
            operand.declaration(),
            fill.apply(disguise.declaration()),
            body.contains("showType") ? ValueRewrites.SHOW_TYPE : ""));
  }
}
