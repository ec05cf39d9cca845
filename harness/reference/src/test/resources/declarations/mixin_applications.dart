class Box<T> {}
mixin M0 {}
mixin D1 { int get x; } class D2 with D1 {} //# missing-implementation
class D3 { int get x => 0; } class D4 extends D3 with D1 {}
mixin D5 { Never get x; } class D6 extends D3 with D5 {} //# invalid-override
abstract class D7 extends D3 with D5 {}
mixin D8 { static int x = 0; } class D9 extends D3 with D8 {}
mixin D10 on D3 { static int x = 0; } //# name-clash
mixin D11 on D3 { String get x => ''; } //# invalid-override
mixin D12 implements D3 { int y() => super.x; } //# undefined-member
mixin D13 on D1 { int y() => super.x; } abstract class D14 with D1, D13 {} //# missing-implementation
class D15 with D1, D13 { noSuchMethod(i) => 0; } //# missing-implementation
class D16 implements D1 { noSuchMethod(i) => 0; } class D17 extends D16 with D13 {}
mixin D19<S, T> on Box<Map<S, T>> {} class D20 extends Box<Map<int, String>> with D19 {} D19<int, String> d21 = D20();
mixin D22<T> on Box<T> {} mixin D23<T> on D22<T> {} class D24 extends Box<int> with D22, D23 {} D23<int> d25 = D24();
typedef AD22<T> = D22<T>; class D26 extends Box<int> with AD22 {} //# invalid-supertype
mixin D27<S extends num, T extends List<S>> on Box<S> {} class D28 extends Box<int> with D27 {} D27<int, List<int>> d29 = D28();
class D30 { const D30(); } mixin D31 { int? f; } class D32 = D30 with D31; const d33 = D32(); //# not-constant
class D34 = D30 with M0; const d35 = D34();
mixin D36 { late final int f; } class D37 extends D30 with D36 { const D37(); } //# not-constant
mixin D38 { abstract int f; } abstract class D39 extends D30 with D38 { const D39(); }
class D40 { D40([int x = 0]); } class D41 extends D40 with M0 {}
