# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: covariant-is-no-variance-modifier
    title: covariant cannot precede a type parameter
    rules: [covariant-by-default]
    source: |
      void main() {}
      class Source<covariant T> {}
    expect:
      diagnostics:
        - at: class Source<covariant T>
          kind: syntax

  - id: covariant-final-field
    title: A final field has no setter, so it cannot be covariant
    rules: [callee-check]
    source: |
      class Pen {
        covariant late final Object first;
        covariant final Object second = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: covariant final Object second
          kind: syntax

  - id: covariant-method
    title: covariant belongs to a parameter, not to a method or its result
    rules: [callee-check]
    source: |
      class Breeder {
        covariant Object breed() => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: covariant Object breed()
          kind: syntax

  - id: covariant-top-level-parameter
    title: A top-level function's parameter cannot be covariant
    rules: [callee-check]
    source: |
      void feed(covariant num amount) {}
      void main() {}
    expect:
      diagnostics:
        - at: covariant num amount
          kind: syntax

  - id: required-precedes-covariant
    title: required comes before covariant
    rules: [callee-check]
    source: |
      class Keeper {
        void feed({required covariant num amount}) {}
        void wash({covariant required num times}) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: covariant required
          kind: syntax

  - id: covariant-local-parameter
    title: A parameter of a local function or a function literal cannot be covariant
    rules: [callee-check]
    source: |
      void main() {
        void feed(covariant num amount) {}
        var wash = (covariant num times) {};
      }
    expect:
      diagnostics:
        - at: covariant num amount
          kind: syntax
        - at: covariant num times
          kind: syntax
