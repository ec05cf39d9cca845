# Model-written programs on which the reference follows a specification and Dart 3.7 does not.
# Each title names the section. docs/reference.md gives the rule.
cases:
  - id: null-check-in-constant
    title: 'Language specification, "Constants"'
    source: |
      const int? a = 1;
      const b = a!;
      void main() {}
    expect:
      diagnostics:
        - at: 'a!'
          kind: not-constant

  - id: representation-in-constant
    title: 'Language specification, "Constants"'
    source: |
      extension type const Id(int value) {}
      const b = Id(1).value;
      void main() {}
    expect:
      diagnostics:
        - at: const b
          kind: not-constant

  - id: const-redirects-to-non-const
    title: 'Language specification, "Redirecting Generative Constructors"'
    source: |
      extension type Id(int value) {
        const Id.one() : this(1);
      }
      void main() {}
    expect:
      diagnostics:
        - at: Id.one

  - id: least-closure-of-nullable
    title: 'Null safety specification, "Const type variable elimination"'
    source: |
      List<T?> blank<T>() => const [null];
      void main() => print(blank<int>());
    expect:
      stdout: |
        [null]

  - id: void-loop-variable
    title: 'Language specification, "Type Void"'
    source: |
      void main() { for (Object? x in <void>[]) {} }
    expect:
      diagnostics:
        - at: for (
          kind: void-use

  - id: void-field-initializer
    title: 'Language specification, "Type Void"'
    source: |
      void nothing() {}
      class Holder { void value; Holder() : value = nothing(); }
      void main() {}
    expect:
      stdout: ''

  - id: void-in-relational-pattern
    title: 'Language specification, "Type Void"'
    source: |
      void f((void,) pair) { if (pair case (== 1,)) {} }
      void main() {}
    expect:
      diagnostics:
        - at: '== 1'
          kind: void-use

  - id: alias-of-void-on-setter
    title: 'Language specification, "Setters"'
    source: |
      typedef Nothing = void;
      Nothing set level(int value) {}
      void main() {}
    expect:
      stdout: ''

  - id: extension-call-getter
    title: 'Language specification, "Function Expression Invocation"'
    source: |
      extension on int { void Function() get call => () {}; }
      void main() { 1(); }
    expect:
      diagnostics:
        - at: '1()'
          kind: not-callable

  - id: dynamic-call-getter
    title: 'Language specification, "Function Expression Invocation"'
    source: |
      class Proxy {
        get call => () => 'getter';
        noSuchMethod(invocation) => 'noSuchMethod';
      }
      void main() => print((Proxy() as dynamic)());
    expect:
      stdout: |
        noSuchMethod

  - id: nullable-generic-function
    title: 'Language specification, "Generic Function Instantiation"'
    source: |
      void f(T Function<T>(T)? same) { int Function(int)? g = same; }
      void main() {}
    expect:
      diagnostics:
        - at: g = same
          kind: type-mismatch

  - id: local-function-default
    title: 'Language specification, "Optional Formals"'
    source: |
      void main() { void f([int x = 'a']) {} }
    expect:
      diagnostics:
        - at: '''a'''
          kind: type-mismatch

  - id: async-end-needs-value
    title: 'Language specification, "Functions"'
    source: |
      Future<int>? f() async {}
      void main() {}
    expect:
      diagnostics:
        - at: f()
          kind: invalid-control-flow

  - id: async-end-of-object
    title: 'Language specification, "Functions"'
    source: |
      Object f() async {}
      void main() {}
    expect:
      stdout: ''

  - id: nullable-mixin-in-enum
    title: 'Null safety specification, "Errors and Warnings"'
    source: |
      mixin M {}
      enum E with M? { a }
      void main() {}
    expect:
      diagnostics:
        - at: M?
          kind: invalid-supertype

  - id: enum-constructor-like-value
    title: 'Language specification, "Class Member Conflicts"'
    source: |
      enum E { a; const E(); const E.a(); }
      void main() {}
    expect:
      diagnostics:
        - at: enum E
          kind: name-clash

  - id: covariant-setter
    title: 'Language specification, "Classes"'
    source: |
      class C { covariant set x(int value) {} }
      void main() {}
    expect:
      diagnostics:
        - at: covariant
          kind: syntax

  - id: mixin-on-future-or
    title: 'Mixin declarations specification, "Mixin Declaration"'
    source: |
      import 'dart:async';
      mixin M on FutureOr<int> {}
      void main() {}
    expect:
      diagnostics:
        - at: mixin M
          kind: invalid-supertype

  - id: mixin-on-and-implements
    title: 'Mixin declarations specification, "Mixin Declaration"'
    source: |
      class A {}
      mixin M on A implements A {}
      void main() {}
    expect:
      stdout: ''

  - id: application-without-constructors
    title: 'Language specification, "Mixin Application"'
    source: |
      class A { factory A() => throw 0; }
      mixin M {}
      class B = A with M;
      void main() {}
    expect:
      stdout: ''

  - id: positional-field-named-like-another
    title: 'Records specification, "Record type annotations"'
    source: |
      (int $2, int $1)? pair;
      void main() {}
    expect:
      diagnostics:
        - at: pair

  - id: selector-in-constant-pattern
    title: 'Patterns specification, "Constant pattern"'
    source: |
      void f(Object o) { if (o case 'a'.length) {} }
      void main() {}
    expect:
      diagnostics:
        - at: '.length'
          kind: syntax

  - id: pattern-assigns-function
    title: 'Language specification, "Assignment"'
    source: |
      void main() {
        void f() {}
        (f,) = (() {},);
      }
    expect:
      diagnostics:
        - at: '(f,)'
          kind: not-assignable

  - id: list-pattern-through-bound
    title: 'Patterns specification, "Type checking and pattern required type"'
    source: |
      bool f<T extends List<int>>(T list) {
        var [only] = list;
        return only.isEven;
      }
      void main() => print(f([2]));
    expect:
      stdout: |
        true

  - id: type-test-as-statement
    title: 'Flow analysis specification, "Expressions"'
    source: |
      void main() {
        Object o = '';
        o is int;
        o = 2;
        print(o.isEven);
      }
    expect:
      stdout: |
        true

  - id: dynamic-is-not-promoted-to-top
    title: 'Flow analysis specification, "Promotion"'
    source: |
      void main() {
        dynamic d = 2;
        if (d is Object?) print(d.isEven);
      }
    expect:
      stdout: |
        true

  - id: for-in-left-by-break
    title: 'Flow analysis specification, "Statements"'
    source: |
      void f(int? n) {
        if (n == null) return;
        for (n in <int?>[null]) break;
        n.isEven;
      }
      void main() {}
    expect:
      diagnostics:
        - at: n.isEven
          kind: nullable-receiver

  - id: type-arguments-on-load-library
    title: 'Specification, "Imports"'
    source: |
      import 'later.dart' deferred as later;
      void main() { later.loadLibrary<int>(); }
    files:
      later.dart: 'int one = 1;'
    expect:
      diagnostics:
        - at: loadLibrary
          kind: type-arguments

  - id: dynamic-argument-for-bounded-parameter
    title: 'Null safety specification, "Assignability"'
    source: |
      void take<Y extends double>(Y value) => print(value);
      void main() {
        dynamic whole = 4;
        take(whole);
      }
    expect:
      throws: TypeError

  - id: super-bounded-alias-creates
    title: 'Language specification, "Super-Bounded Types"'
    source: |
      abstract class Shape { factory Shape() = Numeric<Object?>; }
      class Box<T> implements Shape {}
      typedef Numeric<T extends num> = Box<T>;
      var make = Numeric<Object?>.new;
      void main() {}
    expect:
      diagnostics:
        - at: factory Shape
          kind: bound-violation
        - at: var make
          kind: bound-violation

  - id: covariant-constructor-parameter
    title: 'Language specification, "Required Formals"'
    source: |
      class Box { Box(covariant int size); }
      void main() {}
    expect:
      diagnostics:
        - at: covariant
          kind: syntax

  - id: top-is-not-promoted-to-dynamic
    title: 'Flow analysis specification, "Promotion"'
    source: |
      void main() {}
      void show(Object? value) {
        if (value is dynamic) print(value.isEven);
      }
    expect:
      diagnostics:
        - at: value.isEven
          kind: [undefined-member, nullable-receiver]
