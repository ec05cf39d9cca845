// @dart=3.7
mixin Indexed { int get index => 0; }
mixin Valued { int get values => 0; }
mixin Stateful { final int x = 0; }
mixin Quiet on Enum { String get label => 'x$index'; }

enum A1 { values } //# reserved-member
enum A2 { index } //# name-clash
enum A3 { A3 } //# name-clash
enum A4 { a, a } //# name-clash
enum A5 { toString } //# name-clash
enum A6 { name }
enum B1 {
  a;
  int get index => 0; //# reserved-member
  int get hashCode => 0; //# reserved-member
  bool operator ==(Object other) => true; //# reserved-member
}
enum B2 {
  a;
  static int values = 0; //# reserved-member
}
enum B3 with Indexed { a } //# reserved-member
enum B4 with Valued { a } //# reserved-member
enum B5 with Quiet { a }
enum B6 with Stateful { a } //# not-constant
enum C1 {
  a;
  const C1();
  C1.plain(); //# not-constant
  const C1.calling() : super(); //# invalid-constructor
}
enum C2 { //# not-constant
  a;
  int x = 0;
}
enum C3 {
  a;
  void f(); //# missing-implementation
}
enum C4 {
  a;
  int get index;
}
abstract class D1 implements Enum {
  int get index => 0; //# reserved-member
}
mixin D2 on Enum {
  int get values; //# reserved-member
}
enum E1 {
  a;
  factory E1.first() => a;
}
mixin Counting { int count = 0; }
enum DeclaredConstructor with Counting {
  a;
  const DeclaredConstructor(); //# not-constant
}
