# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [variance]
cases:
  - id: modifiers-on-mixin-and-enum
    title: Mixins and enums take modifiers
    rules: [modifiers]
    source: |
      mixin Accepts<in T> {
        String accept(T value) => 'accepted $value';
      }

      enum Default<out T> with Accepts<num> {
        count<int>(0);

        final T value;
        const Default(this.value);
      }

      void main() {
        Accepts<int> accepts = Default.count;
        print(accepts.accept(Default.count.value));
      }
    expect:
      stdout: |
        accepted 0

  - id: modifier-words-are-identifiers
    title: '`out` and `inout` can still name type parameters and variables'
    rules: [modifiers]
    source: |
      class Odd<out, inout inout> {
        String get names => '$out $inout';
      }

      void main() {
        var out = Odd<int, bool>();
        print(out.names);
      }
    expect:
      stdout: |
        int bool

  - id: modifier-on-function
    title: A function's type parameter takes no modifier
    rules: [modifiers]
    source: |
      class Allowed<out T> {}

      T first<out T>(List<T> items) => items[0];

      void main() {}
    expect:
      diagnostics:
        - at: first<out T>
          kind: [syntax, invalid-variance]

  - id: modifier-on-alias
    title: An alias's type parameter takes no modifier
    rules: [modifiers]
    source: |
      class Allowed<in T> {}

      typedef Consumer<in T> = void Function(T);

      void main() {}
    expect:
      diagnostics:
        - at: Consumer<in T>
          kind: [syntax, invalid-variance]

  - id: modifier-on-extension
    title: An extension's type parameter takes no modifier
    rules: [modifiers]
    source: |
      class Allowed<out T> {}

      extension Peeking<out T> on Allowed<T> {}

      void main() {}
    expect:
      diagnostics:
        - at: Peeking<out T>
          kind: [syntax, invalid-variance]

  - id: two-modifiers
    title: A type parameter takes one modifier at most
    rules: [modifiers]
    source: |
      class One<inout T> {}

      class Two<in out T> {}

      void main() {}
    expect:
      diagnostics:
        - at: Two<in out T>
          kind: syntax

  - id: out-as-parameter
    title: An `out` parameter cannot be a method's parameter type
    rules: [out-positions]
    source: |
      abstract class Queue<out T> {
        T take();
        void forEach(void Function(T) visit);
        void put(T item);
      }

      void main() {}
    expect:
      diagnostics:
        - at: void put(T item)
          kind: invalid-variance

  - id: out-in-mutable-field
    title: An `out` parameter can type a final field, and not a mutable one
    rules: [out-positions]
    source: |
      class Span<out T> {
        final T start;
        T end;
        Span(this.start, this.end);
      }

      void main() {}
    expect:
      diagnostics:
        - at: T end;
          kind: invalid-variance

  - id: out-in-callback-field
    title: '`out` rejects the callback field whose read could throw'
    rules: [out-positions]
    source: |
      class Picker<out T> {
        final void Function(T) onPicked;
        Picker(this.onPicked);
      }

      void main() {}
    expect:
      diagnostics:
        - at: final void Function(T) onPicked
          kind: invalid-variance

  - id: out-as-method-bound
    title: An `out` parameter cannot bound a method's type parameter
    rules: [out-positions]
    source: |
      abstract class Shelf<out T> {
        List<S> only<S extends T>();
      }

      void main() {}
    expect:
      diagnostics:
        - at: only<S extends T>
          kind: invalid-variance

  - id: out-with-covariant-parameter
    title: A `covariant` parameter may have an `out` type, and is checked at run time
    rules: [out-positions]
    source: |
      class Basket<out T> {
        Basket(T first);
        void add(covariant T item) => print('added $item');
      }

      void main() {
        Basket<num> basket = Basket<int>(0);
        basket.add(1);
        basket.add(1.5);
      }
    expect:
      stdout: |
        added 1
      throws:
        type: TypeError

  - id: in-as-return-type
    title: An `in` parameter cannot be a return type
    rules: [in-positions]
    source: |
      abstract class Outbox<in T> {
        void send(T message);
        T lastSent();
      }

      void main() {}
    expect:
      diagnostics:
        - at: T lastSent()
          kind: invalid-variance

  - id: in-as-field-type
    title: An `in` parameter cannot type a field, even a final one
    rules: [in-positions]
    source: |
      class Target<in T> {
        final T goal;
        Target(this.goal);
      }

      void main() {}
    expect:
      diagnostics:
        - at: final T goal
          kind: invalid-variance

  - id: in-as-method-bound
    title: An `in` parameter cannot bound a method's type parameter either
    rules: [in-positions]
    source: |
      abstract class Outbox<in T> {
        void send(T message);
        void sendAs<S extends T>();
      }

      void main() {}
    expect:
      diagnostics:
        - at: sendAs<S extends T>
          kind: invalid-variance

  - id: in-as-callback-parameter
    title: An `in` parameter cannot be handed to a callback
    rules: [in-positions, positions-compose]
    source: |
      abstract class Outbox<in T> {
        void sendAll(List<T> messages);
        void sendLater(T Function() make);
        void inspect(void Function(T) visit);
      }

      void main() {}
    expect:
      diagnostics:
        - at: void inspect(
          kind: invalid-variance

  - id: in-makes-callback-field-safe
    title: With `in`, a callback field is read safely through a narrower type
    rules: [in-positions]
    source: |
      class Listener<in T> {
        final void Function(T) onEvent;
        Listener(this.onEvent);
      }

      void main() {
        Listener<int> listener = Listener<num>((num n) => print(n / 2));
        var callback = listener.onEvent;
        callback(3);
      }
    expect:
      stdout: |
        1.5

  - id: inout-anywhere
    title: An `inout` parameter may be read, written, consumed by a field and used as a bound
    rules: [inout-positions]
    source: |
      class State<inout T> {
        T value;
        T Function(T) update;
        State(this.value, this.update);
        void reset<S extends T>(S start) => value = start;
      }

      void main() {
        var state = State<num>(0, (n) => n * 2);
        state.reset<int>(4);
        print(state.update(state.value));
      }
    expect:
      stdout: |
        8

  - id: in-argument-reverses-position
    title: Passing a parameter to an `in` class reverses its position
    rules: [positions-compose]
    source: |
      class Sink<in T> {}

      abstract class Source<out T> {
        void pipeTo(Sink<T> sink);
        Sink<T> get feedback;
      }

      void main() {}
    expect:
      diagnostics:
        - at: Sink<T> get feedback
          kind: invalid-variance

  - id: inout-argument-is-invariant
    title: Neither an `out` nor an `in` parameter may be passed to an `inout` class
    rules: [positions-compose]
    source: |
      class Cell<inout T> {}

      abstract class Adapter<in A, out B> {
        void read(Cell<A> from);
        Cell<B> get result;
      }

      void main() {}
    expect:
      diagnostics:
        - at: void read(Cell<A> from)
          kind: invalid-variance
        - at: Cell<B> get result
          kind: invalid-variance

  - id: record-fields-keep-position
    title: A record's fields have the position of the record
    rules: [positions-compose]
    source: |
      abstract class Ledger<in T> {
        void enter((T, {T previous}) change);
        (int, T) get latest;
      }

      void main() {}
    expect:
      diagnostics:
        - at: (int, T) get latest
          kind: invalid-variance

  - id: alias-is-expanded
    title: The position of a parameter inside an alias counts
    rules: [positions-compose]
    source: |
      typedef Maker<T> = T Function();
      typedef Test<T> = bool Function(T);

      abstract class Pool<out T> {
        Maker<T> get maker;
        Test<T> get validator;
      }

      void main() {}
    expect:
      diagnostics:
        - at: Test<T> get validator
          kind: invalid-variance

  - id: inherited-covariant-parameter
    title: A parameter that inherits `covariant` may have an `out` type, and another may not
    rules: [out-positions]
    source: |
      abstract class Feeder {
        void feed(covariant Object? food);
      }

      abstract class Trough<out T> implements Feeder {
        void feed(T food);
        void refill(T food);
      }

      void main() {}
    expect:
      diagnostics:
        - at: refill(T food)
          kind: invalid-variance
