# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: static-members-named-like-modifiers
    title: A static member may be named operator, get, factory or static
    rules: [grammar]
    bugs: [dart-lang/sdk#33673]
    source: |
      class Words {
        static operator(int n) => 'operator $n';
        static get(int n) => 'get $n';
        static String factory = 'factory';
        static String get static => 'static';
      }
      void main() => print([Words.operator(1), Words.get(2), Words.factory, Words.static]);
    expect:
      stdout: |
        [operator 1, get 2, factory, static]

  - id: static-modifier-forms
    title: static precedes late, final, const, var and a type of any form
    rules: [grammar]
    source: |
      class Forms {
        static late final int a = 1;
        static const b = 2, c = 3;
        static var d = 4;
        static (int, int) e() => (5, 6);
        static int Function()? f;
      }
      void main() => print([Forms.a, Forms.b, Forms.c, Forms.d, Forms.e(), Forms.f]);
    expect:
      stdout: |
        [1, 2, 3, 4, (5, 6), null]

  - id: static-precedes-final
    title: static comes before final
    rules: [grammar]
    source: |
      class Limits {
        final static int top = 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: final static
          kind: syntax

  - id: static-precedes-late
    title: static comes before late
    rules: [grammar]
    source: |
      class Cache {
        late static int size;
      }
      void main() {}
    expect:
      diagnostics:
        - at: late static
          kind: syntax

  - id: external-precedes-static
    title: external comes before static
    rules: [grammar]
    source: |
      class Native {
        external static int first();
        static external int second();
      }
      void main() {}
    expect:
      diagnostics:
        - at: static external
          kind: syntax

  - id: static-once
    title: static cannot be repeated
    rules: [grammar]
    source: |
      class Twice {
        static static int count = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static static
          kind: syntax

  - id: static-is-not-covariant
    title: A static variable cannot be covariant
    rules: [grammar]
    source: |
      class Zoo {
        static covariant num size = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static covariant
          kind: syntax

  - id: static-parameter-is-not-covariant
    title: A static method's parameter cannot be covariant
    rules: [grammar]
    source: |
      class Zoo {
        void admit(covariant num animal) {}
        static void count(covariant num herd) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: covariant num herd
          kind: syntax

  - id: static-constructor
    title: A constructor cannot be static
    rules: [grammar]
    source: |
      class Pool {
        static Pool.shared() {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: static Pool.shared()
          kind: syntax

  - id: static-factory
    title: A factory cannot be static
    rules: [grammar]
    source: |
      class Pool {
        Pool();
        static factory Pool.shared() => Pool();
      }
      void main() {}
    expect:
      diagnostics:
        - at: static factory
          kind: syntax

  - id: static-at-top-level
    title: A top-level declaration cannot be static
    rules: [grammar]
    source: |
      static int total = 0;
      void main() {}
    expect:
      diagnostics:
        - at: static int
          kind: syntax

  - id: static-local-variable
    title: A local variable cannot be static
    rules: [grammar]
    source: |
      void main() {
        static int calls = 0;
      }
    expect:
      diagnostics:
        - at: static int calls
          kind: syntax

  - id: static-class
    title: A class cannot be static
    rules: [grammar]
    source: |
      static class Helpers {}
      void main() {}
    expect:
      diagnostics:
        - at: static class
          kind: syntax

  - id: static-block
    title: A class has no static initializer block
    rules: [grammar]
    source: |
      void main() {}
      class Setup { static { print('loaded'); } }
    expect:
      diagnostics:
        - at: static { print('loaded'); }
          kind: syntax

  - id: static-variable-needs-a-type-or-var
    title: static alone does not declare a variable
    rules: [grammar]
    source: |
      void main() {}
      class Counter { static count = 0; }
    expect:
      diagnostics:
        - at: static count
          kind: syntax

  - id: static-member-named-like-class
    title: A static variable cannot have the name of its class
    rules: [grammar, other-clashes]
    source: |
      class Unit {
        static int Unit = 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static int Unit
          kind: [syntax, name-clash]

  - id: static-member-named-new
    title: A static member cannot be named new, which is the unnamed constructor
    rules: [grammar, constructor-clash]
    source: |
      void main() {}
      class Maker { static int new() => 0; }
    expect:
      diagnostics:
        - at: static int new
          kind: syntax
