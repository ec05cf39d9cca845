# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: into-mixin
    title: A mixin receives static members
    rules: [on-declaration]
    source: |
      mixin Logging {}

      extension Tags on Logging {
        static String tag(String name) => '[$name]';
      }

      void main() => print(Logging.tag('net'));
    expect:
      stdout: |
        [net]
    desugared: |
      mixin Logging {}

      extension Tags on Logging {
        static String tag(String name) => '[$name]';
      }

      void main() => print(Tags.tag('net'));

  - id: into-enum
    title: An enum receives static members, which are not among its values
    rules: [on-declaration]
    source: |
      enum Size { small, large }

      extension Standard on Size {
        static const standard = Size.large;
      }

      void main() {
        print(Size.standard);
        print(Size.values);
      }
    expect:
      stdout: |
        Size.large
        [Size.small, Size.large]
    desugared: |
      enum Size { small, large }

      extension Standard on Size {
        static const standard = Size.large;
      }

      void main() {
        print(Standard.standard);
        print(Size.values);
      }

  - id: on-type-is-alias
    title: An extension on an alias injects into the class behind it
    rules: [on-declaration]
    source: |
      class Table<K, V> {}

      typedef Index<V> = Table<String, V>;
      typedef Counts = Index<int>;

      extension Sizes on Counts {
        static int get capacity => 64;
      }

      void main() => print(Table.capacity);
    expect:
      stdout: |
        64
    desugared: |
      class Table<K, V> {}

      typedef Index<V> = Table<String, V>;
      typedef Counts = Index<int>;

      extension Sizes on Counts {
        static int get capacity => 64;
      }

      void main() => print(Sizes.capacity);

  - id: receiver-is-alias
    title: An alias reaches the statics injected into its class, whatever its type arguments
    rules: [on-declaration]
    source: |
      extension Digits on List<int> {
        static const base = 10;
      }

      typedef Words = List<String>;

      void main() => print([Words.base, List.base]);
    expect:
      stdout: |
        [10, 10]
    desugared: |
      extension Digits on List<int> {
        static const base = 10;
      }

      typedef Words = List<String>;

      void main() => print([Digits.base, Digits.base]);

  - id: not-into-subclass
    title: A subclass does not receive what is injected into its superclass
    rules: [exact-declaration]
    source: |
      class Animal {}

      class Cat extends Animal {}

      extension Census on Animal {
        static int count = 0;
      }

      void main() {
        print(Animal.count);
        print(Cat.count);
      }
    expect:
      diagnostics:
        - at: Cat.count
          kind: undefined-member

  - id: not-into-superclass
    title: A supertype does not receive a constructor injected into its subtype
    rules: [exact-declaration]
    source: |
      extension Countdown on List<int> {
        factory List.countdown(int from) => [for (var i = from; i > 0; i--) i];
      }

      void main() {
        print(List<int>.countdown(3));
        print(Iterable<int>.countdown(3));
      }
    expect:
      diagnostics:
        - at: Iterable<int>.countdown
          kind: undefined-member

  - id: each-level-has-its-own
    title: Statics of one name on a class and on its subclass do not compete
    rules: [exact-declaration]
    source: |
      extension NumLimit on num {
        static String get kind => 'any number';
      }

      extension IntLimit on int {
        static String get kind => 'whole number';
      }

      void main() {
        print(num.kind);
        print(int.kind);
      }
    expect:
      stdout: |
        any number
        whole number
    desugared: |
      extension NumLimit on num {
        static String get kind => 'any number';
      }

      extension IntLimit on int {
        static String get kind => 'whole number';
      }

      void main() {
        print(NumLimit.kind);
        print(IntLimit.kind);
      }

  - id: nullable-on-type
    title: An extension on a nullable type is no rival to one on the class
    rules: [no-on-declaration]
    source: |
      class Token {}

      extension Maybe on Token? {
        static String get source => 'nullable';
      }

      extension Surely on Token {
        static String get source => 'class';
      }

      void main() => print([Token.source, Maybe.source]);
    expect:
      stdout: |
        [class, nullable]
    desugared: |
      class Token {}

      extension Maybe on Token? {
        static String get source => 'nullable';
      }

      extension Surely on Token {
        static String get source => 'class';
      }

      void main() => print([Surely.source, Maybe.source]);

  - id: type-variable-on-type
    title: An extension on a type variable injects nothing into its bound
    rules: [no-on-declaration]
    source: |
      class Widget {}

      extension Direct on Widget {
        static int get depth => 1;
      }

      extension Bounded<T extends Widget> on T {
        static int get width => 2;
      }

      void main() {
        print(Widget.depth);
        print(Widget.width);
      }
    expect:
      diagnostics:
        - at: Widget.width
          kind: undefined-member

  - id: function-on-type
    title: An extension on a function type injects nothing into the class Function
    rules: [no-on-declaration]
    source: |
      extension OnClass on Function {
        static int identity(int x) => x;
      }

      extension OnType on void Function() {
        static void nothing() {}
      }

      void main() {
        print(Function.identity(1));
        Function.nothing();
      }
    expect:
      diagnostics:
        - at: Function.nothing
          kind: undefined-member

  - id: record-on-type
    title: An alias of a record type receives no statics
    rules: [no-on-declaration]
    source: |
      typedef Pair = (int, int);

      extension OnClass on Record {
        static const empty = ();
      }

      extension OnType on Pair {
        static const origin = (0, 0);
      }

      void main() {
        print(Record.empty);
        print(Pair.origin);
      }
    expect:
      diagnostics:
        - at: Pair.origin
          kind: undefined-member

  - id: future-or-on-type
    title: An extension on FutureOr injects into neither of its halves
    rules: [no-on-declaration]
    source: |
      import 'dart:async';

      extension OnFuture on Future<int> {
        static const eager = 1;
      }

      extension OnUnion on FutureOr<int> {
        static const lazy = 2;
      }

      void main() {
        print(Future.eager);
        print(Future.lazy);
        print(int.lazy);
      }
    expect:
      diagnostics:
        - at: Future.lazy
          kind: undefined-member
        - at: int.lazy
          kind: undefined-member

  - id: dynamic-on-type
    title: An extension on `dynamic` injects nothing into Object
    rules: [no-on-declaration]
    source: |
      extension Anything on dynamic {
        static const sentinel = 'dynamic';
      }

      extension Everything on Object {
        static const sentinel = 'object';
      }

      void main() => print(Object.sentinel);
    expect:
      stdout: |
        object
    desugared: |
      extension Anything on dynamic {
        static const sentinel = 'dynamic';
      }

      extension Everything on Object {
        static const sentinel = 'object';
      }

      void main() => print(Everything.sentinel);

  - id: constructor-without-on-declaration
    title: An extension on a nullable type cannot declare a constructor
    rules: [no-on-declaration]
    source: |
      class Node {}

      extension Leaves on Node {
        factory Node.leaf() => Node();
      }

      extension Optional on Node? {
        factory Node.maybe() => Node();
      }

      void main() {}
    expect:
      diagnostics:
        - at: factory Node.maybe
          kind: [invalid-constructor, syntax]

  - id: generic-alias-reaches-constructor
    title: A generic alias reaches an injected constructor, with written or inferred type arguments
    rules: [on-declaration, constructor-inference]
    source: |
      typedef Table<V> = Map<String, V>;

      extension Singletons<K, V> on Map<K, V> {
        factory Map.single(K key, V value) => {key: value};
      }

      Type staticType<T>(T _) => T;

      void main() {
        print(staticType(Table<num>.single('a', 1)));
        print(staticType(Table.single('a', 1)));
      }
    expect:
      stdout: |
        Map<String, num>
        Map<String, int>
    desugared: |
      extension Singletons<K, V> on Map<K, V> {
        static Map<K, V> single<K, V>(K key, V value) => {key: value};
      }

      Map<String, V> singleTable<V>(String key, V value) => Singletons.single(key, value);

      Type staticType<T>(T _) => T;

      void main() {
        print(staticType(singleTable<num>('a', 1)));
        print(staticType(singleTable('a', 1)));
      }

  - id: alias-of-type-variable
    title: An alias that expands to its own type parameter reaches no injected constructor
    rules: [on-declaration]
    source: |
      class Box<T> {}

      typedef Same<T> = T;
      typedef Crate<T> = Box<T>;

      extension Boxes<T> on Box<T> {
        factory Box.empty() => Box();
      }

      void main() {
        Crate<int>.empty();
        Same<Box<int>>.empty();
      }
    expect:
      diagnostics:
        - at: Same<Box<int>>.empty()
          kind: [undefined-member, invalid-type]

  - id: null-is-a-class
    title: Null is a class, so it receives a factory although it is a nullable type
    rules: [on-declaration, factories]
    source: |
      extension Logging on Null {
        factory Null.after(String message) {
          print(message);
          return null;
        }
      }

      void main() => print(Null.after('giving up'));
    expect:
      stdout: |
        giving up
        null
    desugared: |
      extension Logging on Null {
        static Null after(String message) {
          print(message);
          return null;
        }
      }

      void main() => print(Logging.after('giving up'));
