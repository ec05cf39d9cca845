# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [variance]
cases:
  - id: supertype-keeps-direction
    title: A subclass passes each parameter to a supertype position of its own variance
    rules: [variant-supertypes]
    source: |
      abstract class Converter<in A, out B> {
        B convert(A input);
      }

      class Describer<in T> implements Converter<T, String> {
        String convert(T input) => '$input as $T';
      }

      void main() {
        Describer<int> describer = Describer<num>();
        Converter<int, Object> converter = describer;
        print(converter.convert(1));
      }
    expect:
      stdout: |
        1 as num

  - id: in-extends-unmarked
    title: An `in` parameter cannot be passed to a class without modifiers
    rules: [variant-supertypes]
    source: |
      class Legacy<T> {}

      class Reversed<in T> extends Legacy<void Function(T)> {}

      class Straight<in T> extends Legacy<T> {}

      void main() {}
    expect:
      diagnostics:
        - at: class Straight<in T>
          kind: invalid-variance

  - id: unmarked-implements-in
    title: An unmarked parameter cannot be passed to an `in` supertype
    rules: [variant-supertypes]
    source: |
      class Sink<in T> {}

      class Fixed<inout T> implements Sink<T> {}

      class Loose<T> implements Sink<T> {}

      void main() {}
    expect:
      diagnostics:
        - at: class Loose<T>
          kind: invalid-variance

  - id: out-mixes-in-inout
    title: An `out` parameter cannot be passed to an `inout` mixin
    rules: [variant-supertypes]
    source: |
      mixin Mutable<inout T> {}

      class Editor<inout T> with Mutable<T> {}

      class Viewer<out T> with Mutable<T> {}

      void main() {}
    expect:
      diagnostics:
        - at: class Viewer<out T>
          kind: invalid-variance

  - id: out-inherits-checked-method
    title: An `out` class inherits a checked method that it could not declare
    rules: [mixed-hierarchies]
    source: |
      class Legacy<T> {
        void add(T item) => print('added $item');
      }

      class Modern<out T> extends Legacy<T> {}

      void main() {
        Modern<Object> modern = Modern<String>();
        modern.add('text');
        modern.add(0);
      }
    expect:
      stdout: |
        added text
      throws:
        type: TypeError

  - id: inout-escapes-through-supertype
    title: An `inout` class is covariant again when seen as its unmarked supertype
    rules: [mixed-hierarchies]
    source: |
      class Legacy<T> {
        final void Function(T) callback = (T value) => print('got $value');
      }

      class Strict<inout T> extends Legacy<T> {}

      void main() {
        var strict = Strict<int>();
        strict.callback(1);
        Legacy<num> loose = strict;
        loose.callback(2);
      }
    expect:
      stdout: |
        got 1
      throws:
        type: TypeError

  - id: unmarked-below-out
    title: An unmarked subclass of an `out` class may add checked members
    rules: [mixed-hierarchies]
    source: |
      abstract class View<out T> {
        T get value;
      }

      class Store<T> implements View<T> {
        T value;
        Store(this.value);
      }

      void main() {
        Store<num> store = Store<int>(1);
        View<Object> view = store;
        store.value = 2;
        print(view.value);
        store.value = 2.5;
      }
    expect:
      stdout: |
        2
      throws:
        type: TypeError
