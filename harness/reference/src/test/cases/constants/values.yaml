# yaml-language-server: $schema=../../../../../../schemas/cases.schema.json
# Model-written programs; the expected results are those of Dart 3.7.
cases:
  - id: canonical
    title: Constants with the same type and parts are one object
    source: |
      class A<T> { final Object? v; final int w = 3; const A([this.v = const [1]]); const A.to(v) : this(v); const factory A.sub(int v) = B<T>; }
      mixin M {}
      class B<T> extends A<T> with M { const B(int v) : super(v * 2); }
      extension type const E(int v) { const E.twice(int x) : v = x * 2; const E.other() : this.twice(2); }
      void main() {
        print([identical(const A<int>(), const A<int>.to([1])), identical(const A<int>(), const A<num>()), identical(const A<int>.sub(1), const B<int>(1))]);
        print([identical(const [0.0], const [-0.0]), identical(const [double.nan], const [0 / 0]), identical(const {1, 2}, const {2, 1})]);
        print([identical(const (1, a: 2), const (a: 2, 1)), identical(#a, const Symbol('a')), identical(const <E>[], const <int>[]), const E.other()]);
        print([const B(4).v, const B(4).w]);
      }
    expect:
      stdout: |
        [true, false, true]
        [false, true, false]
        [true, true, true, 4]
        [8, 3]

  - id: operators
    title: Constant operators agree with those at run time
    source: |
      const dynamic d = 7;
      void main() {
        print(const [d ~/ -2, -d % 3, d % -3, -7.5 % 2, d / 2, 1 << 64, -1 >> 70, -1 >>> 60, ~d, 1 == 1.0, true ^ true, 7.9 ~/ 1]);
        print(const ['a' + 'b', '${1.0} ${1e21} ${1e-7} ${null} ${2e23}', 'abc'.length, null ?? 1, d is int ? d : d.length, false && d ~/ 0 > 0]);
        print(const {...{1: 2}, if (d > 9) 3: 4 else 5: 6, ...?null});
        print(const [bool.fromEnvironment('x'), int.fromEnvironment('x', defaultValue: 2), String.fromEnvironment('x'), bool.hasEnvironment('x')]);
      }
    expect:
      stdout: |
        [-3, 2, 1, 0.5, 3.5, 0, -1, 15, -8, true, false, 7]
        [ab, 1.0 1e+21 1e-7 null 2e+23, 3, 1, 7, false]
        {1: 2, 5: 6}
        [false, 2, , false]

  - id: unmodifiable
    title: Constant collections cannot be changed
    source: |
      void t(void Function() f) { try { f(); } on UnsupportedError { print('unsupported'); } }
      void main() { t(() => const [1].add(1)); t(() => const {1}.add(2)); t(() => const {1: 2}[1] = 3); t(() => const [1][0] = 2); }
    expect:
      stdout: |
        unsupported
        unsupported
        unsupported
        unsupported

  - id: type-variables-in-initializers
    title: An initializer list may use type variables
    source: |
      T id<T>(T x) => x;
      class A<T> { final Type t; final bool b; final Object f; final Object r; const A(Object o) : t = List<T>, b = o is T, f = id<T>, r = (o, 1); }
      void main() { const a = A<int>(1); print([a.t, a.b, identical(a.f, id<int>), a.r]); }
    expect:
      stdout: |
        [List<int>, true, true, (1, 1)]

  - id: untaken
    title: A branch that is not taken is not evaluated
    source: |
      const a = true ? 1 : 1 ~/ 0;
      const b = 1 ?? 1 ~/ 0;
      const c = [if (false) 1 ~/ 0];
      const d = {1, if (false) 1};
      class A { const A(int x) : assert(x > 0); }
      const e = true ? 1 : const A(0);
      const f = true ? 1 : {1, 1};
      void main() { print([a, b, c, d, e, f]); }
    expect:
      stdout: |
        [1, 1, [], {1}, 1, 1]
