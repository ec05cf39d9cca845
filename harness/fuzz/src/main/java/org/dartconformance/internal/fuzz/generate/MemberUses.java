package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.Random;

/**
 * Adds a declaration whose members print when they run, and one use of a member. The sort of
 * declaration, the members' types, the receiver and the form of the use are drawn apart, because
 * implementations lower each of their combinations by separate code.
 */
final class MemberUses {
  /** A declaration, in which «m» stands for its members, and ways to write a receiver of it. */
  private record Host(String declaration, List<String> receivers) {}

  private static final List<Host> HOSTS =
      List.of(
          new Host(
              "class «H» { «m» }",
              List.of("«H»()", "(«H»() as dynamic)", "(«H»() as «H»?)", "(null as «H»?)")),
          new Host(
              "class «H»<X> { «m» }",
              List.of("«H»<int>()", "(«H»<int>() as «H»<num>)", "(«H»<int>() as «H»<int>?)")),
          new Host("enum «H»<X> { one<int>(); «m» }", List.of("«H».one", "«H».values.first")),
          new Host(
              "mixin «H»Base<X> { «m» }\nclass «H» with «H»Base<int> { void run() async { «u» } }",
              List.of("super", "this")),
          new Host(
              "extension «H» on String { «m» }",
              List.of(
                  "'r'",
                  "«H»('r')",
                  "«H»('r' as String?)",
                  "('r' as String?)",
                  "«H»(null as String?)")),
          new Host(
              "extension «H»<X> on List<X> { «m» }",
              List.of(
                  "[1]",
                  "«H»([1])",
                  "«H»<num>([1])",
                  "«H»<int>([1] as List<int>?)",
                  "([1] as List<int>?)")),
          new Host(
              "extension «H»<X extends num> on (X, X)? { «m» }",
              List.of("(1, 2)", "«H»((1, 2))", "«H»<int>(null)")),
          new Host(
              "extension «H»<X> on X Function() { «m» void run() async { «u» } }",
              List.of("this", "«H»(this)")),
          new Host(
              "extension type «H»(int it) { «m» }",
              List.of("«H»(1)", "(«H»(1) as «H»?)", "(null as «H»?)")),
          new Host(
              "extension type «H»Base<X>(X it) { «m» }\nextension type «H»(int it) implements «H»Base<int> {}",
              List.of("«H»(1)", "«H»Base(1)", "(«H»(1) as «H»?)")));

  /** Members, in which «R» and «P» are a result's and a parameter's type, and uses of them. */
  private record Members(String declarations, List<String> uses) {}

  private static final List<Members> MEMBERS =
      List.of(
          new Members(
              "«R» get p => step(1) as «R»; set p(«P» v) { print([2, v]); }",
              List.of(
                  "«r»«.»p",
                  "«r»«.»p = «a»",
                  "«r»«.»p += «a»",
                  "«r»«.»p ??= «a»",
                  "«r»«.»p++",
                  "--«r»«.»p",
                  "«r»«.»p!.isEven",
                  "«r»«.»p?.isEven")),
          new Members(
              "«R» operator [](«P» i) => step(1) as «R»; void operator []=(«P» i, «P» v) { print([2, i, v]); }",
              List.of(
                  "«r»«[»«a»]",
                  "«r»«[»«a»] = «a»",
                  "«r»«[»«a»] += «a»",
                  "«r»«[»«a»] ??= «a»",
                  "«r»«[»«a»]++",
                  "++«r»«[»«a»]")),
          new Members(
              "«R» m(«P» a, {«P»? n}) { print([a, n]); return step(1) as «R»; }",
              List.of(
                  "«r»«.»m(«a»)",
                  "«r»«.»m(«a», n: «a»)",
                  "«r»«.»m.call(«a»)",
                  "(«r»«.»m)(n: «a», «a»)")),
          new Members(
              "«R» m<Y extends «P»>(Y a) { print([Y, a]); return step(1) as «R»; }",
              List.of(
                  "«r»«.»m(«a»)",
                  "«r»«.»m<int>(«a»)",
                  "«r»«.»m<String>('s')",
                  "(«r»«.»m<int>)(«a»)",
                  "<Function(int)>[«r»«.»m].first(«a»)")),
          new Members(
              "«R» call(«P» a) { print(a); return step(1) as «R»; }",
              List.of(
                  "«r»(«a»)",
                  "«r»«.»call(«a»)",
                  "<Function>[«r»].first(«a»)",
                  "<Function(int)?>[«r»].first!(«a»)")),
          new Members(
              "«R» Function(«P») get f { step(1); return (a) => step(2) as «R»; }",
              List.of("«r»«.»f(«a»)", "«r»«.»f.call(«a»)")),
          new Members(
              "«R» operator +(«P» a) { print(a); return step(1) as «R»; } «R» operator -() => step(2) as «R»;",
              List.of("«r» + «a»", "-«r»", "«r» + -«r»")));

  private static final List<String> TYPES =
      List.of("int", "int", "int?", "num", "double", "dynamic", "Object?", "X", "X", "X?", "void");
  private static final List<String> ARGUMENTS =
      List.of(
          "step(7)",
          "step(8)",
          "3",
          "3",
          "(step(9) as dynamic)",
          "('s' as dynamic)",
          "null",
          "1.5",
          "inferred()",
          "await step(6)");
  private static final List<String> STATEMENTS =
      List.of("%s;", "%s;", "print(%s);", "showType(%s);", "for (var i = 0; i < 1; i++, %s) {}");

  private MemberUses() {}

  static Addition draw(String name, Random random) {
    Host host = Draw.one(HOSTS, random);
    Members members = Draw.one(MEMBERS, random);

    String use = Draw.one(STATEMENTS, random).formatted(use(host, members, random));
    String declaration = host.declaration().replace("«m»", members.declarations());
    List<String> types =
        declaration.contains("<X")
            ? TYPES
            : TYPES.stream().filter(type -> !type.startsWith("X")).toList();
    declaration =
        declaration
            .replace("«R»", Draw.one(types, random))
            .replace("«P»", Draw.one(types, random))
            .replace("??", "?");
    boolean isInside = declaration.contains("«u»");
    if (isInside && !use.contains("await")) {
      declaration = declaration.replace(" async", "");
    }
    String statement =
        isInside ? (declaration.startsWith("mixin") ? "«H»().run();" : "«H»(() => 1).run();") : use;
    return new Addition(
        statement.replace("«H»", name),
        List.of(
            declaration.replace("«u»", use).replace("«H»", name),
            "int step(int n) { print(n); return n; }",
            use.contains("inferred") ? "T inferred<T>() { print(T); return 4 as T; }" : "",
            use.contains("showType") ? ValueRewrites.SHOW_TYPE : ""));
  }

  private static String use(Host host, Members members, Random random) {
    String receiver = Draw.one(host.receivers(), random);
    boolean mayBeNull = receiver.contains("?") || random.nextInt(10) == 0;
    String selector =
        Draw.one(
            mayBeNull ? List.of("?.", "?.", "?..", "!.") : List.of(".", ".", ".", ".."), random);
    String index = selector.endsWith("..") ? selector + "[" : selector.replace(".", "") + "[";
    String use =
        Draw.one(members.uses(), random)
            .replace("«r»", receiver)
            .replace("«.»", selector)
            .replace("«[»", index);
    while (use.contains("«a»")) {
      use = use.replaceFirst("«a»", Draw.one(ARGUMENTS, random));
    }
    return use;
  }
}
