# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: not-constant
    title: Only some forms are constant
    source: |
      int v = 1;
      int f() => 1;
      class A { A(); const A.c(); }
      const a = v;
      const b = f();
      const c = A();
      const d = new A.c();
      const e = [1].length;
      const g = #a.b == v;
      const h = false ? 1 : v;
      const i = [for (var x in [1]) x];
      const j = () {};
      const k = 'a'.isEmpty;
      void m([Object o = []]) {}
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: [constant-evaluation, not-constant]}
        - {line: 5, kind: not-constant}
        - {line: 6, kind: not-constant}
        - {line: 7, kind: not-constant}
        - {line: 8, kind: [not-constant, constant-evaluation]}
        - {line: 9, kind: [not-constant, constant-evaluation]}
        - {line: 10, kind: [constant-evaluation, not-constant]}
        - {line: 11, kind: not-constant}
        - {line: 12, kind: not-constant}
        - {line: 13, kind: [not-constant, constant-evaluation]}
        - {line: 14, kind: not-constant}

  - id: evaluation-errors
    title: Evaluation can fail
    source: |
      class A { const A(); bool operator ==(o) => true; }
      class B { const B(int x) : assert(x > 0); }
      const dynamic s = 's';
      const a = 1 ~/ 0;
      const b = {1, 1};
      const c = {1: 1, ...{1: 2}};
      const d = {A()};
      const e = {1.5: 1};
      const f = A() == A();
      const g = '${A()}';
      const h = B(0);
      const int i = s;
      const j = s - 1;
      const k = <int>[...s];
      const l = 1 << -1;
      const m = s as int;
      const n = s ? 1 : 2;
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: constant-evaluation}
        - {line: 5, kind: constant-evaluation}
        - {line: 6, kind: constant-evaluation}
        - {line: 7, kind: constant-evaluation}
        - {line: 8, kind: constant-evaluation}
        - {line: 9, kind: constant-evaluation}
        - {line: 10, kind: constant-evaluation}
        - {line: 11, kind: constant-evaluation}
        - {line: 12, kind: constant-evaluation}
        - {line: 13, kind: constant-evaluation}
        - {line: 14, kind: constant-evaluation}
        - {line: 15, kind: constant-evaluation}
        - {line: 16, kind: constant-evaluation}
        - {line: 17, kind: constant-evaluation}

  - id: evaluation-error-place
    title: An evaluation error stands at the outermost constant
    source: |
      class B { const B(int x) : assert(x > 0); }
      const a = [
        1,
        const B(0),
      ];
      var b = const [
        B(1),
        B(0),
      ];
      const c =
        1 +
        1 ~/ 0;
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: constant-evaluation}
        - {line: 6, kind: constant-evaluation}
        - {line: 11, kind: constant-evaluation}

  - id: failing-dependency
    title: A constant that uses a failing one adds no error
    source: |
      const a = 1 ~/ 0;
      const b = a + 1;
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: constant-evaluation}

  - id: cycle
    title: A constant may not depend on itself
    source: |
      const int a = b;
      const int b = a;
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: [cyclic-declaration, constant-evaluation]}

  - id: cycle-without-types
    title: A cycle of constants is reported once, at its first
    source: |
      const a = z;
      const z = y;
      const y = a;
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: [cyclic-declaration, constant-evaluation]}

  - id: cycle-through-constructor
    title: A constructor may not need its own result
    source: |
      class A {
        final Object? o;
        const A() : o = const A();
      }
      void main() {}
    expect:
      diagnostics:
        - {line: 3, kind: [cyclic-declaration, constant-evaluation]}

  - id: const-constructors
    title: A const constructor needs constant initializers and a const target
    source: |
      int v = 0;
      class A { A(); }
      class B extends A {
        const B();
      }
      class C extends A {
        const C()
            : super();
      }
      class D {
        final Object o;
        const D() : o = v;
        const D.list(int x) : o = [x];
        const D.constList(int x) : o = const [x];
        D.plain() : o = 1;
        const D.to()
            : this.plain();
        const factory D.f() =
            D.plain;
      }
      class E {
        final o = v;
        const E();
      }
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: not-constant}
        - {line: 8, kind: not-constant}
        - {line: 12, kind: not-constant}
        - {line: 13, kind: not-constant}
        - {line: 14, kind: [not-constant, constant-evaluation]}
        - {line: 17, kind: not-constant}
        - {line: 18, kind: not-constant}
        - {line: 22, kind: not-constant}

  - id: type-variables
    title: A constant may not use a type variable
    source: |
      class A<T> { const A(); }
      void f<T>() {
        const a = T;
        const b = <T>[];
        const c = A<T>();
        const d = 1 is T;
        List<T> fine = const [];
      }
      void main() {}
    expect:
      diagnostics:
        - {line: 3, kind: not-constant}
        - {line: 4, kind: not-constant}
        - {line: 5, kind: not-constant}
        - {line: 6, kind: not-constant}

  - id: equality
    title: Equality needs a left operand with primitive equality
    source: |
      class A { const A(); int get hashCode => 1; }
      class B { const B(); }
      enum E { a }
      void f() {}
      const a = A() == A();
      const b = B() == B();
      const c = E.a == E.a;
      const d = int == int;
      const e = f == f;
      const g = [1] == [1];
      const h = (1, 2.0) == (1, 2.0);
      const i = (A(),) == 1;
      const j = null == A();
      const k = A() == null;
      const l = 1 == A();
      const m = Duration.zero == Duration.zero;
      const n = #a == Symbol('a');
      const o = {(1, 2.0)};
      const p = {#a, Symbol('b'), int, f, E.a, [1.0], B.new};
      const q = {0, 0.0};
      void main() {}
    expect:
      diagnostics:
        - {line: 5, kind: constant-evaluation}
        - {line: 11, kind: constant-evaluation}
        - {line: 12, kind: constant-evaluation}
        - {line: 16, kind: constant-evaluation}
        - {line: 18, kind: constant-evaluation}
        - {line: 20, kind: constant-evaluation}

  - id: dynamic-arguments
    title: Implicit casts are checked while a constant is evaluated
    source: |
      class A<T> { final T v; const A(this.v); const A.d(dynamic x) : v = x; const factory A.r(T v) = A<T>; }
      class B { final int v; const B(dynamic x) : v = x; }
      const dynamic s = 's';
      const a = A<int>(s);
      const b = A<int>.d('s');
      const c = B('s');
      const d = A<int>.r(s);
      const e = <int>[s];
      const f = <int, int>{s: 1};
      const g = [if (s) 1];
      const h = !s;
      const i = s && true;
      const j = true || s;
      const k = true && s;
      const l = [...s];
      const m = {...s, 1: 2};
      const n = s.length;
      const o = s + s;
      const p = s * 2;
      const q = s < s;
      const r = s.foo;
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: constant-evaluation}
        - {line: 5, kind: constant-evaluation}
        - {line: 6, kind: constant-evaluation}
        - {line: 7, kind: constant-evaluation}
        - {line: 8, kind: constant-evaluation}
        - {line: 9, kind: constant-evaluation}
        - {line: 10, kind: constant-evaluation}
        - {line: 11, kind: constant-evaluation}
        - {line: 12, kind: constant-evaluation}
        - {line: 14, kind: constant-evaluation}
        - {line: 15, kind: constant-evaluation}
        - {line: 16, kind: constant-evaluation}
        - {line: 19, kind: constant-evaluation}
        - {line: 20, kind: constant-evaluation}
        - {line: 21, kind: [constant-evaluation, not-constant]}

  - id: nulls
    title: Null is no operand
    source: |
      const dynamic n = null;
      const a = n + 1;
      const b = n.length;
      const c = [...n];
      const d = n as int;
      const e = n as int?;
      const f = '$n';
      const g = -n;
      const h = 1 + n;
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: constant-evaluation}
        - {line: 3, kind: constant-evaluation}
        - {line: 4, kind: constant-evaluation}
        - {line: 5, kind: constant-evaluation}
        - {line: 8, kind: constant-evaluation}
        - {line: 9, kind: constant-evaluation}

  - id: doubles
    title: Division fails only where its result must be an integer
    source: |
      const a = 1.0 ~/ 0;
      const b = 1.0 % 0;
      const c = 1 % 0;
      const d = double.nan ~/ 1;
      const e = 1 / 0;
      const f = 1 ~/ 0.0;
      const g = 1e300 ~/ 1;
      const h = 1 >>> -1;
      void main() {}
    expect:
      diagnostics:
        - {line: 1, kind: constant-evaluation}
        - {line: 3, kind: constant-evaluation}
        - {line: 4, kind: constant-evaluation}
        - {line: 6, kind: constant-evaluation}
        - {line: 8, kind: constant-evaluation}

  - id: annotations
    title: Annotations are evaluated
    source: |
      class A { const A(int x) : assert(x > 0); A.n(); }
      int v = 0;
      const c = 1;
      @A(0)
      class B {}
      @A(v)
      class C {}
      @v
      class D {}
      @A.n()
      class E {}
      @c
      class F {}
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: constant-evaluation}
        - {line: 6, kind: [constant-evaluation, not-constant]}
        - {line: 8, kind: [constant-evaluation, not-constant]}
        - {line: 10, kind: not-constant}

  - id: assert-message
    title: An assertion in a const constructor is potentially constant
    source: |
      int v = 0;
      class A {
        const A(int x) : assert(x > 0, 'bad $x');
        const A.b(int x) : assert(x > 0, v);
        const A.c(int x) : assert(x > v);
        const A.d(dynamic x) : assert(x);
      }
      const a = A.d(1);
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: not-constant}
        - {line: 5, kind: not-constant}
        - {line: 8, kind: constant-evaluation}

  - id: field-type-variable
    title: A field initializer in a constant class cannot use a type variable
    source: |
      class A<T> {
        final Type t = T;
        const A();
      }
      class B<T> {
        final Object l = const <int>[];
        final bool b = 1 is T;
        const B();
      }
      void main() {}
    expect:
      diagnostics:
        - {line: 2, kind: not-constant}
        - {line: 7, kind: not-constant}

  - id: mixin-fields
    title: A mixin with a field takes away const constructors
    source: |
      mixin M { final int x = 1; }
      mixin N { int get y => 1; static int z = 0; }
      class B { const B(); }
      class A = B with M;
      class C = B with N;
      class D extends B with M {
        const D();
      }
      const c = C();
      const a = A();
      void main() {}
    expect:
      diagnostics:
        - {line: 7, kind: not-constant}
        - {line: 10, kind: not-constant}

  - id: instantiation-inferred
    title: Only an initializer list may instantiate with a type variable
    source: |
      T id<T>(T x) => x;
      class A<T> {
        final T Function(T) f;
        const A() : f = id;
      }
      void g<T>() {
        const T Function(T) f = id;
      }
      void main() {}
    expect:
      diagnostics:
        - {line: 7, kind: not-constant}

  - id: external-constructors
    title: An external constructor cannot be evaluated
    source: |
      abstract class A { const A(); const factory A.f() = B; }
      class B extends A { const B(); external const B.e(); external const factory B.g(); }
      const a = A.f();
      const b = B.e();
      const c = B.g();
      void main() {}
    expect:
      diagnostics:
        - {line: 4, kind: constant-evaluation}
        - {line: 5, kind: constant-evaluation}

  - id: default-cycle
    title: A default value may not need itself
    source: |
      class A {
        final Object? o;
        const A([this.o = const A()]);
      }
      class B {
        final Object? o;
        const B([this.o = const B(1)]);
      }
      void main() {}
    expect:
      diagnostics:
        - {line: 3, kind: [cyclic-declaration, constant-evaluation]}
