# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: constructor-with-own-type-parameter
    title: A constructor's own type parameter relates its parameters, and is inferred or written
    rules: [generic-constructors]
    source: |
      class Width {
        final int value;
        Width.of<T>(T subject, int Function(T) measure) : value = measure(subject) {
          print('measured a $T');
        }
      }

      void main() {
        print(Width.of('four', (text) => text.length).value);
        Width.of<num>(1, (number) => number.ceil());
      }
    expect:
      stdout: |
        measured a String
        4
        measured a num
    desugared: |
      int widthOf<T>(T subject, int Function(T) measure) {
        print('measured a $T');
        return measure(subject);
      }

      void main() {
        print(widthOf('four', (text) => text.length));
        widthOf<num>(1, (number) => number.ceil());
      }

  - id: generic-constructor-in-extension
    title: An extension's generic constructor says itself which type it creates
    rules: [generic-constructors]
    source: |
      extension on Map {
        factory Map<K, List<K>>.grouping<K>(K key) => {key: [key]};
      }

      Type staticType<T>(T _) => T;

      void main() {
        print(staticType(Map.grouping(1)));
        print(Map<num, List<num>>.grouping(1).values.single.runtimeType);
      }
    expect:
      stdout: |
        Map<int, List<int>>
        List<num>
    desugared: |
      Map<K, List<K>> grouping<K>(K key) => {key: [key]};

      Type staticType<T>(T _) => T;

      void main() {
        print(staticType(grouping(1)));
        print(grouping<num>(1).values.single.runtimeType);
      }

  - id: fields-have-the-created-type
    title: In a generic constructor, fields, `this` and `super` have the type arguments that it creates
    rules: [generic-constructors]
    source: |
      class Base<T> {
        final T first;
        Base(this.first);
      }

      class Run<T> extends Base<T> {
        final T second;
        Run<List<E>>.ofLists<E>(super.first, this.second) {
          print(super.first.length + second.length);
        }
      }

      void main() => print(Run.ofLists([1], [2.5, 3]).runtimeType);
    expect:
      stdout: |
        3
        Run<List<num>>
    desugared: |
      class Base<T> {
        final T first;
        Base(this.first);
      }

      class Run<T> extends Base<T> {
        final T second;
        Run(super.first, this.second);
      }

      Run<List<E>> ofLists<E>(List<E> first, List<E> second) {
        print(first.length + second.length);
        return Run(first, second);
      }

      void main() => print(ofLists([1], [2.5, 3]).runtimeType);

  - id: field-initializer-is-checked
    title: A generic constructor's initializers are checked against the type that it creates
    rules: [generic-constructors]
    source: |
      class Cell<T> {
        final T value;
        Cell<int>.zero() : value = 0;
        Cell<int>.blank() : value = '';
      }

      void main() {}
    expect:
      diagnostics:
        - at: value = ''
          kind: type-mismatch

  - id: conditional-constructor
    title: A generic constructor exists only for the type arguments that meet its own bound
    rules: [generic-constructors]
    source: |
      class Sorter<T> {
        Sorter(int Function(T, T) compare);
        Sorter<T>.natural<T extends Comparable<T>>() : this((a, b) => a.compareTo(b));
      }

      void main() {
        Sorter<String>.natural();
        Sorter.natural<bool>();
      }
    expect:
      diagnostics:
        - at: Sorter.natural<bool>()
          kind: bound-violation

  - id: constant-generic-constructor
    title: A constant generic constructor gives the same constant as an ordinary one
    rules: [generic-constructors, constant-constructors]
    source: |
      class Option<T> {
        final T? value;
        const Option(this.value);
        const Option<List<E>>.noList<E>() : this(null);
      }

      void main() {
        print(identical(const Option.noList<int>(), const Option<List<int>>(null)));
        print(identical(const Option.noList<int>(), const Option.noList<num>()));
      }
    expect:
      stdout: |
        true
        false
    desugared: |
      class Option<T> {
        final T? value;
        const Option(this.value);
      }

      void main() {
        print(identical(const Option<List<int>>(null), const Option<List<int>>(null)));
        print(identical(const Option<List<int>>(null), const Option<List<num>>(null)));
      }

  - id: generic-constructor-tear-off
    title: The tear-off of a generic constructor has the constructor's type parameters
    rules: [generic-constructors]
    source: |
      class Table<K, V> {
        Table<String, V>.new<V extends num>(V first);
      }

      void main() {
        var create = Table.new;
        print(create is Table<String, V> Function<V extends num>(V));
        print(create(1.5).runtimeType);
      }
    expect:
      stdout: |
        true
        Table<String, double>
    desugared: |
      class Table<K, V> {}

      Table<String, V> table<V extends num>(V first) => Table();

      void main() {
        var create = table;
        print(create is Table<String, V> Function<V extends num>(V));
        print(create(1.5).runtimeType);
      }

  - id: factory-redirects-to-generic-constructor
    title: A factory redirects to a generic constructor, with inferred or written type arguments
    rules: [generic-constructor-targets]
    source: |
      class Chain<T> {
        Chain<T>.from<T, S>(S seed) {
          print('$T from $S');
        }
        factory Chain.inferred(String seed) = Chain.from;
        factory Chain.written(String seed) = Chain<T>.from<T, Object>;
      }

      void main() {
        Chain<int>.inferred('a');
        Chain<bool>.written('b');
      }
    expect:
      stdout: |
        int from String
        bool from Object
    desugared: |
      void from<T, S>(S seed) => print('$T from $S');
      void inferred<T>(String seed) => from<T, String>(seed);
      void written<T>(String seed) => from<T, Object>(seed);

      void main() {
        inferred<int>('a');
        written<bool>('b');
      }

  - id: no-delegation-to-generic-constructor
    title: Neither `super` nor `this` can call a generic constructor
    rules: [generic-constructor-targets]
    source: |
      class Base {
        Base();
        Base.tagged<T>();
        Base.again() : this.tagged();
      }

      class Derived extends Base {
        Derived();
        Derived.tagged() : super.tagged();
      }

      void main() {}
    expect:
      diagnostics:
        - at: this.tagged()
          kind: invalid-constructor
        - at: super.tagged()
          kind: invalid-constructor

  - id: class-type-parameter-is-out-of-reach
    title: A generic constructor cannot use the type parameters of its class
    rules: [generic-constructor-heads]
    source: |
      class Bag<T> {
        Bag<E>.of<E>(E item);
        Bag<E>.mixed<E>(T item);
      }

      void main() {}
    expect:
      diagnostics:
        - at: mixed<E>(T item)
          kind: [invalid-type, undefined-name]

  - id: created-type-must-be-complete
    title: A generic constructor gives its class all type arguments, within their bounds
    rules: [generic-constructor-heads]
    source: |
      class Scale<T extends num> {
        Scale<S>.good<S extends int>();
        Scale.raw<S extends int>();
        Scale<S, S>.two<S extends int>();
        Scale<S>.unbounded<S>();
      }

      void main() {}
    expect:
      diagnostics:
        - at: Scale.raw
          kind: type-arguments
        - at: Scale<S, S>.two
          kind: type-arguments
        - at: Scale<S>.unbounded
          kind: bound-violation

  - id: generic-constructor-implements-generic-method
    title: A generic constructor implements a generic method of a static interface
    rules: [generic-constructors]
    needs: [metaobjects]
    source: |
      abstract class Wraps {
        Object wrap<E>(E item);
      }

      class Gift<T> static implements Wraps {
        Gift<List<E>>.wrap<E>(E item);
      }

      Object wrapOne<X static extends Wraps>() => X.wrap(1);

      void main() => print(wrapOne<Gift<String>>().runtimeType);
    expect:
      stdout: |
        Gift<List<int>>
    desugared: |
      abstract class Wraps {
        Object wrap<E>(E item);
      }

      class Gift<T> {}

      class MetaGift<T> implements Wraps {
        Gift<List<E>> wrap<E>(E item) => Gift<List<E>>();
      }

      void main() => print(MetaGift<String>().wrap(1).runtimeType);

  - id: enum-value-with-generic-constructor
    title: An enum value passes type arguments to a generic constructor, or has them inferred
    rules: [generic-constructors]
    source: |
      enum Column<T> {
        scores.listOf(1),
        notes.listOf<Object>('');

        const Column<List<E>>.listOf<E>(E sample);
      }

      void main() => print([Column.scores.runtimeType, Column.notes.runtimeType]);
    expect:
      stdout: |
        [Column<List<int>>, Column<List<Object>>]
    desugared: |
      enum Column<T> { scores<List<int>>(), notes<List<Object>>() }

      void main() => print([Column.scores.runtimeType, Column.notes.runtimeType]);
