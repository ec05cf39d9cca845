package org.dartconformance.internal.fuzz.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Adds code whose validity or output depends on how two similar types relate: as subtypes, in an
 * upper bound, in an override, or as the on-types of two extensions.
 */
final class NewTypePairs {
  private static final List<String> SIMPLE_TYPES =
      List.of(
          "int", "int", "num", "String", "Object", "Object?", "dynamic", "Null", "Never", "X", "X",
          "Plant", "Oak", "Fern", "Meters", "Secret");

  /** Ways to make a type from another, «T». */
  private static final List<String> WRAPPERS =
      List.of(
          "«T»?",
          "«T»?",
          "List<«T»>",
          "Iterable<«T»>",
          "Future<«T»>",
          "FutureOr<«T»>",
          "(«T», int)",
          "«T» Function()",
          "void Function(«T»)",
          "Veil<«T»>",
          "Listing<«T»>",
          "Same<«T»>");

  private static final List<String> BOUNDS = List.of("Object?", "Object", "num", "int?");

  private static final Helpers HELPERS =
      new Helpers()
          .with(
              "Plant|Oak|Fern",
              "sealed class Plant {}\nclass Oak extends Plant {}\nclass Fern implements Plant {}")
          .with("Meters", "extension type Meters(int it) implements num {}")
          .with("Secret", "extension type Secret(int it) {}")
          .with("Veil", "extension type Veil<Y>(Y it) {}")
          .with("Listing", "extension type Listing<Y>(List<Y> it) implements Iterable<Y> {}")
          .with("Same", "typedef Same<Y> = Y;")
          .with("typeOf", "Type typeOf<Y>() => Y;")
          .with("showResult", "void showResult<R>(R Function(Never, Never) f) => print(R);");

  /** A statement, and what it declares. «S» and «T» are the types, and «N» is a fresh name. */
  private record Use(String statement, String declarations) {
    static Use ofResult(String expression) {
      return new Use("showResult((«S» s, «T» t) => [" + expression + "]);", "");
    }

    static Use declaring(String declarations) {
      return new Use("", declarations);
    }
  }

  private static final List<Use> USES =
      List.of(
          new Use("print(<«S»>[] is List<«T»>);", ""),
          new Use("print(typeOf<«S»>() == typeOf<«T»>());", ""),
          new Use("«T» assign(«S» s) => s;", ""),
          new Use("Future<«T»> assign(«S» s) async => s;", ""),
          new Use("showResult((«S» s, «T» t) { if (s is «T») return [s]; throw 0; });", ""),
          new Use("showResult((«S» s, «T» t) { if (s case «T» v) return [s]; throw 0; });", ""),
          new Use("showResult((«S» s, «T» t) { s = t; return [s]; });", ""),
          new Use("showResult((«S» s, «T» t) async => [await s]);", ""),
          new Use("showResult((«S» s, «T» t) async => s);", ""),
          Use.ofResult("s, t"),
          Use.ofResult("1 > 0 ? s : t"),
          Use.ofResult("s ?? t"),
          Use.ofResult("s!"),
          Use.ofResult("switch (s) { «T» _ => 0 }"),
          new Use(Use.ofResult("infer«N»(s)").statement(), "List<X> infer«N»<X>(«T» t) => [];"),
          new Use(
              Use.ofResult("s.of«N»").statement(),
              "extension First«N»<X> on «S» { int get of«N» => 0; }\n"
                  + "extension Second«N»<X> on «T» { List<X> get of«N» => []; }"),
          new Use("«N»<«S», X>? bounded;", "class «N»<Y extends «T», X> {}"),
          Use.declaring("extension type «N»<X extends «B»>(«S» it) implements «T» {}"),
          Use.declaring(
              "abstract class «N»<X extends «B»> { «T» get m; }\n"
                  + "abstract class Sub«N»<X extends «B»> extends «N»<X> { «S» get m; }"),
          Use.declaring(
              "abstract class «N»<X extends «B»> { void m(«T» a); }\n"
                  + "abstract class Sub«N»<X extends «B»> extends «N»<X> { void m(covariant «S» a); }"),
          Use.declaring("abstract class «N»<X extends «B»> { «S» get m; set m(«T» v); }"),
          new Use(
              "showResult((Both«N»<X> s, t) => [s.m]);",
              "abstract class «N»<X extends «B»> { «S» get m; }\n"
                  + "abstract class Other«N»<X extends «B»> { «T» get m; }\n"
                  + "abstract class Both«N»<X extends «B»> implements «N»<X>, Other«N»<X> {}"));

  private NewTypePairs() {}

  static Addition draw(String name, Random random) {
    List<String> first = new ArrayList<>(List.of(Draw.one(SIMPLE_TYPES, random)));
    for (int wrappers = random.nextInt(3); wrappers > 0; wrappers--) {
      first.add(Draw.one(WRAPPERS, random));
    }
    List<String> second = varied(first, random);
    boolean swaps = random.nextBoolean();
    Use use = Draw.one(USES, random);
    String code =
        ("void relate«N»<X extends «B»>() { " + use.statement() + " }\n" + use.declarations())
            .replace("«S»", spelled(swaps ? second : first))
            .replace("«T»", spelled(swaps ? first : second))
            .replace("«B»", Draw.one(BOUNDS, random))
            .replace("«N»", name)
            .strip();
    return HELPERS.around("relate" + name + "<int>();", code);
  }

  /** A type is a simple one and then its wrappers. This changes the first, the others, or both. */
  private static List<String> varied(List<String> type, Random random) {
    List<String> varied = new ArrayList<>(type);
    int change = random.nextInt(4);
    if (change <= 1) {
      varied.set(0, Draw.one(SIMPLE_TYPES, random));
    }
    if (change >= 1) {
      if (varied.size() > 1 && random.nextBoolean()) {
        varied.remove(1 + random.nextInt(varied.size() - 1));
      }
      varied.add(1 + random.nextInt(varied.size()), Draw.one(WRAPPERS, random));
    }
    return varied;
  }

  private static String spelled(List<String> type) {
    return type.stream()
        .reduce("", (inner, wrapper) -> wrapper.replace("«T»", inner).replace("??", "?"));
  }
}
