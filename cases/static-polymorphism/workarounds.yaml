# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: constructor-callback
    title: A constructor tear-off passed beside the type stands in for `T.parse`
    rules: [workarounds]
    source: |
      class Tag {
        final String name;
        Tag.parse(String text) : name = text.trim();
      }

      List<T> parseAll<T>(String line, T Function(String) parse) =>
          line.split(',').map(parse).toList();

      void main() {
        print(parseAll('a, b', Tag.parse).last.name);
        print(parseAll('1,2', int.parse));
      }
    expect:
      stdout: |
        b
        [1, 2]

  - id: callback-of-wrong-type
    title: A callback for the wrong class is caught at compile time
    rules: [workarounds]
    source: |
      class Cat {}

      class Dog {}

      T create<T>(T Function() make) => make();

      void main() {
        create<Cat>(Cat.new);
        create<Cat>(Dog.new);
      }
    expect:
      diagnostics:
        - at: Dog.new
          kind: type-mismatch

  - id: table-of-tear-offs
    title: A table from Type to tear-off decodes listed types, and fails at run time for another
    rules: [workarounds]
    source: |
      class User {
        final String name;
        User.fromJson(Map json) : name = json['name'];
      }

      class Order {
        Order.fromJson(Map json);
      }

      const decoders = <Type, Object Function(Map)>{User: User.fromJson};

      T decode<T>(Map json) {
        var decoder = decoders[T] ?? (throw UnsupportedError('no decoder for $T'));
        return decoder(json) as T;
      }

      void main() {
        print(decode<User>({'name': 'Ada'}).name);
        decode<Order>({});
      }
    expect:
      stdout: |
        Ada
      throws:
        type: UnsupportedError
        message: no decoder for Order

  - id: table-with-wrong-entry
    title: A table entry for the wrong class compiles, and fails at the cast
    rules: [workarounds]
    source: |
      class Circle {}

      class Square {}

      const makers = <Type, Object Function()>{Circle: Circle.new, Square: Circle.new};

      T make<T>() => makers[T]!() as T;

      void main() {
        print(make<Circle>().runtimeType);
        print(make<Square>().runtimeType);
      }
    expect:
      stdout: |
        Circle
      throws:
        type: TypeError

  - id: table-key-is-exact
    title: A table keyed by Type misses subclasses, nullable types and other instantiations
    rules: [workarounds]
    source: |
      class Node<T> {}

      class Leaf extends Node<int> {}

      final names = <Type, String>{Node<int>: 'node'};

      String nameOf<T>() => names[T] ?? 'missing';

      void main() {
        print([nameOf<Node<int>>(), nameOf<Leaf>()]);
        print([nameOf<Node<int>?>(), nameOf<Node<num>>()]);
      }
    expect:
      stdout: |
        [node, missing]
        [missing, missing]

  - id: companion-objects
    title: Companion objects give each type a zero, with inherited defaults
    rules: [workarounds]
    source: |
      abstract class Companion<T> {
        T get zero;
        String get label => 'some $T';
      }

      class IntCompanion extends Companion<int> {
        int get zero => 0;
      }

      class DoubleCompanion extends Companion<double> {
        double get zero => 0.0;
        String get label => 'floating';
      }

      final companions = {int: IntCompanion(), double: DoubleCompanion()};

      Companion<T> of<T>() => companions[T] as Companion<T>;

      void main() {
        print([of<int>().zero, of<int>().label]);
        print([of<double>().zero, of<double>().label]);
      }
    expect:
      stdout: |
        [0, some int]
        [0.0, floating]

  - id: extension-on-type
    title: An extension on Type dispatches by hand, and fails at run time for a type left out
    rules: [workarounds, type-objects]
    source: |
      extension Blank on Type {
        Object get blank {
          if (this == int) return 0;
          if (this == String) return '""';
          throw StateError('no blank $this');
        }
      }

      Object blankOf<T>() => (T).blank;

      void main() {
        print([blankOf<int>(), blankOf<String>()]);
        print(blankOf<bool>());
      }
    expect:
      stdout: |
        [0, ""]
      throws:
        type: StateError
        message: no blank bool

  - id: extension-on-type-is-no-static
    title: An extension on Type is not found on a class name without parentheses
    rules: [type-objects]
    source: |
      class Report {}

      extension Naming on Type {
        String get title => 'the $this';
      }

      void main() {
        print((Report).title);
        print(Report.title);
      }
    expect:
      diagnostics:
        - at: Report.title
          kind: undefined-member
