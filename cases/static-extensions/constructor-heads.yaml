# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: type-arguments-after-name
    title: Through the class too, the extension's type arguments may follow the constructor's name
    rules: [constructor-type-arguments]
    source: |
      extension Index<V> on Map<String, V> {
        factory Map.single(V value) => {'only': value};
      }

      void main() {
        print(Map.single<num>(1).runtimeType == <String, num>{}.runtimeType);
        print(new Map.single<Object>(1) is Map<String, int>);
        print(Map.single<num>.runtimeType);
      }
    expect:
      stdout: |
        true
        false
        (num) => Map<String, num>
    desugared: |
      extension Index<V> on Map<String, V> {
        static Map<String, V> single<V>(V value) => {'only': value};
      }

      void main() {
        print(Index.single<num>(1).runtimeType == <String, num>{}.runtimeType);
        print(Index.single<Object>(1) is Map<String, int>);
        print(Index.single<num>.runtimeType);
      }

  - id: type-arguments-in-both-places
    title: Type arguments may stand after both the class and the name
    rules: [constructor-type-arguments]
    source: |
      extension Mapped<T, S> on List<T> {
        factory List.converting(S source, T Function(S) convert) {
          print('$S to $T');
          return [convert(source)];
        }
      }

      void main() => print(List<num>.converting<num, Object>('abc', (source) => '$source'.length));
    expect:
      stdout: |
        Object to num
        [3]
    desugared: |
      List<T> converting<T, S>(S source, T Function(S) convert) {
        print('$S to $T');
        return [convert(source)];
      }

      void main() => print(converting<num, Object>('abc', (source) => '$source'.length));

  - id: both-type-argument-lists-must-agree
    title: The type arguments after the name must create the type that is written before it
    rules: [constructor-type-arguments]
    source: |
      extension Singles<T> on Set<T> {
        factory Set.none() => {};
      }

      void main() {
        Set<int>.none<int>();
        Set<int>.none<String>();
        Set.none<int, int>();
      }
    expect:
      diagnostics:
        - at: Set<int>.none<String>()
          kind: [type-mismatch, bound-violation]
        - at: Set.none<int, int>()
          kind: type-arguments

  - id: own-constructor-takes-none-after-name
    title: An ordinary constructor of a class still takes no type arguments after its name
    rules: [generic-constructors]
    source: |
      class Box<T> {
        Box.plain();
        Box<T>.generic<T>();
      }

      void main() {
        Box.generic<int>();
        Box.plain<int>();
      }
    expect:
      diagnostics:
        - at: Box.plain<int>()
          kind: type-arguments

  - id: written-arguments-are-context
    title: Written type arguments are only the context, so the constructor may create a subtype
    rules: [constructor-type-arguments]
    source: |
      class Pair<A, B> {}

      extension Twins<T> on Pair<T, T> {
        factory Pair.twins() => Pair<T, T>();
      }

      extension Flags on Pair<bool, bool> {
        factory Pair.flags() => Pair();
      }

      void main() {
        print(Pair<int, num>.twins().runtimeType);
        print(Pair<Object, Object>.flags().runtimeType);
      }
    expect:
      stdout: |
        Pair<int, int>
        Pair<bool, bool>
    desugared: |
      class Pair<A, B> {}

      Pair<T, T> twins<T>() => Pair<T, T>();
      Pair<bool, bool> flags() => Pair();

      void main() {
        Pair<int, num> first = twins();
        Pair<Object, Object> second = flags();
        print(first.runtimeType);
        print(second.runtimeType);
      }

  - id: prefixed-on-type
    title: An extension on a prefixed class injects, and may name its constructors through the prefix
    rules: [constructor-name, on-declaration]
    source: |
      import 'coin.dart' as money;

      extension Mint on money.Coin {
        factory money.Coin() => money.Coin.worth(1);
        money.Coin.dime() : this.worth(10);
        factory Coin.quarter() => money.Coin.worth(25);
      }

      void main() => print([money.Coin().cents, money.Coin.dime().cents, money.Coin.quarter().cents]);
    files:
      coin.dart: |
        class Coin {
          final int cents;
          Coin.worth(this.cents);
        }
    expect:
      stdout: |
        [1, 10, 25]
    desugared: |
      import 'coin.dart' as money;

      extension Mint on money.Coin {
        static money.Coin unnamed() => money.Coin.worth(1);
        static money.Coin dime() => money.Coin.worth(10);
        static money.Coin quarter() => money.Coin.worth(25);
      }

      void main() => print([Mint.unnamed().cents, Mint.dime().cents, Mint.quarter().cents]);

  - id: prefix-must-reach-on-declaration
    title: A prefixed constructor name must denote the on-declaration, not another class of its name
    rules: [constructor-name]
    source: |
      import 'left.dart' as left;
      import 'right.dart' as right;

      extension on left.Node {
        factory left.Node.good() => left.Node();
        factory right.Node.bad() => left.Node();
      }

      void main() {}
    files:
      left.dart: |
        class Node {}
      right.dart: |
        class Node {}
    expect:
      diagnostics:
        - at: factory right.Node.bad()
          kind: invalid-constructor

  - id: unnamed-constructor-declared-as-new
    title: "`C.new` declares the unnamed constructor, and `E.new<T>` chooses it"
    rules: [constructor-name, explicit-resolution]
    source: |
      class Stack<T> {
        Stack.empty();
      }

      extension Default<T> on Stack<T> {
        Stack.new() : this.empty();
      }

      void main() => print([Stack<int>().runtimeType, Default.new<bool>().runtimeType]);
    expect:
      stdout: |
        [Stack<int>, Stack<bool>]
    desugared: |
      class Stack<T> {
        Stack.empty();
      }

      Stack<T> create<T>() => Stack<T>.empty();

      void main() => print([create<int>().runtimeType, create<bool>().runtimeType]);

  - id: void-and-never-on-types
    title: An extension on `void` or `Never` cannot declare a constructor
    rules: [no-on-declaration]
    source: |
      typedef Nothing = void;

      extension OnVoid on Nothing {
        factory Nothing.make() => throw 0;
      }

      extension OnNever on Never {
        factory Never.make() => throw 0;
      }

      extension OnObject on Object {
        factory Object.make() => 0;
      }

      void main() {}
    expect:
      diagnostics:
        - at: factory Nothing.make()
          kind: invalid-constructor
        - at: factory Never.make()
          kind: invalid-constructor

  - id: super-bounded-on-type
    title: An extension on a super-bounded type may declare statics and generic constructors only
    rules: [regular-bounded-on-type]
    source: |
      class Meter<T extends num> {}

      extension on Meter<Object?> {
        static const unit = 'm';
        factory Meter<int>.whole() => Meter();
        factory Meter.any() => Meter<int>();
      }

      void main() {}
    expect:
      diagnostics:
        - at: factory Meter.any()
          kind: bound-violation

  - id: raw-f-bounded-on-type
    title: A raw F-bounded on-type is super-bounded, so it takes no plain constructor
    rules: [regular-bounded-on-type]
    source: |
      class Node<T extends Node<T>> {}

      extension Typed<T extends Node<T>> on Node<T> {
        Node.typed() : this();
      }

      extension Raw on Node {
        factory Node.raw() => throw 0;
      }

      void main() {}
    expect:
      diagnostics:
        - at: factory Node.raw()
          kind: bound-violation

  - id: injected-is-no-super-constructor
    title: An injected generative constructor cannot be called by `super`
    rules: [no-delegation-to-injected]
    source: |
      class Shape {
        Shape(int sides);
      }

      extension on Shape {
        Shape.triangle() : this(3);
      }

      class Wedge extends Shape {
        Wedge() : super.triangle();
      }

      void main() => Shape.triangle();
    expect:
      diagnostics:
        - at: super.triangle()
          kind: undefined-member
