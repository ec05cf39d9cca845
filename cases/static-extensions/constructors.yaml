# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [static-extensions]
cases:
  - id: named-factory
    title: An injected factory is invoked like the class's own, with or without `new`
    rules: [factories]
    source: |
      class Request {
        final String body;
        Request(this.body);
      }

      extension Forms on Request {
        factory Request.form(String key, {String value = 'on'}) =>
            Request('$key=$value');
      }

      void main() {
        print(Request.form('debug').body);
        print(new Request.form('page', value: '2').body);
      }
    expect:
      stdout: |
        debug=on
        page=2
    desugared: |
      class Request {
        final String body;
        Request(this.body);
      }

      extension Forms on Request {
        static Request form(String key, {String value = 'on'}) =>
            Request('$key=$value');
      }

      void main() {
        print(Forms.form('debug').body);
        print(Forms.form('page', value: '2').body);
      }

  - id: unnamed-factory
    title: A class with only named constructors receives an unnamed one
    rules: [factories]
    source: |
      class Email {
        final String address;
        Email.raw(this.address);
      }

      extension Normalizing on Email {
        factory Email(String text) => Email.raw(text.toLowerCase());
      }

      void main() => print([Email('A@B').address, Email.new('C@D').address]);
    expect:
      stdout: |
        [a@b, c@d]
    desugared: |
      class Email {
        final String address;
        Email.raw(this.address);
      }

      extension Normalizing on Email {
        static Email create(String text) => Email.raw(text.toLowerCase());
      }

      void main() => print([Normalizing.create('A@B').address, Normalizing.create('C@D').address]);

  - id: redirecting-factory
    title: An injected factory redirects to a subclass, and has the on-type as its static type
    rules: [factories]
    source: |
      abstract class Store {}

      class MemoryStore implements Store {
        final int slots;
        MemoryStore([this.slots = 16]);
        String toString() => 'memory($slots)';
      }

      extension InMemory on Store {
        factory Store.memory([int slots]) = MemoryStore;
      }

      Type staticType<T>(T _) => T;

      void main() => print([Store.memory(), staticType(Store.memory(2))]);
    expect:
      stdout: |
        [memory(16), Store]
    desugared: |
      abstract class Store {
        factory Store.memory([int slots]) = MemoryStore;
      }

      class MemoryStore implements Store {
        final int slots;
        MemoryStore([this.slots = 16]);
        String toString() => 'memory($slots)';
      }

      Type staticType<T>(T _) => T;

      void main() => print([Store.memory(), staticType(Store.memory(2))]);

  - id: factory-must-return-on-type
    title: An injected factory must return its on-type
    rules: [factories]
    source: |
      extension Samples on List<int> {
        factory List.primes() => <int>[2, 3];
        factory List.halves() => <double>[0.5];
      }

      void main() {}
    expect:
      diagnostics:
        - at: <double>[0.5]
          kind: type-mismatch

  - id: factory-has-no-this
    title: An injected factory has no receiver
    rules: [factories]
    source: |
      class Cell {
        int value = 0;
      }

      extension Copying on Cell {
        Cell copy() => Cell()..value = this.value;
        factory Cell.same() => this;
      }

      void main() {}
    expect:
      diagnostics:
        - at: => this;
          kind: no-this

  - id: factory-on-enum
    title: An enum receives a factory, which picks one of its values
    rules: [factories, on-declaration]
    source: |
      enum Parity { even, odd }

      extension Classify on Parity {
        factory Parity.of(int n) => n.isEven ? Parity.even : Parity.odd;
      }

      void main() => print(Parity.of(7));
    expect:
      stdout: |
        Parity.odd
    desugared: |
      enum Parity { even, odd }

      extension Classify on Parity {
        static Parity of(int n) => n.isEven ? Parity.even : Parity.odd;
      }

      void main() => print(Classify.of(7));

  - id: constructor-tear-off
    title: An injected constructor tears off as a function that returns the on-type
    rules: [factories]
    source: |
      class Celsius {
        final num degrees;
        Celsius(this.degrees);
      }

      extension Kelvin on Celsius {
        Celsius.fromKelvin(int kelvin) : this(kelvin - 273);
      }

      void main() {
        Celsius Function(int) convert = Celsius.fromKelvin;
        print([273, 300].map(convert).map((c) => c.degrees).toList());
      }
    expect:
      stdout: |
        [0, 27]
    desugared: |
      class Celsius {
        final num degrees;
        Celsius(this.degrees);
      }

      extension Kelvin on Celsius {
        static Celsius fromKelvin(int kelvin) => Celsius(kelvin - 273);
      }

      void main() {
        Celsius Function(int) convert = Kelvin.fromKelvin;
        print([273, 300].map(convert).map((c) => c.degrees).toList());
      }

  - id: redirect-to-injected
    title: A class's own factory may redirect to an injected constructor
    rules: [factories]
    source: |
      class Range {
        final int start, end;
        Range(this.start, this.end);
        factory Range.first(int end) = Range.upTo;
      }

      extension FromZero on Range {
        Range.upTo(int end) : this(0, end);
      }

      void main() {
        var range = Range.first(5);
        print('${range.start}..${range.end}');
      }
    expect:
      stdout: |
        0..5
    desugared: |
      class Range {
        final int start, end;
        Range(this.start, this.end);
        factory Range.first(int end) = Range.upTo;
        Range.upTo(int end) : this(0, end);
      }

      void main() {
        var range = Range.first(5);
        print('${range.start}..${range.end}');
      }

  - id: redirection-cycle
    title: Injected factories cannot redirect in a circle
    rules: [factories]
    source: |
      class Loop {}

      extension Circle on Loop {
        factory Loop.ping() = Loop.pong;
        factory Loop.pong() = Loop.ping;
      }

      void main() {}
    expect:
      diagnostics:
        - at: ["factory Loop.ping()", "factory Loop.pong()"]
          kind: cyclic-declaration
        - at: factory Loop.ping()
          kind: cyclic-declaration
          optional: true
        - at: factory Loop.pong()
          kind: cyclic-declaration
          optional: true

  - id: generative-redirection
    title: An injected generative constructor runs the class's constructor that it redirects to
    rules: [redirecting-constructors]
    source: |
      class Box {
        final int width, height;
        Box.sized(this.width, this.height) {
          print('made ${width}x$height');
        }
      }

      extension Squares on Box {
        Box.square(int side) : this.sized(side, side);
      }

      void main() => print(Box.square(3).height);
    expect:
      stdout: |
        made 3x3
        3
    desugared: |
      class Box {
        final int width, height;
        Box.sized(this.width, this.height) {
          print('made ${width}x$height');
        }
      }

      extension Squares on Box {
        static Box square(int side) => Box.sized(side, side);
      }

      void main() => print(Squares.square(3).height);

  - id: generative-must-redirect
    title: An extension cannot declare a generative constructor that does not redirect
    rules: [redirecting-constructors]
    source: |
      class Marker {}

      extension Markers on Marker {
        Marker.redirecting() : this();
        Marker.plain();
      }

      void main() {}
    expect:
      diagnostics:
        - at: Marker.plain();
          kind: [invalid-constructor, syntax]

  - id: generative-cannot-redirect-to-factory
    title: An injected generative constructor cannot redirect to a factory
    rules: [redirecting-constructors]
    source: |
      class Pool {
        Pool.fresh();
        factory Pool.shared() => Pool.fresh();
      }

      extension Pools on Pool {
        Pool.small() : this.fresh();
        Pool.large() : this.shared();
      }

      void main() {}
    expect:
      diagnostics:
        - at: this.shared()
          kind: [invalid-constructor, undefined-member]

  - id: named-after-extension
    title: A constructor cannot be named after its extension
    rules: [constructor-name]
    source: |
      class Tile {}

      extension Tiles on Tile {
        factory Tile.blank() => Tile();
        factory Tiles.corner() => Tile();
      }

      void main() {}
    expect:
      diagnostics:
        - at: factory Tiles.corner
          kind: [invalid-constructor, syntax]

  - id: named-after-alias
    title: A constructor is named after the class behind an aliased on-type
    rules: [constructor-name, on-declaration]
    source: |
      typedef Bytes = List<int>;

      extension Filling on Bytes {
        factory List.blank(int length) => List.filled(length, 0);
      }

      void main() => print([Bytes.blank(2), List<int>.blank(1)]);
    expect:
      stdout: |
        [[0, 0], [0]]
    desugared: |
      typedef Bytes = List<int>;

      extension Filling on Bytes {
        static Bytes blank(int length) => List.filled(length, 0);
      }

      void main() => print([Filling.blank(2), Filling.blank(1)]);

  - id: constant-redirection
    title: Injected constant constructors give the same canonical object as their target
    rules: [constant-constructors]
    source: |
      class Gap {
        final int left, right;
        const Gap(this.left, this.right);
      }

      extension Gaps on Gap {
        const Gap.even(int size) : this(size, size);
        const factory Gap.between(int left, int right) = Gap;
      }

      void main() {
        print(identical(const Gap.even(2), const Gap(2, 2)));
        print(identical(const Gap.between(2, 2), const Gap(2, 2)));
        print(identical(Gap.even(2), const Gap(2, 2)));
      }
    expect:
      stdout: |
        true
        true
        false
    desugared: |
      class Gap {
        final int left, right;
        const Gap(this.left, this.right);
        const Gap.even(int size) : this(size, size);
        const factory Gap.between(int left, int right) = Gap;
      }

      void main() {
        print(identical(const Gap.even(2), const Gap(2, 2)));
        print(identical(const Gap.between(2, 2), const Gap(2, 2)));
        print(identical(Gap.even(2), const Gap(2, 2)));
      }

  - id: non-constant-constructor
    title: An injected constructor without `const` makes no constant, whatever its target
    rules: [constant-constructors]
    source: |
      class Weight {
        final int grams;
        const Weight(this.grams);
      }

      extension Kilos on Weight {
        Weight.kilos(int kilos) : this(kilos * 1000);
      }

      void main() {
        print(const Weight.kilos(2));
      }
    expect:
      diagnostics:
        - at: const Weight.kilos(2)
          kind: not-constant

  - id: constant-needs-constant-target
    title: An injected constant constructor cannot redirect to one that is not constant
    rules: [constant-constructors]
    source: |
      class Label {
        const Label.fixed();
        Label.computed();
      }

      extension Labels on Label {
        const factory Label.a() = Label.fixed;
        const factory Label.b() = Label.computed;
      }

      void main() {}
    expect:
      diagnostics:
        - at: const factory Label.b()
          kind: [not-constant, invalid-constructor]
