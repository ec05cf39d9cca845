# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [variance]
cases:
  - id: nullable-and-future-or-keep-position
    title: "`?` and FutureOr keep the position of their argument"
    rules: [positions-compose]
    source: |
      import 'dart:async';

      abstract class Pipe<in I, out O> {
        FutureOr<O?> send(FutureOr<I?> input);
        I? get last;
        void prime(FutureOr<O> output);
      }

      void main() {}
    expect:
      diagnostics:
        - at: I? get last
          kind: invalid-variance
        - at: void prime(FutureOr<O> output)
          kind: invalid-variance

  - id: named-parameters-reverse-position
    title: A named or optional parameter reverses the position, in a method and in a function type
    rules: [positions-compose]
    source: |
      abstract class Feed<out T> {
        void listen({required void Function({T item}) onItem});
        void push({T? item});
        void Function([T item]) get pusher;
      }

      void main() {}
    expect:
      diagnostics:
        - at: void push({T? item})
          kind: invalid-variance
        - at: get pusher
          kind: invalid-variance

  - id: function-type-bound-is-invariant
    title: The bound in a generic function type is invariant, so only `inout` may stand there
    rules: [positions-compose]
    source: |
      abstract class Exact<inout T> {
        void Function<S extends T>() get visit;
      }

      abstract class Source<out T> {
        void Function<S extends T>() get visit;
      }

      abstract class Target<in T> {
        void accept(void Function<S extends List<T>>() visit);
      }

      void main() {}
    expect:
      diagnostics:
        - at: "class Source<out T> {\n  void Function<S extends T>() get visit"
          kind: invalid-variance
        - at: void accept(
          kind: invalid-variance

  - id: in-with-covariant-parameter
    title: A `covariant` parameter may consume an `in` parameter, and is checked at run time
    rules: [in-positions]
    source: |
      class Drain<in T> {
        void attach(covariant void Function(T) next) => print('attached');
      }

      void main() {
        Drain<int> drain = Drain<num>();
        drain.attach((num value) {});
        drain.attach((int value) {});
      }
    expect:
      stdout: |
        attached
      throws:
        type: TypeError

  - id: covariant-parameter-in-both-directions
    title: In a `covariant` parameter an `out` parameter may stand in both directions
    rules: [out-positions]
    source: |
      class Cell<out T> {
        final T value;
        Cell(this.value);
        T update(covariant T Function(T) change) => change(value);
      }

      void main() => print(Cell(20).update((old) => old + 1));
    expect:
      stdout: |
        21

  - id: covariant-does-not-excuse-invariant
    title: "`covariant` does not excuse an invariant position"
    rules: [out-positions]
    disputed:
      text: >-
        The draft exempts only the covariant positions in a `covariant` parameter's type. Dart 3.7 exempts the whole
        parameter.
      url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#variance-rules
    source: |
      abstract class Source<out T> {
        void fill(covariant List<T> items);
        void visit(covariant void Function<S extends T>() visitor);
      }

      void main() {}
    expect:
      diagnostics:
        - at: void visit(
          kind: invalid-variance

  - id: modifier-on-function-type
    title: A generic function type's type parameter takes no modifier
    rules: [modifiers]
    source: |
      class Source<out T> {}

      typedef Identity = T Function<out T>(T);

      void main() {}
    expect:
      diagnostics:
        - at: Function<out T>
          kind: syntax

  - id: modifier-on-extension-type
    title: An extension type's type parameter takes no modifier
    rules: [modifiers]
    needs: [extension-types]
    disputed:
      text: >-
        The draft lists this among its compile-time errors, and also gives rules for such modifiers. Dart 3.7 rejects
        it.
      url: https://github.com/dart-lang/language/blob/main/working/0524-variance/feature-specification.md#variance-rules
    source: |
      class Source<out T> {}

      extension type View<out T>(Source<Object?> source) {}

      void main() {}
    expect:
      diagnostics:
        - at: View<out T>
          kind: syntax

  - id: representation-uses-declared-variance
    title: An extension type's parameter cannot be passed to an `in` class in its representation type
    rules: [positions-compose]
    needs: [extension-types]
    source: |
      class Source<out T> {}

      class Target<in T> {}

      extension type Reader<T>(Source<T> source) {}

      extension type Writer<T>(Target<T> target) {}

      void main() {}
    expect:
      diagnostics:
        - at: extension type Writer<T>
          kind: invalid-variance

  - id: modifier-on-mixin-class
    title: A mixin class takes modifiers, which hold where it is mixed in
    rules: [modifiers, variant-subtyping]
    source: |
      mixin class Prints<in T> {
        void show(T value) => print('$value as $T');
      }

      class Screen with Prints<num> {}

      void main() {
        Prints<int> narrow = Screen();
        narrow.show(3);
      }
    expect:
      stdout: |
        3 as num

  - id: inferred-mixin-argument-is-checked
    title: A mixin's inferred type argument has to obey the variance too
    rules: [variant-supertypes]
    source: |
      class Source<out T> {}

      mixin Peeks<out T> on Source<T> {}

      mixin Swaps<inout T> on Source<T> {}

      class Peeking<out T> extends Source<T> with Peeks {}

      class Swapping<out T> extends Source<T> with Swaps {}

      void main() {}
    expect:
      diagnostics:
        - at: class Swapping
          kind: invalid-variance

  - id: context-reaches-argument-of-out
    title: The context of an `out` class gives its constructor's arguments their context
    rules: [variant-inference]
    source: |
      class Source<out T> {
        final T value;
        Source(this.value);
      }

      void main() {
        Source<double> number = Source(1);
        Source<List<num>> list = Source([1]);
        print([number.value, list.value.runtimeType]);
      }
    expect:
      stdout: |
        [1.0, List<num>]

  - id: context-reaches-argument-of-in
    title: The context of an `in` class types the parameter of a function literal
    rules: [variant-inference]
    source: |
      class Target<in T> {
        final void Function(T) accept;
        Target(this.accept);
      }

      void main() {
        Target<String> target = Target((text) => print(text.length));
        target.accept('four');
        print(target.runtimeType);
      }
    expect:
      stdout: |
        4
        Target<String>

  - id: argument-improves-on-context
    title: An argument may narrow an `out` parameter below its context, unlike an unmarked one
    rules: [variant-inference]
    source: |
      class Marked<out T> {
        Marked(T value);
      }

      class Unmarked<T> {
        Unmarked(T value);
      }

      void main() {
        Marked<num> marked = Marked(1);
        Unmarked<num> unmarked = Unmarked(1);
        print([marked.runtimeType, unmarked.runtimeType]);
      }
    expect:
      stdout: |
        [Marked<int>, Unmarked<num>]

  - id: older-library-obeys-modifiers
    title: A library of an older version obeys the modifiers that it imports
    rules: [migration]
    source: |
      import 'old.dart';

      void main() => run();
    files:
      old.dart: |
        // @dart=2.19
        import 'target.dart';

        void run() {
          Target<int> narrow = Target<num>();
          Target<Object> wide = Target<num>();
        }
      target.dart: |
        class Target<in T> {}
    expect:
      diagnostics:
        - file: old.dart
          at: wide = Target<num>()
          kind: type-mismatch

  - id: older-library-cannot-write-modifier
    title: A library of an older version cannot write a modifier
    rules: [migration]
    source: |
      import 'old.dart';

      class Modern<out T> {}

      void main() {}
    files:
      old.dart: |
        // @dart=2.19
        class Ancient<out T> {}
    expect:
      diagnostics:
        - file: old.dart
          at: Ancient<out T>
          kind: syntax

  - id: older-class-is-unmarked
    title: A class from an older library is covariant and checked, below a class with modifiers too
    rules: [migration, mixed-hierarchies]
    source: |
      import 'old.dart';

      class Shelf<out T> extends Store<T> {}

      void main() {
        Shelf<num> shelf = Shelf<int>();
        shelf.put(1);
        shelf.put(1.5);
      }
    files:
      old.dart: |
        // @dart=2.19
        class Store<T> {
          void put(T item) => print('put $item');
        }
    expect:
      stdout: |
        put 1
      throws:
        type: TypeError
