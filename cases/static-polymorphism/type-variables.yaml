# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: type-literal-in-static-code
    title: A static member cannot use its class's type parameter as a value
    rules: [no-statics-on-type-variables]
    bugs: [dart-lang/sdk#21565, dart-lang/sdk#27491]
    source: |
      class Codec<T> {
        Type get target => T;
        static Type describe() => T;
        static final lookup = () => T;
      }
      void main() {}
    expect:
      diagnostics:
        - at: describe() => T
          kind: invalid-type
        - at: lookup = () => T
          kind: invalid-type

  - id: type-parameter-in-static-signatures
    title: The signature of a static member cannot name a type parameter of its class or mixin
    rules: [no-statics-on-type-variables]
    source: |
      class Box<T> {
        static List<T>? shared;
      }
      mixin Sorted<K> {
        static void sort<S extends K>() {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: static List<T>? shared
          kind: invalid-type
        - at: sort<S extends K>
          kind: invalid-type

  - id: type-parameter-in-enum-static
    title: A static member of an enum cannot name the enum's type parameter
    rules: [no-statics-on-type-variables]
    source: |
      enum Unit<V> {
        one;
        void accept(V amount) {}
        static void convert(V amount) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: convert(V amount)
          kind: invalid-type

  - id: type-parameter-in-static-body
    title: The body of a static member cannot use a type parameter in a test, a literal or a local type
    rules: [no-statics-on-type-variables]
    source: |
      class Filter<T> {
        static bool test(Object o) => o is T;
        static Object none() => <T>[];
        static void keep() { T? last; }
      }
      void main() {}
    expect:
      diagnostics:
        - at: o is T
          kind: invalid-type
        - at: <T>[]
          kind: invalid-type
        - at: T? last;
          kind: invalid-type

  - id: factory-sees-type-parameter
    title: A factory, unlike a static method, has its class's type parameter
    rules: [type-objects]
    source: |
      class Probe<T> {
        final String seen;
        Probe._(this.seen);
        factory Probe() => Probe._('$T');
        static String own<T>() => '$T';
      }
      void main() => print([Probe<int>().seen, Probe.own<bool>()]);
    expect:
      stdout: |
        [int, bool]

  - id: type-variable-in-other-forms
    title: A type variable has no constructor tear-off, static setter or constant
    rules: [no-statics-on-type-variables]
    source: |
      class Model {
        static int count = 0;
        static const none = 0;
      }
      void use<T extends Model>(Object value) {
        T.new;
        T.count = 1;
        if (value case T.none) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: T.new
          kind: [undefined-member, invalid-type]
        - at: T.count = 1
          kind: undefined-member
        - at: case T.none
          kind: [undefined-member, not-constant]

  - id: factory-redirects-to-type-variable
    title: A factory cannot redirect to a type variable
    rules: [no-statics-on-type-variables]
    source: |
      class Maker<T extends Maker<T>> {
        Maker.plain();
        factory Maker() = T;
      }
      void main() {}
    expect:
      diagnostics:
        - at: factory Maker() = T
          kind: [undefined-member, invalid-type, undefined-name]

  - id: alias-of-type-variable-has-no-statics
    title: An alias that expands to its type parameter reaches neither statics nor constructors
    rules: [no-statics-on-type-variables]
    source: |
      class Coin { static int value() => 1; }
      typedef Same<T extends Coin> = T;
      void main() {
        Same.value();
        Same<Coin>();
      }
    expect:
      diagnostics:
        - at: Same.value()
          kind: [undefined-member, invalid-type]
        - at: Same<Coin>()
          kind: [undefined-member, invalid-type, not-callable]

  - id: statics-are-shared-by-instantiations
    title: A generic class has one set of statics, whatever its type arguments
    rules: [statics-not-in-interface]
    source: |
      class Tracked<T> {
        static int made = 0;
        Tracked() { made++; }
      }
      typedef Numbers = Tracked<int>;
      void main() {
        Tracked<String>();
        Numbers();
        print([Tracked.made, Numbers.made]);
      }
    expect:
      stdout: |
        [2, 2]

  - id: static-after-class-type-arguments
    title: A class's name takes no type arguments before a static member
    rules: [statics-not-in-interface]
    source: |
      class Cache<T> {
        static int size = 0;
        static void clear() {}
      }
      void main() {
        Cache<int>.clear();
        print(Cache<int>.size);
      }
    expect:
      diagnostics:
        - at: Cache<int>.clear()
          kind: [type-arguments, undefined-member]
        - at: Cache<int>.size
          kind: [type-arguments, undefined-member]
