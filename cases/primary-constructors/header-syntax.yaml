# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: header-forms
    title: A header may have const, type parameters, a constructor name and every clause
    rules: [header]
    source: |
      class Base;
      mixin Mark;
      class Bare();
      class Unnamed.new(int n);
      class const Fixed._();
      abstract base class Whole<T extends num>.of(T first, [T? second]) extends Base with Mark implements Pattern;
      void main() => print([Bare(), Unnamed(1), const Fixed._(), <Whole<int>>[] is List<Mark>]);
    expect:
      stdout: |
        [Instance of 'Bare', Instance of 'Unnamed', Instance of 'Fixed', true]
    desugared: |
      class Base {}
      mixin Mark {}
      class Bare { Bare(); }
      class Unnamed { Unnamed.new(int n); }
      class Fixed { const Fixed._(); }
      abstract base class Whole<T extends num> extends Base with Mark implements Pattern { Whole.of(T first, [T? second]); }
      void main() => print([Bare(), Unnamed(1), const Fixed._(), <Whole<int>>[] is List<Mark>]);

  - id: parameter-list-forms
    title: The list takes required, optional and named parameters, metadata and trailing commas
    rules: [parameter-syntax]
    source: |
      const doc = 'doc';
      class Line(@doc var int from, final int to,);
      class Dash(final int size, [@doc var int gap = 1, final int? cap,]);
      class Dot(int scale, {@doc required final int x, required covariant var num y, var int z = 3,});
      void main() {
        var dot = Dot(0, y: 2, x: 1);
        print([Line(1, 2).to, Dash(5).gap, Dash(5).cap, dot.x, dot.y, dot.z]);
      }
    expect:
      stdout: |
        [2, 1, null, 1, 2, 3]
    desugared: |
      class Line { int from; final int to; Line(this.from, this.to); }
      class Dash { final int size; int gap; final int? cap; Dash(this.size, [this.gap = 1, this.cap]); }
      class Dot { final int x; covariant num y; int z; Dot(int scale, {required this.x, required this.y, this.z = 3}); }
      void main() {
        var dot = Dot(0, y: 2, x: 1);
        print([Line(1, 2).to, Dash(5).gap, Dash(5).cap, dot.x, dot.y, dot.z]);
      }

  - id: types-after-var
    title: var and final may be followed by a record, function, generic, nullable or prefixed type
    rules: [parameter-syntax]
    source: |
      import 'dart:math' as math;
      class Bag(var (int, {bool on}) pair, final void Function(int)? sink, var List<List<int>> rows, var math.Point<int>? at);
      void main() {
        var bag = Bag((1, on: true), print, [[2]], null);
        bag.sink!(bag.pair.$1 + bag.rows[0][0]);
        print(bag.at?.x);
      }
    expect:
      stdout: |
        3
        null
    desugared: |
      import 'dart:math' as math;
      class Bag {
        (int, {bool on}) pair; final void Function(int)? sink; List<List<int>> rows; math.Point<int>? at;
        Bag(this.pair, this.sink, this.rows, this.at);
      }
      void main() {
        var bag = Bag((1, on: true), print, [[2]], null);
        bag.sink!(bag.pair.$1 + bag.rows[0][0]);
        print(bag.at?.x);
      }

  - id: function-style-parameters
    title: 'A declaring parameter may be written like a function: generic, nullable or with no return type'
    rules: [parameter-syntax, declaring-parameters]
    source: |
      class Hooks(var int twice(int n), final T pick<T>(T a, T b), {var done()?});
      void main() {
        var hooks = Hooks((n) => n * 2, <T>(T a, T b) => b);
        hooks.done ??= () => 'done';
        print([hooks.twice(4), hooks.pick('a', 'b'), hooks.done!()]);
      }
    expect:
      stdout: |
        [8, b, done]
    desugared: |
      class Hooks {
        int Function(int) twice; final T Function<T>(T, T) pick; Function()? done;
        Hooks(this.twice, this.pick, {this.done});
      }
      void main() {
        var hooks = Hooks((n) => n * 2, <T>(T a, T b) => b);
        hooks.done ??= () => 'done';
        print([hooks.twice(4), hooks.pick('a', 'b'), hooks.done!()]);
      }

  - id: contextual-words-as-names
    title: Built-in and contextual words can name the constructor and its parameters
    rules: [parameter-syntax, header]
    source: |
      class Entry.factory(final int required, var int covariant, {required final int late, var on = 4});
      void main() {
        var entry = Entry.factory(1, 2, late: 3);
        print([entry.required, entry.covariant, entry.late, entry.on]);
      }
    expect:
      stdout: |
        [1, 2, 3, 4]
    desugared: |
      class Entry {
        final int required; int covariant; final int late; int on;
        Entry.factory(this.required, this.covariant, {required this.late, this.on = 4});
      }
      void main() {
        var entry = Entry.factory(1, 2, late: 3);
        print([entry.required, entry.covariant, entry.late, entry.on]);
      }

  - id: const-before-class
    title: const stands before the name, not before class
    rules: [header]
    source: |
      class const Point(final int x);
      void main() {}
      const class Size(final int area) {}
    expect:
      diagnostics:
        - at: const class
          kind: syntax

  - id: const-without-parameters
    title: const in a class header needs a parameter list
    rules: [header]
    source: |
      class const Point();
      void main() {}
      class const Size {}
    expect:
      diagnostics:
        - at: const Size
          kind: syntax

  - id: const-enum-without-parameters
    title: const in an enum header needs a parameter list too
    rules: [header, enums]
    source: |
      enum const Tone() { low }
      void main() {}
      enum const Shade { dark }
    expect:
      diagnostics:
        - at: const Shade
          kind: syntax

  - id: constructor-name-without-parameters
    title: A constructor name in a header needs a parameter list
    rules: [header]
    source: |
      class Point.origin();
      void main() {}
      class Size.empty {}
    expect:
      diagnostics:
        - at: Size.empty
          kind: syntax

  - id: dot-without-name
    title: The dot in a header is followed by an identifier or new
    rules: [header]
    source: |
      class Point.new(int x);
      void main() {}
      class Size.(int area) {}
    expect:
      diagnostics:
        - at: Size.(int area)
          kind: syntax

  - id: reserved-constructor-name
    title: A reserved word cannot name a primary constructor
    rules: [header]
    source: |
      class Point.preset(int x);
      void main() {}
      class Size.default(int area) {}
    expect:
      diagnostics:
        - at: Size.default
          kind: syntax

  - id: type-parameters-after-name
    title: Type parameters come before the constructor's name
    rules: [header]
    source: |
      class Box<T>.of(final T item);
      void main() {}
      class Bag.of<T>(int size) {}
    expect:
      diagnostics:
        - at: Bag.of<T>
          kind: syntax

  - id: parameters-after-clause
    title: The parameter list comes before extends
    rules: [header]
    source: |
      class Shape();
      void main() {}
      class Square extends Shape (int side) {}
    expect:
      diagnostics:
        - at: Square extends Shape (int side)
          kind: syntax

  - id: two-parameter-lists
    title: A header has one parameter list
    rules: [header]
    source: |
      class Point(int x, int y);
      void main() {}
      class Size(int wide)(int high) {}
    expect:
      diagnostics:
        - at: Size(int wide)(int high)
          kind: syntax

  - id: initializers-in-header
    title: An initializer list cannot follow the header's parameters
    rules: [header, body-part]
    source: |
      class Shape(int sides);
      void main() {}
      class Square(int side) : assert(side > 0) {}
    expect:
      diagnostics:
        - at: 'Square(int side) : assert(side > 0)'
          kind: syntax

  - id: mixin-has-no-primary-constructor
    title: A mixin has no primary constructor
    rules: [header]
    source: |
      mixin class Plain();
      void main() {}
      mixin Counting(var int count) {}
    expect:
      diagnostics:
        - at: Counting(var int count)
          kind: syntax

  - id: extension-has-no-primary-constructor
    title: An extension has no primary constructor
    rules: [header]
    source: |
      extension Plain on int;
      void main() {}
      extension Scaled(int factor) on int {}
    expect:
      diagnostics:
        - at: Scaled(int factor)
          kind: syntax

  - id: mixin-application-has-no-primary-constructor
    title: A mixin application has no primary constructor
    rules: [header]
    source: |
      class Shape(int sides);
      mixin Mark {}
      void main() {}
      class Marked(int sides) = Shape with Mark;
    expect:
      diagnostics:
        - at: Marked(int sides)
          kind: syntax

  - id: metadata-inside-header
    title: Metadata cannot stand between class and the name
    rules: [header]
    source: |
      @Deprecated('soon') class Point(int x);
      void main() {}
      class @deprecated Size(int area);
    expect:
      diagnostics:
        - at: '@deprecated Size'
          kind: syntax

  - id: const-mixin-application
    title: A mixin application cannot be const
    rules: [header]
    source: |
      class const Shape();
      mixin Mark {}
      void main() {}
      class const Marked = Shape with Mark;
    expect:
      diagnostics:
        - at: const Marked
          kind: syntax

  - id: var-and-final
    title: A parameter cannot be both var and final
    rules: [parameter-syntax]
    source: |
      class Point(var int x, final int y);
      void main() {}
      class Size(final var area);
    expect:
      diagnostics:
        - at: final var area
          kind: syntax

  - id: late-parameter
    title: A declaring parameter cannot be late
    rules: [parameter-syntax]
    source: |
      class Point(final int x);
      void main() {}
      class Size(late final int area);
    expect:
      diagnostics:
        - at: late final int area
          kind: syntax

  - id: other-field-modifiers
    title: A parameter cannot be static, const or external
    rules: [parameter-syntax]
    source: |
      class Point(final int x);
      class A(static var int count);
      class B(const int limit);
      class C(external var int handle);
      void main() {}
    expect:
      diagnostics:
        - at: static var int count
          kind: syntax
        - at: const int limit
          kind: syntax
        - at: external var int handle
          kind: syntax

  - id: modifier-order
    title: var and final come after required and covariant
    rules: [parameter-syntax]
    source: |
      class Point({required covariant var num x});
      class A({final required int x});
      class B(var covariant num x);
      void main() {}
    expect:
      diagnostics:
        - at: final required
          kind: syntax
        - at: var covariant
          kind: syntax

  - id: modifier-after-type
    title: var comes before the type
    rules: [parameter-syntax]
    source: |
      class Point(var int x);
      void main() {}
      class Size(int var area);
    expect:
      diagnostics:
        - at: int var area
          kind: syntax

  - id: modifier-without-name
    title: var needs a name after it
    rules: [parameter-syntax]
    source: |
      class Point(var x);
      void main() {}
      class Size(var);
    expect:
      diagnostics:
        - at: Size(var)
          kind: syntax

  - id: declaring-initializing-formal
    title: An initializing formal cannot be final as well
    rules: [parameter-syntax]
    source: |
      class Point(this.x) { int x; }
      void main() {}
      class Size(final this.area) { final int area; }
    expect:
      diagnostics:
        - at: final this.area
          kind: syntax

  - id: declaring-super-parameter
    title: A super parameter cannot declare a field
    rules: [parameter-syntax]
    source: |
      class Shape(int sides);
      void main() {}
      class Polygon(final super.sides) extends Shape;
    expect:
      diagnostics:
        - at: final super.sides
          kind: syntax

  - id: initializing-formal-without-name
    title: this and a dot need a name after them, and final does not change that
    rules: [parameter-syntax]
    bugs: [dart-lang/sdk#63529]
    source: |
      class Point(final int x);
      void main() {}
      class Label(final String this.);
    expect:
      diagnostics:
        - at: final String this.
          kind: syntax

  - id: required-positional
    title: Only a named parameter can be required
    rules: [parameter-syntax]
    source: |
      class Point({required var int x});
      void main() {}
      class Size(required var int area);
    expect:
      diagnostics:
        - at: required var int area
          kind: syntax

  - id: default-of-mandatory-parameter
    title: A mandatory positional parameter has no default, though a field could have an initializer
    rules: [parameter-syntax]
    source: |
      class Point([var int x = 0]);
      void main() {}
      class Size(var int area = 0);
    expect:
      diagnostics:
        - at: var int area = 0
          kind: syntax

  - id: required-with-default
    title: A required named parameter has no default value
    rules: [parameter-syntax]
    source: |
      class Point({required var int x, var int y = 0});
      void main() {}
      class Size({required var int area = 0});
    expect:
      diagnostics:
        - at: required var int area = 0
          kind: [syntax, invalid-constructor, not-initialized]

  - id: optional-and-named
    title: A list cannot have both optional positional and named parameters
    rules: [parameter-syntax]
    source: |
      class Point(var int x, [var int y = 0]);
      void main() {}
      class Size([var int wide = 0], {var int high = 0});
    expect:
      diagnostics:
        - at: '[var int wide = 0], {var int high = 0}'
          kind: syntax

  - id: empty-optional-group
    title: The braces of named parameters cannot be empty
    rules: [parameter-syntax]
    source: |
      class Point();
      void main() {}
      class Size({});
    expect:
      diagnostics:
        - at: Size({})
          kind: syntax

  - id: modifier-in-nested-parameter
    title: The parameters of a function-style parameter cannot declare fields
    rules: [parameter-syntax, no-other-declaring-parameters]
    source: |
      class Point(var void moved(int by));
      void main() {}
      class Size(void resized(final int by));
    expect:
      diagnostics:
        - at: final int by
          kind: syntax
