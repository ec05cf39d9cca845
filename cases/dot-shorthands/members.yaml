# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: enum-value
    title: The declared type decides which enum a shorthand names
    rules: [static-access]
    source: |
      enum Heading { north, south }
      enum Pole { south, north }
      void main() {
        Heading heading = .north;
        Pole pole = .north;
        print('$heading $pole');
      }
    expect:
      stdout: |
        Heading.north Pole.north
    desugared: |
      enum Heading { north, south }
      enum Pole { south, north }
      void main() {
        Heading heading = Heading.north;
        Pole pole = Pole.north;
        print('$heading $pole');
      }

  - id: static-field-and-getter
    title: A shorthand reads a static variable or runs a static getter each time
    rules: [static-access]
    source: |
      class Ticket {
        final int number;
        Ticket(this.number);
        static Ticket last = Ticket(0);
        static Ticket get next => last = Ticket(last.number + 1);
      }
      void main() {
        List<Ticket> tickets = [.last, .next, .next, .last];
        print([for (final ticket in tickets) ticket.number]);
      }
    expect:
      stdout: |
        [0, 1, 2, 2]
    desugared: |
      class Ticket {
        final int number;
        Ticket(this.number);
        static Ticket last = Ticket(0);
        static Ticket get next => last = Ticket(last.number + 1);
      }
      void main() {
        List<Ticket> tickets = [Ticket.last, Ticket.next, Ticket.next, Ticket.last];
        print([for (final ticket in tickets) ticket.number]);
      }

  - id: static-method
    title: A shorthand calls a static method with positional, named and default arguments
    rules: [static-access]
    source: |
      class Span {
        final String text;
        Span(this.text);
        static Span between(int from, {int to = 9, String by = '-'}) => Span('$from$by$to');
      }
      void main() {
        Span span = .between(by: ':', 2);
        print(span.text);
      }
    expect:
      stdout: |
        2:9
    desugared: |
      class Span {
        final String text;
        Span(this.text);
        static Span between(int from, {int to = 9, String by = '-'}) => Span('$from$by$to');
      }
      void main() {
        Span span = Span.between(by: ':', 2);
        print(span.text);
      }

  - id: getter-result-is-called
    title: Arguments after a static getter call the function or callable object that it returns
    rules: [static-access]
    source: |
      class Maker {
        Tag call(String name) => Tag('object $name');
      }
      class Tag {
        final String text;
        Tag(this.text);
        static Tag Function(String) get byFunction => (name) => Tag('function $name');
        static final byObject = Maker();
      }
      void main() {
        Tag first = .byFunction('a');
        Tag second = .byObject('b');
        print('${first.text}, ${second.text}');
      }
    expect:
      stdout: |
        function a, object b
    desugared: |
      class Maker {
        Tag call(String name) => Tag('object $name');
      }
      class Tag {
        final String text;
        Tag(this.text);
        static Tag Function(String) get byFunction => (name) => Tag('function $name');
        static final byObject = Maker();
      }
      void main() {
        Tag first = Tag.byFunction('a');
        Tag second = Tag.byObject('b');
        print('${first.text}, ${second.text}');
      }

  - id: core-library-members
    title: Shorthands reach the statics and constructors of platform classes
    rules: [static-access, constructors]
    source: |
      void main() {
        int count = .parse('ff', radix: 16);
        double limit = .infinity;
        String letter = .fromCharCode(65);
        Duration pause = .zero;
        print([count, limit, letter, pause.inSeconds]);
      }
    expect:
      stdout: |
        [255, Infinity, A, 0]
    desugared: |
      void main() {
        int count = int.parse('ff', radix: 16);
        double limit = double.infinity;
        String letter = String.fromCharCode(65);
        Duration pause = Duration.zero;
        print([count, limit, letter, pause.inSeconds]);
      }

  - id: static-type-is-the-members
    title: A shorthand has its member's static type, which may be narrower than the context
    rules: [static-access]
    source: |
      class Shape {
        static Circle get unit => Circle();
        static Shape get any => Circle();
      }
      class Circle extends Shape {}
      Type staticType<T>(T value) => T;
      void main() {
        Shape shape;
        print(staticType(shape = .unit));
        print(staticType(shape = .any));
      }
    expect:
      stdout: |
        Circle
        Shape
    desugared: |
      class Shape {
        static Circle get unit => Circle();
        static Shape get any => Circle();
      }
      class Circle extends Shape {}
      Type staticType<T>(T value) => T;
      void main() {
        Shape shape;
        print(staticType(shape = Shape.unit));
        print(staticType(shape = Shape.any));
      }

  - id: member-of-another-type
    title: A member that is found but has the wrong type is a type error
    rules: [static-access]
    source: |
      class Shape {
        static const int count = 3;
      }
      void main() {
        Shape shape = .count;
      }
    expect:
      diagnostics:
        - at: shape = .count
          kind: type-mismatch

  - id: dynamic-member-is-cast
    title: A member of type dynamic is cast to the context type at run time
    rules: [static-access]
    source: |
      class Shape {
        static dynamic good = Shape();
        static dynamic bad = 'text';
      }
      void main() {
        Shape shape = .good;
        print(shape.runtimeType);
        shape = .bad;
        print('not reached');
      }
    expect:
      stdout: |
        Shape
      throws:
        type: TypeError
    desugared: |
      class Shape {
        static dynamic good = Shape();
        static dynamic bad = 'text';
      }
      void main() {
        Shape shape = Shape.good;
        print(shape.runtimeType);
        shape = Shape.bad;
        print('not reached');
      }

  - id: missing-member
    title: A name that the context's declaration lacks is an error, though another enum has it
    rules: [static-access]
    source: |
      enum Heading { north, south }
      enum Side { left, right }
      void main() {
        Side side = .left;
        Heading heading = .left;
      }
    expect:
      diagnostics:
        - at: heading = .left
          kind: undefined-member

  - id: wrong-argument-count
    title: The arguments of a shorthand call have to fit its parameters
    rules: [static-access]
    source: |
      class Span {
        static Span between(int from, int to) => Span();
      }
      void main() {
        Span span = .between(1);
      }
    expect:
      diagnostics:
        - at: '.between(1)'
          kind: argument-mismatch

  - id: setter-alone-cannot-be-read
    title: A static setter without a getter gives a shorthand nothing to read
    rules: [static-access]
    source: |
      class Theme {
        static set current(Theme theme) {}
      }
      void main() {
        Theme theme = .current;
      }
    expect:
      diagnostics:
        - at: '.current'
          kind: undefined-member

  - id: unnamed-and-named-constructors
    title: '.new calls the unnamed constructor and .id a named one'
    rules: [constructors]
    source: |
      class Point {
        final int x, y;
        Point(this.x, this.y);
        Point.diagonal(int n) : this(n, n);
        String toString() => '($x, $y)';
      }
      void main() {
        Point first = .new(1, 2);
        Point second = .diagonal(3);
        print('$first $second');
      }
    expect:
      stdout: |
        (1, 2) (3, 3)
    desugared: |
      class Point {
        final int x, y;
        Point(this.x, this.y);
        Point.diagonal(int n) : this(n, n);
        String toString() => '($x, $y)';
      }
      void main() {
        Point first = Point.new(1, 2);
        Point second = Point.diagonal(3);
        print('$first $second');
      }

  - id: factory-of-abstract-class
    title: A shorthand may call a factory of an abstract class
    rules: [constructors]
    source: |
      abstract class Store {
        factory Store() => MemoryStore();
      }
      class MemoryStore implements Store {}
      void main() {
        Store store = .new();
        print(store.runtimeType);
      }
    expect:
      stdout: |
        MemoryStore
    desugared: |
      abstract class Store {
        factory Store() => MemoryStore();
      }
      class MemoryStore implements Store {}
      void main() {
        Store store = Store.new();
        print(store.runtimeType);
      }

  - id: abstract-class-cannot-be-created
    title: A shorthand cannot call a generative constructor of an abstract class
    rules: [constructors]
    source: |
      abstract class Store {
        Store();
      }
      void main() {
        Store store = .new();
      }
    expect:
      diagnostics:
        - at: '.new()'
          kind: abstract-instantiation

  - id: default-constructor
    title: '.new reaches the default constructor of a class that declares none'
    rules: [constructors]
    source: |
      class Counter {
        int value = 7;
      }
      void main() {
        Counter counter = .new();
        print(counter.value);
      }
    expect:
      stdout: |
        7
    desugared: |
      class Counter {
        int value = 7;
      }
      void main() {
        Counter counter = Counter.new();
        print(counter.value);
      }

  - id: no-unnamed-constructor
    title: '.new is an error for a class with only named constructors'
    rules: [constructors]
    source: |
      class Point {
        Point.origin();
      }
      void main() {
        Point first = .origin();
        Point second = .new();
      }
    expect:
      diagnostics:
        - at: '.new()'
          kind: undefined-member

  - id: constructor-without-arguments-is-a-tear-off
    title: A constructor name without arguments is a function and no instance
    rules: [constructors]
    source: |
      class Point {
        Point.origin();
      }
      void main() {
        Point point = .origin;
      }
    expect:
      diagnostics:
        - at: point = .origin
          kind: type-mismatch

  - id: enum-factory
    title: A shorthand may call an enum's factory constructor
    rules: [constructors]
    source: |
      enum Parity {
        even, odd;
        factory Parity.of(int n) => values[n % 2];
      }
      void main() {
        Parity parity = .of(7);
        print(parity);
      }
    expect:
      stdout: |
        Parity.odd
    desugared: |
      enum Parity {
        even, odd;
        factory Parity.of(int n) => values[n % 2];
      }
      void main() {
        Parity parity = Parity.of(7);
        print(parity);
      }

  - id: enum-cannot-be-created
    title: A shorthand cannot call an enum's generative constructor
    rules: [constructors]
    source: |
      enum Coin {
        penny.worth(1);
        const Coin.worth(int cents);
      }
      void main() {
        Coin coin = const .worth(3);
      }
    expect:
      diagnostics:
        - at: const .worth(3)
          kind: undefined-member

  - id: abstract-constructor-tear-off
    title: A shorthand cannot tear off a generative constructor of an abstract class
    rules: [constructors]
    source: |
      abstract class Shape {
        Shape.blank();
        factory Shape.round() => throw UnimplementedError();
      }

      void main() {
        Shape round = .round.call();
        Shape blank = .blank.call();
      }
    expect:
      diagnostics:
        - at: .blank.call()
          kind: abstract-instantiation
