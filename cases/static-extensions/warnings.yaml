# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions, static-extension-warnings]
cases:
  - id: hidden-static-warns
    title: An injected static that the class's own hides gets a warning
    rules: [hidden-name-warning]
    source: |
      class Limits {
        static const max = 10;
      }

      extension More on Limits {
        static const max = 99;
        static const min = 1;
      }

      void main() {}
    expect:
      diagnostics:
        - at: max = 99
          kind: extension-clash
          severity: warning

  - id: hidden-by-base-name-warns
    title: A getter of the class hides an injected setter, which gets the warning
    rules: [hidden-name-warning]
    source: |
      class Clock {
        static int get now => 0;
      }

      extension on Clock {
        static set now(int value) {}
      }

      void main() {}
    expect:
      diagnostics:
        - at: set now
          kind: extension-clash
          severity: warning

  - id: hidden-constructor-warns
    title: A constructor warns if a static or a constructor of the class has its name
    rules: [hidden-name-warning]
    source: |
      class Path {
        Path.root();
        static Path home() => Path.root();
      }

      extension on Path {
        factory Path.root() => throw 'hidden';
        factory Path.home() => throw 'hidden';
        factory Path.temporary() => Path.root();
      }

      void main() {}
    expect:
      diagnostics:
        - at: factory Path.root()
          kind: extension-clash
          severity: warning
        - at: factory Path.home()
          kind: extension-clash
          severity: warning

  - id: implicit-members-warn
    title: The default constructor and an enum's values hide injected names too
    rules: [hidden-name-warning]
    source: |
      class Plain {}

      enum Side { left }

      extension on Plain {
        factory Plain.new() => throw 'hidden';
      }

      extension on Side {
        static const left = 0;
      }

      void main() {}
    expect:
      diagnostics:
        - at: factory Plain.new()
          kind: extension-clash
          severity: warning
        - at: left = 0
          kind: extension-clash
          severity: warning

  - id: only-own-statics-warn
    title: Neither an instance member nor a superclass's static causes the warning
    rules: [hidden-name-warning]
    source: |
      class Animal {
        static const legs = 4;
      }

      class Bird extends Animal {
        static const wings = 2;
        int get eggs => 3;
      }

      extension on Bird {
        static const legs = 2;
        static const eggs = 1;
        static const wings = 0;
      }

      void main() {}
    expect:
      diagnostics:
        - at: wings = 0
          kind: extension-clash
          severity: warning

  - id: narrower-creation-warns
    title: A creation warns if it does not keep the written type arguments
    rules: [narrower-creation-warning]
    source: |
      extension Digits on Set<int> {
        factory Set.binary() => {0, 1};
      }

      void main() {
        Set<int>.binary();
        Set<num> upcast = Set.binary();
        Set<num>.binary();
      }
    expect:
      diagnostics:
        - at: Set<num>.binary()
          kind: type-arguments
          severity: warning

  - id: bound-narrows-creation
    title: A generic constructor's bound may narrow the written type argument, which warns
    rules: [narrower-creation-warning]
    source: |
      class Count<T> {
        Count<T>.whole<T extends int>();
      }

      void main() {
        Count<int>.whole();
        Count<num>.whole();
      }
    expect:
      diagnostics:
        - at: Count<num>.whole()
          kind: type-arguments
          severity: warning

  - id: mutual-subtypes-do-not-warn
    title: Type arguments that are mutual subtypes of the written ones give no warning
    rules: [narrower-creation-warning]
    source: |
      extension Anything on List<Object?> {
        factory List.nothing() => [];
      }

      extension Present on List<Object> {
        factory List.something() => [0];
      }

      void main() {
        List<dynamic>.nothing();
        List<dynamic>.something();
      }
    expect:
      diagnostics:
        - at: List<dynamic>.something()
          kind: type-arguments
          severity: warning
