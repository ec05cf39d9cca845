import 'dart:async';
class A { void m(int x) {} int f = 0; }
mixin M1 { void m(int x) {} }
mixin M2 { int get m => 0; }
class B1 with M1, M2 {} //# name-clash
abstract class B2 = A with M2; //# name-clash
class B3 extends A? {} //# invalid-supertype
class B5 extends A with M1? {} //# invalid-supertype
abstract class B6 implements Record {} //# invalid-supertype
abstract class B7 implements Never {} //# invalid-supertype
typedef Fn = void Function();
class B8 implements Fn {} //# invalid-supertype
class B9 extends Type {} //# invalid-supertype
class B10 implements Symbol {}
abstract class B12 extends Enum {} //# invalid-supertype
abstract class B13 with Enum {} //# invalid-supertype
mixin B14 on int {} //# invalid-supertype
mixin B15 on Function {} //# invalid-supertype
mixin B16 on FutureOr<int> {} //# invalid-supertype
mixin B17<T> on T {} //# invalid-supertype
abstract class I1 { int m(); }
abstract class I2 { String m(); }
mixin B18 on I1, I2 {} //# invalid-override
mixin B19 on I1, I2 { Never m(); } //# invalid-override
class C1 { external int x; external final int y; external C1(); }
abstract class C2 { abstract int x; abstract final int y; C2(this.x); } //# undefined-member
class C3 { abstract int x; } //# missing-implementation
class C4 { late final int x = 1; C4(this.x); } //# invalid-constructor
class C5 { late final int x; C5(this.x); }
class C6 { static int s = 0; C6(this.s); } //# undefined-member
class C7 extends A { C7(this.f); } //# undefined-member
class C8 { int x = 0; C8(this.x, this.x); } //# invalid-constructor name-clash
class C9 { int? _; C9(this._, int _); }
class C10<T> { T t; } //# not-initialized
class C11 { external void f([int x]); }
class C12 { C12.T(); }
class C13<T> { C13.T(); } //# name-clash
class C14 { const C14(); static int x = 0; abstract int y; } //# missing-implementation
class C15 extends A { const C15(); } //# not-constant
class C16 { final x; C16(dynamic this.x); }
class C17 { final int x; C17(dynamic this.x); } //# type-mismatch
class C18 { C18(int x); }
class C19 extends C18 { C19(dynamic super.x); } //# type-mismatch
class C20 { C20() : super(), super(); } //# invalid-constructor
class C21 { C21() : this.a(), this.a(); C21.a(); } //# invalid-constructor
class C22 { C22() : this(); } //# cyclic-declaration
class C23 { C23.new(); C23(); } //# name-clash
class C24 { void operator []=(a, b) {} int operator -() => 0; int operator -(a) => 0; }
class C25 { dynamic operator []=(a, b) {} } //# syntax
class C26 { static void m<T>(T T) {} void n<n>() {} }
class D1 { void m(num x) {} }
class D2 extends D1 { void m(covariant int x) {} }
abstract class D3 { void m(covariant num x); }
class D4 { void m(int x) {} }
class D5 extends D4 implements D3 {}
class D6 extends D2 implements D1 {}
class D7 implements A { noSuchMethod(i); } //# missing-implementation
class D8 { bool operator ==(covariant D8 o) => true; }
class D9 { bool operator ==(D9 o) => true; } //# invalid-override
class D10 { bool operator ==(dynamic o) => true; }
class D11 extends D10 { bool operator ==(o) => o.foo; }
class D12 { void m([int x = 0]) {} }
class D13 extends D12 { void m([int x = 1]) {} }
class D14 extends D12 { void m([x]) {} } //# not-initialized
class D15 { void m<T>() {} }
class D16 extends D15 { m() {} } //# invalid-override
class D17 { void m() {} }
class D18 extends D17 { int m() => 0; }
class D19 extends D18 { void m() {} } //# invalid-override
class D20 { String toString(int x) => ''; } //# invalid-override
abstract class D21 { String toString([int x]); }
class D22 extends D21 {} //# invalid-override
class D23 extends D21 { noSuchMethod(i) => 0; } //# invalid-override
class E1 { var a = b; static var b = c; static var c = b; } //# cyclic-declaration
var e2 = e2; //# cyclic-declaration
extension X1<X1> on int {} //# name-clash
extension X2<T> on int { int T() => 0; } //# name-clash
extension X3 on int { static int X3 = 0; } //# syntax
extension X4 on int { int get a => 0; static set a(v) {} } //# name-clash
extension X5<T> on T { static T? t; } //# invalid-type
extension X6 on Missing {} //# undefined-name
extension X7 on int { static int n; } //# not-initialized
extension X8 on int { external int y; }
extension type X9(int X9) {} //# syntax
extension type X10<it>(int it) {} //# name-clash
extension type X11.n(int it) { X11.n(this.it); } //# name-clash
extension type X12.n(int it) { static int n = 0; } //# name-clash
extension type X13(int it) { set it(int v) {} }
extension type X14(int it) { static int it = 0; } //# name-clash
extension type X15<T>(T it) implements Object {} //# invalid-supertype
extension type X16(int it) implements Comparable<num>, int {}
extension type X17(List<int> it) implements List<num>, Iterable<int> {} //# invalid-override invalid-supertype
extension type X18(A it) implements A { int m = 0; } //# syntax
extension type X19(void it) {}
extension type X20<T extends Never>(T it) {} //# invalid-type
extension type X21(Null it) implements Null {} //# invalid-supertype
enum F1<F1> { a } //# name-clash
enum F2<a> { a } //# name-clash
enum F3 { a; factory F3.a() => a; const F3(); } //# name-clash
enum F4 { a; const F4(); const factory F4.r() = F4; } //# undefined-member
enum F5 implements Enum { a }
enum F6 { a; static int index = 0; } //# name-clash
enum F7 { a; set index(int v) {} }
enum F8 { a; set values(v) {} } //# reserved-member
enum F9 { a; static set values(v) {} } //# reserved-member
enum F10 { a; const F10(); factory F10.values() => a; } //# name-clash
enum F11 { a; final int x; } //# not-initialized
enum F12 { a; late final int x; } //# not-constant
enum F13 { a; void index() {} } //# name-clash reserved-member
enum F14 { a; static set a(v) {} }
enum F15 { hashCode } //# name-clash
enum F16 implements I1 { a } //# missing-implementation
enum F17 { a; final int index = 0; } //# reserved-member
enum F18 { a; List<F18> get values; } //# missing-implementation reserved-member
abstract class F19 implements Enum { static int values = 0; }
abstract class F20 extends D8 implements Enum {} //# reserved-member
typedef G1<G1> = int;
typedef G2<T> = T;
typedef G3 = void Function<T extends G3>(); //# cyclic-declaration
typedef G4<T extends G4> = int; //# cyclic-declaration
typedef void G5(G5 x); //# cyclic-declaration
class G7<T extends FutureOr<T>> {}
class G8<T extends List<G8>> {} //# cyclic-declaration
class G9<T extends G10> {} //# cyclic-declaration
class G10<T extends G9> {} //# cyclic-declaration
void Function<T extends T>()? g11; //# cyclic-declaration
class G12<T extends void Function<S extends T>()> {}
G12? g13; //# bound-violation
class G14<T extends T Function(T)> {}
G14? g15;
class G16<T> extends G17<void Function<S extends T>()> {} //# invalid-variance
class G17<T> {}
mixin H1<T extends num> on G17<T> {}
class H2 extends G17<String> with H1 {} //# bound-violation
class H3 with H1 {} //# invalid-supertype
mixin H4<T> implements G17<T> {}
class H5 extends G17<int> with H4 {} //# invalid-supertype
class H6 = Object with H6; //# cyclic-declaration
class H7 { factory H7() => throw 0; }
class H8 = H7 with M1;
class H9 extends H7 with M1 {} //# invalid-constructor
int main = 0; //# invalid-directive
