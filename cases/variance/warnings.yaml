# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [unsafe-variance-warning]
cases:
  - id: getter-warns
    title: A getter that returns a consumer of T warns, and one that returns a producer does not
    rules: [unsafe-member-warning]
    source: |
      abstract class Channel<T> {
        T Function() get receive;
        void Function(T) get send;
      }

      void main() {}
    expect:
      diagnostics:
        - at: get send
          kind: unsafe-variance
          severity: warning

  - id: method-return-warns
    title: A method warns for its return type, never for its parameters
    rules: [unsafe-member-warning, safe-members-are-quiet]
    source: |
      abstract class Rules<T> {
        bool allows(T value);
        void forEach(void Function(T) visit);
        set fallback(bool Function(T) test);
        bool Function(T) compile();
      }

      void main() {}
    expect:
      diagnostics:
        - at: compile()
          kind: unsafe-variance
          severity: warning

  - id: operator-warns
    title: An operator whose result consumes T warns
    rules: [unsafe-member-warning]
    source: |
      abstract class Handlers<T> {
        void operator []=(String event, void Function(T) handler);
        void Function(T)? operator [](String event);
      }

      void main() {}
    expect:
      diagnostics:
        - at: operator [](String event)
          kind: unsafe-variance
          severity: warning

  - id: nested-type-warns
    title: The warning looks inside type arguments and records
    rules: [unsafe-member-warning]
    source: |
      abstract class Bus<T> {
        Map<String, List<T>> get history;
        Map<String, void Function(List<T>)> get batchers;
        (T, {void Function(T) undo}) get last;
      }

      void main() {}
    expect:
      diagnostics:
        - at: get batchers
          kind: unsafe-variance
          severity: warning
        - at: get last
          kind: unsafe-variance
          severity: warning

  - id: reversals-are-counted
    title: Two reversals are safe, and three are not
    rules: [unsafe-member-warning]
    source: |
      typedef Takes<T> = void Function(T);

      abstract class Nest<T> {
        Takes<Takes<T>> get twice;
        Takes<Takes<Takes<T>>> get thrice;
      }

      void main() {}
    expect:
      diagnostics:
        - at: get thrice
          kind: unsafe-variance
          severity: warning

  - id: generic-function-bound-warns
    title: T as the bound in a generic function type is invariant, and warns
    rules: [unsafe-member-warning]
    source: |
      abstract class Visitor<T> {
        T Function<S>(S) get free;
        void Function<S extends T>() get bounded;
      }

      void main() {}
    expect:
      diagnostics:
        - at: get bounded
          kind: unsafe-variance
          severity: warning

  - id: mixin-and-enum-warn
    title: Members of generic mixins and enums warn
    rules: [unsafe-member-warning]
    source: |
      mixin Observed<T> {
        void Function(T)? observer;
      }

      enum Format<T> {
        text<String>();

        String Function(T) get printer => (T value) => '$value';
      }

      void main() {}
    expect:
      diagnostics:
        - at: observer
          kind: unsafe-variance
          severity: warning
        - at: get printer
          kind: unsafe-variance
          severity: warning

  - id: private-field-warns
    title: A private field warns, and the method that forwards to it does not
    rules: [safe-members-are-quiet]
    source: |
      class Input<T> {
        final void Function(T) _onEdit;
        Input(void Function(T) onEdit) : _onEdit = onEdit;
        void edit(T value) => _onEdit(value);
      }

      void main() {}
    expect:
      diagnostics:
        - at: final void Function(T) _onEdit
          kind: unsafe-variance
          severity: warning

  - id: only-class-parameters-warn
    title: A method's own type parameter and an extension's do not warn
    rules: [safe-members-are-quiet]
    source: |
      abstract class Codec<T> {
        T Function(S) decoder<S>();
        S Function(T) encoder<S>();
        static void Function(T) ignore<T>() => (_) {};
      }

      extension Adding<T> on List<T> {
        void Function(T) get adder => add;
      }

      void main() {}
    expect:
      diagnostics:
        - at: encoder
          kind: unsafe-variance
          severity: warning

  - id: override-with-concrete-type-is-quiet
    title: An override warns only if it is still generic
    rules: [safe-members-are-quiet]
    source: |
      abstract class Base<T> {
        Function get action;
      }

      abstract class Generic<T> extends Base<T> {
        void Function(T) get action;
      }

      abstract class Concrete extends Generic<int> {
        void Function(int) get action;
      }

      void main() {}
    expect:
      diagnostics:
        - at: void Function(T) get action
          kind: unsafe-variance
          severity: warning

  - id: declared-variance-is-quiet
    title: A parameter marked `in` or `inout` gives no warning
    rules: [safe-members-are-quiet]
    needs: [variance]
    source: |
      abstract class Pipe<in A, inout B, C> {
        void Function(A) get first;
        void Function(B) get second;
        void Function(C) get third;
      }

      void main() {}
    expect:
      diagnostics:
        - at: get third
          kind: unsafe-variance
          severity: warning

  - id: contravariant-class-warns
    title: An unmarked T passed to an `in` parameter warns
    rules: [unsafe-member-warning]
    needs: [variance]
    source: |
      class Reader<out T> {}

      class Writer<in T> {}

      abstract class Duplex<T> {
        Reader<T> get reader;
        Writer<T> get writer;
      }

      void main() {}
    expect:
      diagnostics:
        - at: get writer
          kind: unsafe-variance
          severity: warning
