# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [variance]
cases:
  - id: out-is-covariant
    title: An `out` class may be widened
    rules: [variant-subtyping, modifiers]
    source: |
      class Supply<out T> {
        final T item;
        Supply(this.item);
      }

      void main() {
        Supply<num> supply = Supply<int>(3);
        print([supply.item, supply is Supply<int>, supply is Supply<double>]);
      }
    expect:
      stdout: |
        [3, true, false]

  - id: out-is-not-contravariant
    title: An `out` class cannot be narrowed
    rules: [variant-subtyping]
    source: |
      class Supply<out T> {}

      void main() {
        Supply<int> narrower = Supply<num>();
      }
    expect:
      diagnostics:
        - at: Supply<num>()
          kind: type-mismatch

  - id: in-is-contravariant
    title: An `in` class may be narrowed, and keeps its real type argument
    rules: [variant-subtyping]
    source: |
      class Printer<in T> {
        void show(T value) => print('$value as $T');
      }

      void main() {
        Printer<int> printer = Printer<Object>();
        printer.show(1);
      }
    expect:
      stdout: |
        1 as Object

  - id: in-is-not-covariant
    title: An `in` class cannot be widened
    rules: [variant-subtyping]
    source: |
      class Printer<in T> {}

      void main() {
        Printer<num> wider = Printer<int>();
      }
    expect:
      diagnostics:
        - at: Printer<int>()
          kind: type-mismatch

  - id: inout-stops-the-unsafe-upcast
    title: With `inout`, the upcast that led to a failed read is a compile-time error
    rules: [variant-subtyping]
    source: |
      enum Speed { slow, fast }

      class Picker<inout T extends Enum> {
        final void Function(T?) onPicked;
        Picker(this.onPicked);
      }

      void main() {
        Picker<Enum> picker = Picker<Speed>((speed) {});
      }
    expect:
      diagnostics:
        - at: Picker<Speed>((speed) {})
          kind: type-mismatch

  - id: inout-is-not-contravariant
    title: An `inout` class cannot be narrowed either
    rules: [variant-subtyping]
    source: |
      class Cell<inout T> {}

      void store(Cell<int> cell) {}

      void main() {
        store(Cell<int>());
        store(Cell<num>());
      }
    expect:
      diagnostics:
        - at: store(Cell<num>())
          kind: type-mismatch

  - id: inout-takes-mutual-subtypes
    title: '`inout` asks for mutual subtypes, not for the same spelling'
    rules: [variant-subtyping]
    source: |
      class Cell<inout T> {
        String get holds => '$T';
      }

      void main() {
        Cell<Object?> cell = Cell<dynamic>();
        print(cell.holds);
      }
    expect:
      stdout: |
        dynamic

  - id: each-parameter-varies-alone
    title: Each type parameter varies in its own direction
    rules: [variant-subtyping]
    source: |
      class Mapper<in A, out B> {
        final B Function(A) apply;
        Mapper(this.apply);
      }

      void main() {
        var length = Mapper<Object, int>((x) => '$x'.length);
        Mapper<String, num> both = length;
        Mapper<Object?, num> wrongInput = length;
      }
    expect:
      diagnostics:
        - at: wrongInput = length
          kind: type-mismatch

  - id: nested-in-is-covariant
    title: An `in` class of an `in` class is covariant
    rules: [variant-subtyping]
    source: |
      class Takes<in T> {}

      void main() {
        Takes<Takes<num>> wider = Takes<Takes<int>>();
        Takes<Takes<int>> narrower = Takes<Takes<num>>();
      }
    expect:
      diagnostics:
        - at: narrower = Takes<Takes<num>>()
          kind: type-mismatch

  - id: override-uses-variance
    title: An override may return a wider `in` type argument, and not a narrower one
    rules: [variant-subtyping]
    source: |
      class Sink<in T> {}

      abstract class Device {
        Sink<num> get input;
      }

      abstract class Tolerant extends Device {
        Sink<Object> get input;
      }

      abstract class Picky extends Device {
        Sink<int> get input;
      }

      void main() {}
    expect:
      diagnostics:
        - at: Sink<int> get input
          kind: invalid-override

  - id: bound-uses-variance
    title: A bound that is an `in` type admits wider arguments only
    rules: [variant-subtyping]
    source: |
      class Sink<in T> {}

      class Drain<S extends Sink<num>> {}

      void main() {
        Drain<Sink<Object>>();
        Drain<Sink<int>>();
      }
    expect:
      diagnostics:
        - at: Drain<Sink<int>>()
          kind: bound-violation

  - id: imported-variance
    title: A library with no modifiers of its own obeys those that it imports
    rules: [variant-subtyping]
    source: |
      import 'sink.dart';

      void main() {
        Sink<int> narrower = Sink<num>();
        Sink<Object> wider = Sink<num>();
      }
    files:
      sink.dart: |
        class Sink<in T> {}
    expect:
      diagnostics:
        - at: wider = Sink<num>()
          kind: type-mismatch

  - id: type-test-on-in
    title: A type test on an `in` class is contravariant
    rules: [run-time-subtyping]
    source: |
      class Sink<in T> {}

      void main() {
        Object sink = Sink<num>();
        print([sink is Sink<int>, sink is Sink<num>, sink is Sink<Object>]);
      }
    expect:
      stdout: |
        [true, true, false]

  - id: cast-on-inout
    title: A cast cannot widen an `inout` class
    rules: [run-time-subtyping]
    source: |
      class Cell<inout T> {}

      void main() {
        Object cell = Cell<int>();
        cell as Cell<int>;
        print('same type');
        cell as Cell<num>;
        print('wider type');
      }
    expect:
      stdout: |
        same type
      throws:
        type: TypeError

  - id: parameter-check-uses-variance
    title: The check of a list element honours the element's `in` parameter
    rules: [run-time-subtyping]
    source: |
      class Sink<in T> {}

      void main() {
        List<Object> sinks = <Sink<num>>[];
        for (var sink in <Object>[Sink<int>(), Sink<Object>()]) {
          try {
            sinks.add(sink);
            print('added');
          } on TypeError {
            print('refused');
          }
        }
      }
    expect:
      stdout: |
        refused
        added

  - id: inference-from-in-argument
    title: An `in` argument bounds a type parameter from above
    rules: [variant-inference]
    source: |
      class Sink<in T> {}

      Type common<T>(Sink<T> a, Sink<T> b) => T;

      void main() => print(common(Sink<num>(), Sink<int>()));
    expect:
      stdout: |
        int

  - id: inference-from-inout-argument
    title: An `inout` argument fixes a type parameter, so another argument cannot widen it
    rules: [variant-inference]
    source: |
      class Cell<inout T> {}

      void put<T>(Cell<T> cell, T value) {}

      void main() {
        put(Cell<num>(), 1);
        put(Cell<int>(), 1.5);
      }
    expect:
      diagnostics:
        - at: put(Cell<int>(), 1.5)
          kind: [type-mismatch, bound-violation]

  - id: upper-bound-of-in
    title: The upper bound of two `in` types takes the narrower argument
    rules: [variant-inference]
    source: |
      class Pair<in A, out B> {}

      Type staticType<T>(T _) => T;

      void show(bool flag) =>
          print(staticType(flag ? Pair<int, int>() : Pair<num, double>()));

      void main() => show(true);
    expect:
      stdout: |
        Pair<int, num>
