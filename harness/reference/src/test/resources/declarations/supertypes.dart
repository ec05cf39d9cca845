import 'dart:async';

class A {}
class G<T> {}
class N<T extends num> {}
mixin M {}
enum E { a }
extension type X(int it) {}
typedef Same<T> = T;
typedef Alias = A;

class S1 extends S2 {} //# cyclic-declaration
class S2 implements S1 {} //# cyclic-declaration
mixin S3 on S3 {} //# cyclic-declaration
class T1<T> extends T {} //# invalid-supertype
class T2 extends E {} //# invalid-supertype
abstract class T3 implements int {} //# invalid-supertype
class T4 implements X {} //# invalid-supertype
class T5 implements FutureOr<int> {} //# invalid-supertype
class T6 extends Same<A> {} //# invalid-supertype
class T7 extends Alias {}
class T8 implements dynamic {} //# invalid-supertype
class T9 implements Null {} //# invalid-supertype
class T10 extends Missing {} //# undefined-name
class T11 extends M {} //# invalid-supertype
class R1 implements A, A {} //# invalid-supertype
class R2 extends A implements A {} //# invalid-supertype
class R3 with M implements M {}
mixin R4 on A, A {} //# invalid-supertype
mixin R5 on A implements A {}
class R6 implements Object {} //# invalid-supertype
class I1 extends G<int> {}
class I2 extends I1 implements G<num> {} //# invalid-supertype
class I3 extends G<dynamic> {}
class I4 extends I3 implements G<Object?> {}
class B1 extends N<dynamic> {} //# bound-violation
class B2 extends N {}
class V1<T> extends G<void Function(T)> {} //# invalid-variance
class V2<T> extends G<T Function()> {}
abstract class U1 implements Enum {}
class U2 implements Enum {} //# invalid-supertype missing-implementation
mixin On<T> on G<T> {}
class O1 extends G<int> with On {}
class O2 with On<int> {} //# invalid-supertype
On<int> inferred(O1 o) => o;

abstract class Abstract { void f(); int get g; set g(int value); }
mixin CallsSuper on Abstract { void f() { super.f(); } }
mixin WritesSuper on Abstract { void w() { super.g = 1; } }
abstract class Half extends Abstract { void f() {} int get g => 0; }
abstract class P1 extends Abstract with CallsSuper {} //# missing-implementation
abstract class P2 extends Half with CallsSuper {}
abstract class P3 extends Half with WritesSuper {} //# missing-implementation

class Nullable extends A? {} //# invalid-supertype
A keepsItsSupertype(Nullable value) => value;
