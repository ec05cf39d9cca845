package org.dartconformance.internal.fuzz.generate;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dartconformance.api.Program;
import org.dartconformance.internal.fuzz.oracle.Examined;

/**
 * Adds a declaration with one or two members, which may not be allowed in it or beside each other.
 * Implementations check each sort of declaration by separate code.
 */
final class NewMembers {
  /** «H» is the declaration's name, and «m» stands for its members. */
  private static final List<String> HOSTS =
      List.of(
          "class «H»<X> { «m» }",
          "abstract class «H»<X extends num> implements Comparable<X> { «m» }",
          "mixin class «H»<X> { «m» }",
          "mixin «H»<X> on Comparable<X> { «m» }",
          "enum «H»<X> { a<int>(); «m» }",
          "extension «H»<X> on List<X> { «m» }",
          "extension type «H»<X>(int it) { «m» }",
          "extension type const «H»<X>._(X it) { «m» }",
          "extension type «H»<X extends num>._(X it) implements num { «m» }");

  private static final List<String> MEMBERS =
      List.of(
          "«H».a();",
          "«H».a(this.it);",
          "const «H».a(this.it);",
          "«H».a(this.it) : it = it;",
          "«H».a(String this.it);",
          "«H».a([this.it]);",
          "«H».a(super.it);",
          "«H».a(this.it) : super();",
          "«H».a(this.it, this.other);",
          "«H».a(this.it) { return it; }",
          "const «H».a(this.it) {}",
          "«H».a(this.it) async {}",
          "«H».a() : it = this.it;",
          "const «H».a() : it = [0].first as dynamic;",
          "«H».b(this.it) : this.a(it);",
          "«H».b() : this.missing();",
          "«H».b() : this.a(), assert(true);",
          "«H».b() : this.a() {}",
          "const «H».b() : this.a();",
          "factory «H».a() => throw 0;",
          "factory «H».a() {}",
          "factory «H».a() => this;",
          "factory «H».a() => null;",
          "factory «H».a(this.it) => throw 0;",
          "factory «H».b() = «H».b;",
          "factory «H».b(X it) = «H»._;",
          "const factory «H».b(X it) = «H»<X>._;",
          "factory «H».b([X? it = null]) = «H».a;",
          "factory «H».b(String it) = «H»._;",
          "factory «H».b(int it) = «H»<int, int>;",
          "static int a = 0;",
          "static const a = a;",
          "static const int a;",
          "static int a;",
          "static late final int a;",
          "static X? a;",
          "static final a = b, b = a;",
          "static final a = this;",
          "static const a = <X>[];",
          "static void a([List<X>? b]) {}",
          "static get a => X;",
          "static a() => it;",
          "static set a(int v) {}",
          "static int get it => 0;",
          "static toString() {}",
          "static int get values => 0;",
          "final int it = 0;",
          "late final a = it;",
          "abstract final int a;",
          "int get a => 0;",
          "int get a {}",
          "int get a;",
          "set a(String v) {}",
          "set a([int v = 0]) {}",
          "set a(int v) async {}",
          "set it(String v) {}",
          "int get index => 0;",
          "set values(int v) {}",
          "int get hashCode => 0;",
          "Type get runtimeType => X;",
          "String get toString => '';",
          "void a() {}",
          "void a([int v]) {}",
          "void a({int v = 'a'}) {}",
          "void a({required int v = 0}) {}",
          "void a({int? _v}) {}",
          "void a(v, v) {}",
          "void a([List<X> v = const <X>[]]) {}",
          "void a<Y extends Y>() {}",
          "void a<X, X>() {}",
          "void a<Y extends «H»<String>>() {}",
          "«H»<String>? a() => null;",
          "int a() async => 0;",
          "int a() sync* {}",
          "void a() sync* {}",
          "a() => super.toString();",
          "a() { this = this; }",
          "a() { it = it; }",
          "a() => «H».a;",
          "a() => «H».new;",
          "a() => const «H»(0);",
          "void X() {}",
          "void «H»() {}",
          "operator +() => 0;",
          "operator -(a, b) => 0;",
          "operator [](a, [b]) => 0;",
          "operator ~(a) => 0;",
          "bool operator ==(Object o) => true;",
          "operator +<Y>(a) => 0;",
          "int compareTo(String o) => 0;",
          "noSuchMethod(i) => 0;",
          "@missing void a() {}",
          "void a(@missing v) {}",
          "void a<@missing Y>() {}",
          "@X void a() {}",
          "@a static const a = 0;");

  private NewMembers() {}

  static Optional<Program> addTo(Examined subject, String name, Random random) {
    String members =
        Draw.one(MEMBERS, random) + (random.nextInt(3) == 0 ? " " + Draw.one(MEMBERS, random) : "");
    String declaration = Draw.one(HOSTS, random).replace("«m»", members).replace("«H»", name);
    return Optional.of(Patch.of(List.of()).declaring(declaration).applyTo(subject));
  }
}
