import 'dart:async';

class N<T extends num> {}
class F<T extends F<T>> {}
extension type X<T extends num>(T it) {}
typedef Sink<T extends num> = void Function(T);
int value = 0;

N<String>? a1; //# bound-violation
N<Object?>? a2;
N<dynamic>? a3;
N<Object>? a4; //# bound-violation
List<N<String>>? a5; //# bound-violation
X<dynamic>? a6; //# bound-violation
Sink<String>? a7; //# bound-violation
F? a8;
N<int, int>? b1; //# type-arguments
int<int>? b2; //# type-arguments
void b3<T>(T<int> x) {} //# type-arguments
value? b4; //# invalid-type
Missing? b5; //# undefined-name
class C1<T extends T> {} //# cyclic-declaration
class C2<T extends C2> {} //# cyclic-declaration
class C3<T extends F> {} //# cyclic-declaration
class C4<T extends N> {}
class C5<T, T> {} //# name-clash
class C6<C6> {} //# name-clash
class C7<_, _> {}
class C8<T extends num, U extends X<T>, V extends List<V>> {}
void c9<T extends U?, U extends T>() {} //# cyclic-declaration
typedef D1 = List<D1>; //# cyclic-declaration
typedef D2<T extends D2<T>> = int; //# cyclic-declaration
typedef D3<T> = N<T>; //# bound-violation
typedef D4 = N<dynamic>; //# bound-violation
class E<T> {
  static T? field; //# invalid-type
  static void method(List<T> list) {} //# invalid-type
  static void own<T>(T x) {}
  factory E(T x) => throw 0;
}
({int a, int a})? r1; //# name-clash
({int _a})? r2; //# reserved-member
({int hashCode})? r3; //# reserved-member
(int, {int $1})? r4; //# reserved-member
(int $1, int $2)? r5;
(int $2, int $1)? r6; //# reserved-member
(int a, {int a})? r7; //# name-clash
void Function(int a, int a)? f1; //# name-clash
void Function({int a, int a})? f2; //# name-clash
typedef Endo<T> = T Function(T);
class Invariant<T extends Endo<T>> {}
Invariant? s1; //# bound-violation
Invariant<dynamic>? s2;
class Loop<T extends FutureOr<T>> {
  int notAnInt(T value) => value; //# type-mismatch
}
typedef Unused<T extends Sink2<T>> = void Function();
typedef Sink2<T> = void Function(T);
Unused? s3;
Unused<Sink2<Never>>? s4; //# bound-violation
