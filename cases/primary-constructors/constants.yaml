# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: constant-objects
    title: A const header makes canonical constants, in annotations and patterns too
    rules: [constants]
    source: |
      class const Point<T>(final T x, {final int y = 0});
      @Point('note')
      void main() {
        print(identical(const Point(1), const Point<int>(1, y: 0)));
        print(switch (const Point(1, y: 2)) { const Point(1) => 'flat', const Point(1, y: 2) => 'raised', _ => 'other' });
      }
    expect:
      stdout: |
        true
        raised
    desugared: |
      class Point<T> { final T x; final int y; const Point(this.x, {this.y = 0}); }
      @Point('note')
      void main() {
        print(identical(const Point(1), const Point<int>(1, y: 0)));
        print(switch (const Point(1, y: 2)) { const Point(1) => 'flat', const Point(1, y: 2) => 'raised', _ => 'other' });
      }

  - id: header-without-const
    title: Without const the constructor makes no constant, and no constant one may use it
    rules: [constants]
    source: |
      class Point(final int x) {
        const new origin() : this(0);
      }
      class const Pixel(super.x) extends Point;
      const unit = Point(1);
      void main() {}
    expect:
      diagnostics:
        - at: this(0)
          kind: [not-constant, invalid-constructor]
        - at: const Pixel(super.x)
          kind: [not-constant, invalid-constructor]
        - at: Point(1)
          kind: not-constant

  - id: parameters-are-potentially-constant
    title: Field initializers and the list of a constant constructor compute with its parameters
    rules: [constants]
    source: |
      class const Box(final int side, String unit, {bool? solid}) {
        final int area = side * side;
        final String label = '$side $unit';
        final bool isSolid;
        this : isSolid = solid ?? unit.length > 1;
      }
      void main() {
        const small = Box(2, 'cm'), large = Box(3, 'm');
        print([small.area, small.label, small.isSolid, large.area, large.isSolid, Box(small.area, '').area]);
      }
    expect:
      stdout: |
        [4, 2 cm, true, 9, false, 16]
    desugared: |
      class Box {
        final int side, area; final String label; final bool isSolid;
        const Box(this.side, String unit, {bool? solid})
            : area = side * side, label = '$side $unit', isSolid = solid ?? unit.length > 1;
      }
      void main() {
        const small = Box(2, 'cm'), large = Box(3, 'm');
        print([small.area, small.label, small.isSolid, large.area, large.isSolid, Box(small.area, '').area]);
      }

  - id: type-variable-in-field-initializer
    title: A field initializer beside any constant constructor may use a type variable
    rules: [constants]
    source: |
      class Token<T> {
        final Type type = T;
        const new();
      }
      void main() => print([const Token<int>().type, const Token<bool>().type]);
    expect:
      stdout: |
        [int, bool]
    desugared: |
      class Token<T> {
        final Type type;
        const Token() : type = T;
      }
      void main() => print([const Token<int>().type, const Token<bool>().type]);

  - id: constant-super-call
    title: A constant primary constructor passes arguments to its superclass, and is reached by redirection
    rules: [constants, plain-parameters]
    source: |
      class const Shape.sided(final int sides);
      class const Prism(int base) extends Shape {
        final int edges = base * 3;
        this : super.sided(base + 2);
        const new cube() : this(4);
      }
      void main() => print('${const Prism.cube().sides} ${const Prism.cube().edges}');
    expect:
      stdout: |
        6 12
    desugared: |
      class Shape { final int sides; const Shape.sided(this.sides); }
      class Prism extends Shape {
        final int edges;
        const Prism(int base) : edges = base * 3, super.sided(base + 2);
        const Prism.cube() : this(4);
      }
      void main() => print('${const Prism.cube().sides} ${const Prism.cube().edges}');

  - id: field-initializer-is-not-potentially-constant
    title: A field initializer of a constant class cannot call a method of a parameter
    rules: [constants]
    source: |
      class const Word(String text) {
        final String loud = text.toUpperCase();
      }
      void main() {}
    expect:
      diagnostics:
        - at: [const Word, text.toUpperCase()]
          kind: [not-constant, invalid-constructor]

  - id: list-is-not-potentially-constant
    title: The list of a constant class or of an enum cannot read a variable
    rules: [constants, enums]
    bugs: [dart-lang/sdk#62627]
    source: |
      var serial = 0;
      class const Ticket() {
        final int id;
        this : id = serial;
      }
      enum Queue() {
        first;
        final int number;
        this : number = serial;
      }
      void main() {}
    expect:
      diagnostics:
        - at: id = serial
          kind: not-constant
        - at: number = serial
          kind: not-constant

  - id: parameter-is-not-constant
    title: A parameter is only potentially constant, so no constant literal or creation can hold it
    rules: [constants]
    source: |
      class const Wrap(final Object item);
      class const Pack(int size) {
        final List<int> sizes = const [size];
        final Wrap wrap;
        this : wrap = const Wrap(size);
      }
      void main() {}
    expect:
      diagnostics:
        - at: const [size]
          kind: not-constant
        - at: const Wrap(size)
          kind: not-constant

  - id: evaluation-fails-for-some-arguments
    title: A field initializer that fails for a constant's arguments makes that constant an error
    rules: [constants]
    source: |
      class const Share(int total, dynamic parts) {
        final int each = total ~/ parts;
      }
      const fair = Share(6, 3);
      const none = Share(6, 0);
      const text = Share(6, 'two');
      void main() {}
    expect:
      diagnostics:
        - at: Share(6, 0)
          kind: constant-evaluation
        - at: Share(6, 'two')
          kind: constant-evaluation

  - id: constant-assertion
    title: An assertion in the body part is checked for each constant and enum value
    rules: [constants, body-part]
    source: |
      class const Percent(final int value) { this : assert(value <= 100); }
      const full = Percent(100);
      const over = Percent(101);
      enum Die(int faces) {
        cube(6),
        coin(2);
        this : assert(faces > 3);
      }
      void main() {}
    expect:
      diagnostics:
        - at: Percent(101)
          kind: constant-evaluation
        - at: coin(2)
          kind: constant-evaluation

  - id: constant-with-block
    title: A constant primary constructor has no block, in a class or an extension type
    rules: [constants]
    needs: [extension-types]
    bugs: [dart-lang/sdk#62687]
    source: |
      class const Point(final int x) {
        this {}
      }
      extension type const Meters(int value) {
        this : assert(value > 0) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: this {}
          kind: [syntax, invalid-constructor, not-constant]
        - at: 'this : assert(value > 0) {}'
          kind: [syntax, invalid-constructor, not-constant]

  - id: constant-with-mutable-field
    title: A constant primary constructor rules out a var parameter and a mutable field
    rules: [constants]
    source: |
      class const Point(var int x);
      class const Size(int n) {
        int area = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: const Point(var int x)
          kind: [not-constant, invalid-constructor]
        - at: [const Size(int n), int area = 0]
          kind: [not-constant, invalid-constructor]
