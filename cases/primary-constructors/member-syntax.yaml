# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: semicolon-bodies
    title: A semicolon is the empty body of a class, mixin class, mixin, extension and extension type
    rules: [empty-body]
    needs: [extension-types]
    source: |
      sealed class Shape;
      mixin class Flat;
      base mixin Marked on Shape;
      final class Square extends Shape with Flat, Marked;
      extension<T> on List<T>;
      extension type Tile(Square square) implements Shape;
      void main() => print([Tile(Square()) is Marked, Flat()]);
    expect:
      stdout: |
        [true, Instance of 'Flat']
    desugared: |
      sealed class Shape {}
      mixin class Flat {}
      base mixin Marked on Shape {}
      final class Square extends Shape with Flat, Marked {}
      extension<T> on List<T> {}
      extension type Tile(Square square) implements Shape {}
      void main() => print([Tile(Square()) is Marked, Flat()]);

  - id: semicolon-body-is-no-mixin-application
    title: A class with a semicolon body forwards no constructor, as a mixin application does
    rules: [empty-body]
    source: |
      class Shape([int sides = 0]);
      mixin Mark;
      class Applied = Shape with Mark;
      class Declared extends Shape with Mark;
      void main() {
        Applied(3);
        Declared(3);
      }
    expect:
      diagnostics:
        - at: Declared(3)
          kind: argument-mismatch

  - id: enum-needs-a-value
    title: A semicolon body leaves an enum without a value
    rules: [empty-body, enums]
    source: |
      enum Tone() { low }
      void main() {}
      enum Shade;
    expect:
      diagnostics:
        - at: enum Shade;
          kind: [syntax, missing-implementation]

  - id: semicolon-after-braces
    title: A body is braces or a semicolon, not both
    rules: [empty-body]
    source: |
      class Point;
      void main() {}
      class Size {};
    expect:
      diagnostics:
        - at: Size {};
          kind: syntax

  - id: header-without-body
    title: A header still needs a body of some kind
    rules: [empty-body]
    source: |
      class Point(var int x);
      void main() {}
      class Size(var int area)
    expect:
      diagnostics:
        - at: class Size(var int area)
          kind: syntax

  - id: new-heads
    title: new declares unnamed, named, constant and redirecting constructors
    rules: [constructor-heads]
    source: |
      class Span {
        final int days;
        const new(this.days);
        new weeks(int count) : days = count * 7 { print('weeks'); }
        const new none() : this(0);
        new fortnight() : this.weeks(2);
      }
      void main() => print([const Span(1).days, const Span.none().days, Span.fortnight().days, (Span.new)(3).days]);
    expect:
      stdout: |
        weeks
        [1, 0, 14, 3]
    desugared: |
      class Span {
        final int days;
        const Span(this.days);
        Span.weeks(int count) : days = count * 7 { print('weeks'); }
        const Span.none() : this(0);
        Span.fortnight() : this.weeks(2);
      }
      void main() => print([const Span(1).days, const Span.none().days, Span.fortnight().days, (Span.new)(3).days]);

  - id: factory-heads
    title: factory declares unnamed, named and redirecting constructors
    rules: [constructor-heads, factory-ambiguity]
    source: |
      class Name {
        final String text;
        const new _(this.text);
        factory(int id) => Name._('#$id');
        factory upper(String text) { return Name._(text.toUpperCase()); }
        const factory of(String text) = Name._;
      }
      void main() => print([Name(1).text, Name.upper('a').text, const Name.of('b').text]);
    expect:
      stdout: |
        [#1, A, b]
    desugared: |
      class Name {
        final String text;
        const Name._(this.text);
        factory Name(int id) => Name._('#$id');
        factory Name.upper(String text) { return Name._(text.toUpperCase()); }
        const factory Name.of(String text) = Name._;
      }
      void main() => print([Name(1).text, Name.upper('a').text, const Name.of('b').text]);

  - id: heads-in-enum-and-extension-type
    title: The short heads work in an enum and in a generic extension type
    rules: [constructor-heads]
    needs: [extension-types]
    source: |
      enum Tone {
        low(1), high.doubled(2);
        final int pitch;
        const new(this.pitch);
        const new doubled(int half) : this(half * 2);
        factory at(int index) => values[index];
      }
      extension type const Row<T>._(List<T> items) {
        const new(this.items);
        const factory of(List<T> items) = Row<T>;
      }
      void main() => print('${Tone.at(1).pitch} ${const Row<num>.of([1]).items.runtimeType}');
    expect:
      stdout: |
        4 List<num>
    desugared: |
      enum Tone {
        low(1), high.doubled(2);
        final int pitch;
        const Tone(this.pitch);
        const Tone.doubled(int half) : this(half * 2);
        factory Tone.at(int index) => values[index];
      }
      extension type const Row<T>._(List<T> items) {
        const Row(this.items);
        const factory Row.of(List<T> items) = Row<T>;
      }
      void main() => print('${Tone.at(1).pitch} ${const Row<num>.of([1]).items.runtimeType}');

  - id: factory-with-record-parameter
    title: After const or external, factory and a parenthesis start a constructor, not a record type
    rules: [factory-ambiguity]
    source: |
      abstract class Spot {
        const factory((int, int) at) = Place;
      }
      class const Place(final (int, int) at) implements Spot {
        external factory native(int handle);
      }
      void main() => print((const Spot((1, 2)) as Place).at);
    expect:
      stdout: |
        (1, 2)
    desugared: |
      abstract class Spot {
        const factory Spot((int, int) at) = Place;
      }
      class Place implements Spot {
        final (int, int) at;
        const Place(this.at);
      }
      void main() => print((const Spot((1, 2)) as Place).at);

  - id: factory-named-like-class
    title: factory C in C is the unnamed constructor, and new C is the constructor C.C
    rules: [factory-ambiguity]
    source: |
      class Pool {
        final String how;
        new Pool() : how = 'named';
        new _() : how = 'unnamed';
        factory Pool() => Pool._();
      }
      void main() => print('${Pool().how} ${Pool.Pool().how}');
    expect:
      stdout: |
        unnamed named
    desugared: |
      class Pool {
        final String how;
        Pool.Pool() : how = 'named';
        Pool._() : how = 'unnamed';
        factory Pool() => Pool._();
      }
      void main() => print('${Pool().how} ${Pool.Pool().how}');

  - id: factory-named-like-other-class
    title: factory D in C declares C.D, whatever D names elsewhere
    rules: [factory-ambiguity]
    source: |
      class Circle implements Shape {}
      class Shape {
        factory Circle() = Circle;
      }
      void main() => print(Shape.Circle());
    expect:
      stdout: |
        Instance of 'Circle'
    desugared: |
      class Circle implements Shape {}
      class Shape {
        factory Shape.Circle() = Circle;
      }
      void main() => print(Shape.Circle());

  - id: members-named-factory
    title: With a return type, static or get in front, factory is still a member's name
    rules: [factory-ambiguity]
    source: |
      class Plant() { String factory() => 'method'; }
      class Works() { static factory() => 'static'; }
      class Mill() { get factory => 'getter'; }
      void main() => print([Plant().factory(), Works.factory(), Mill().factory]);
    expect:
      stdout: |
        [method, static, getter]
    desugared: |
      class Plant { String factory() => 'method'; }
      class Works { static factory() => 'static'; }
      class Mill { get factory => 'getter'; }
      void main() => print([Plant().factory(), Works.factory(), Mill().factory]);

  - id: untyped-factory-method-is-a-constructor
    title: What was a method named factory is now the unnamed constructor
    rules: [factory-ambiguity]
    source: |
      class Plant {
        Plant._();
        factory() => Plant._();
      }
      void main() {
        var plant = Plant();
        plant.factory();
      }
    expect:
      diagnostics:
        - at: plant.factory()
          kind: undefined-member

  - id: generic-factory-method
    title: A member that starts with factory is a constructor even with type parameters, which it cannot have
    rules: [factory-ambiguity]
    source: |
      class Plant() { List<T> factory<T>() => []; }
      void main() {}
      class Works { factory<T>() => throw T; }
    expect:
      diagnostics:
        - at: factory<T>() => throw T
          kind: syntax

  - id: heads-clash-with-long-names
    title: A short head and a long one declare the same constructor
    rules: [constructor-heads, constructor-name]
    source: |
      class Span {
        Span.new(int days);
        new(double hours);
        new weeks();
        factory Span.weeks() => throw 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: Span.new(int days)
          kind: name-clash
          optional: true
        - at: new(double hours)
          kind: name-clash
        - at: new weeks()
          kind: name-clash
          optional: true
        - at: factory Span.weeks()
          kind: name-clash

  - id: new-with-dot
    title: No dot stands between new and the name
    rules: [constructor-heads]
    source: |
      class Point { new origin(); }
      void main() {}
      class Size { new.empty(); }
    expect:
      diagnostics:
        - at: new.empty()
          kind: syntax

  - id: factory-with-dot
    title: No dot stands between factory and the name
    rules: [constructor-heads]
    source: |
      class Point { factory origin() => throw 0; }
      void main() {}
      class Size { factory.empty() => throw 0; }
    expect:
      diagnostics:
        - at: factory.empty()
          kind: syntax

  - id: new-with-two-names
    title: new takes one name, without the class's
    rules: [constructor-heads]
    source: |
      class Point { new origin(); }
      void main() {}
      class Size { new Size.empty(); }
    expect:
      diagnostics:
        - at: new Size.empty()
          kind: syntax

  - id: new-named-new
    title: The name after new is an identifier, so not new
    rules: [constructor-heads]
    source: |
      class Point { new(); }
      void main() {}
      class Size { new new(); }
    expect:
      diagnostics:
        - at: new new()
          kind: syntax

  - id: factory-named-new
    title: The name after factory is an identifier, so not new
    rules: [constructor-heads]
    source: |
      class Point { factory origin() => throw 0; }
      void main() {}
      class Size { factory new() => throw 0; }
    expect:
      diagnostics:
        - at: factory new()
          kind: syntax

  - id: new-with-type-parameters
    title: A short head has no type parameters
    rules: [constructor-heads]
    source: |
      class Box<T> { new of(T item); }
      void main() {}
      class Bag { new of<T>(int size); }
    expect:
      diagnostics:
        - at: new of<T>
          kind: syntax

  - id: new-without-parameters
    title: A short head needs its parameter list
    rules: [constructor-heads]
    source: |
      class Point { new origin(); }
      void main() {}
      class Size { new empty; }
    expect:
      diagnostics:
        - at: new empty;
          kind: syntax

  - id: static-new
    title: A short head cannot be static
    rules: [constructor-heads]
    source: |
      class Point { const new origin(); }
      void main() {}
      class Size { static new empty(); }
    expect:
      diagnostics:
        - at: static new
          kind: syntax

  - id: heads-in-mixin
    title: A mixin cannot declare a constructor with a short head either
    rules: [constructor-heads]
    source: |
      mixin class Plain { new(); }
      mixin Counting { new zero(); }
      mixin Parsing { factory() => throw 0; }
      void main() {}
    expect:
      diagnostics:
        - at: new zero()
          kind: syntax
        - at: factory()
          kind: syntax

  - id: head-at-top-level
    title: A short head stands only in a body
    rules: [constructor-heads]
    source: |
      class Point { new origin(); }
      void main() {}
      new size() {}
    expect:
      diagnostics:
        - at: new size()
          kind: syntax

  - id: short-factory-needs-body
    title: A factory with a short head needs a body or a redirection
    rules: [constructor-heads]
    source: |
      class Point { factory origin() => throw 0; }
      void main() {}
      class Size { factory empty(); }
    expect:
      diagnostics:
        - at: factory empty();
          kind: syntax

  - id: body-part-forms
    title: A body part may be empty, have initializers, a block or both, carry metadata and stand anywhere
    rules: [body-part]
    source: |
      class Empty() { this; }
      class Listed(int n) { @Deprecated('soon') this : twice = n * 2; final int twice; }
      class Bodied(int n) { void show() {} this { print('body $n'); } }
      class Both(int n) { final List<int> all; this : all = [n], assert(n > 0), super() { print(all); } }
      void main() {
        Empty();
        print(Listed(1).twice);
        Bodied(3);
        Both(4);
      }
    expect:
      stdout: |
        2
        body 3
        [4]
    desugared: |
      class Empty { Empty(); }
      class Listed { Listed(int n) : twice = n * 2; final int twice; }
      class Bodied { void show() {} Bodied(int n) { print('body $n'); } }
      class Both { final List<int> all; Both(int n) : all = [n], assert(n > 0), super() { print(all); } }
      void main() {
        Empty();
        print(Listed(1).twice);
        Bodied(3);
        Both(4);
      }

  - id: body-part-with-parameters
    title: A body part has no parameter list
    rules: [body-part]
    source: |
      class Point(int x) { this {} }
      void main() {}
      class Size(int area) { this(int area) {} }
    expect:
      diagnostics:
        - at: this(int area)
          kind: syntax

  - id: body-part-with-name
    title: A body part does not repeat the constructor's name
    rules: [body-part]
    source: |
      class Point.at(int x) { this {} }
      void main() {}
      class Size.of(int area) { this.of {} }
    expect:
      diagnostics:
        - at: this.of {}
          kind: syntax

  - id: body-part-with-modifier
    title: A body part takes neither const nor external
    rules: [body-part]
    source: |
      class const Point(int x) { this; }
      class const Size(int area) { const this; }
      class Handle(int id) { external this; }
      void main() {}
    expect:
      diagnostics:
        - at: const this
          kind: syntax
        - at: external this
          kind: syntax

  - id: body-part-with-empty-list
    title: The colon of a body part needs an initializer
    rules: [body-part]
    source: |
      class Point(int x) { this : super(); }
      void main() {}
      class Size(int area) { this : ; }
    expect:
      diagnostics:
        - at: 'this : ;'
          kind: syntax

  - id: body-part-with-arrow
    title: A body part has a block, not an arrow
    rules: [body-part]
    source: |
      class Point(int x) { this { print(x); } }
      void main() {}
      class Size(int area) { this => print(area); }
    expect:
      diagnostics:
        - at: this => print(area)
          kind: [syntax, invalid-constructor, invalid-control-flow]

  - id: body-part-with-marker
    title: A body part cannot be asynchronous or a generator
    rules: [body-part]
    source: |
      class Plain() { this {} }
      class Later() { this async {} }
      class Steps() { this sync* {} }
      class Events() { this async* {} }
      void main() {}
    expect:
      diagnostics:
        - at: this async {}
          kind: [syntax, invalid-constructor]
        - at: this sync* {}
          kind: [syntax, invalid-constructor]
        - at: this async* {}
          kind: [syntax, invalid-constructor]

  - id: body-part-without-header
    title: A body part needs a primary constructor, in a class and in an enum
    rules: [body-part]
    source: |
      class Size() { this; }
      class Point {
        this {}
      }
      enum Tone {
        low;
        this : assert(true);
      }
      void main() {}
    expect:
      diagnostics:
        - at: this {}
          kind: [invalid-constructor, syntax]
        - at: 'this : assert(true)'
          kind: [invalid-constructor, syntax]

  - id: body-part-in-mixin-and-extension
    title: A mixin and an extension have no body part
    rules: [body-part]
    source: |
      class Plain() { this; }
      mixin Counting { this {} }
      extension Scaled on int { this; }
      void main() {}
    expect:
      diagnostics:
        - at: this {}
          kind: [syntax, invalid-constructor]
        - at: extension Scaled on int { this; }
          kind: [syntax, invalid-constructor]

  - id: two-body-parts
    title: A primary constructor has at most one body part
    rules: [body-part]
    source: |
      class Point(int x) {
        this : assert(x > 0);
        this { print(x); }
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'this : assert(x > 0)'
          kind: [invalid-constructor, syntax]
          optional: true
        - at: this { print(x); }
          kind: [invalid-constructor, syntax]

  - id: final-parameter-of-function
    title: No parameter of a function is final, at the top level, local or literal
    rules: [no-other-declaring-parameters]
    source: |
      void top(final int a) {}
      void main() {
        void local([final int b = 0]) {}
        var literal = (final c) => c;
      }
    expect:
      diagnostics:
        - at: final int a
          kind: syntax
        - at: final int b
          kind: syntax
        - at: final c
          kind: syntax

  - id: var-parameter-of-member
    title: No parameter of a method, setter, operator or extension member is var or final
    rules: [no-other-declaring-parameters]
    source: |
      class Dial {
        void turn(var by) {}
        set level(final int next) {}
        int operator +(var more) => 0;
      }
      extension on Dial {
        static void reset({required final Dial dial}) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: var by
          kind: syntax
        - at: final int next
          kind: syntax
        - at: var more
          kind: syntax
        - at: required final Dial dial
          kind: syntax

  - id: declaring-parameter-in-body
    title: A constructor in the body cannot declare a field, with either head
    rules: [no-other-declaring-parameters]
    source: |
      class Point {
        int x = 0;
        Point(final int y);
        new at(var z);
        new exact(final this.x);
        factory parse(final String text) => throw text;
      }
      void main() {}
    expect:
      diagnostics:
        - at: final int y
          kind: syntax
        - at: var z
          kind: syntax
        - at: final this.x
          kind: syntax
        - at: final String text
          kind: syntax

  - id: final-parameter-of-typedef
    title: No parameter of an old-style typedef is final
    rules: [no-other-declaring-parameters]
    source: |
      typedef void Plain(int value);
      void main() {}
      typedef void Listener(final int value);
    expect:
      diagnostics:
        - at: final int value
          kind: syntax

  - id: final-variables-remain
    title: Locals, loop variables and pattern variables may still be var and final
    rules: [no-other-declaring-parameters]
    control: It shows what the feature leaves alone.
    source: |
      void main() {
        for (final int step in [1]) print(step);
        if ((2, 3) case (final int a, var b)) print(a + b);
      }
    expect:
      stdout: |
        1
        5
    desugared: |
      void main() {
        for (final int step in [1]) print(step);
        if ((2, 3) case (final int a, var b)) print(a + b);
      }
