# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: object-pattern-members
    title: An object pattern reads declared, inherited and unveiled getters and tears off methods
    rules: [patterns]
    source: |
      extension type Text(String raw) { String get loud => raw.toUpperCase(); }
      extension type Word(String raw) implements Text, String {
        bool get isShort => length < 4;
        String twice() => raw * 2;
      }
      void main() {
        Object thing = 'hi';
        if (thing case Word(isShort: true, :var loud, :var length, :var twice)) {
          print('$loud $length ${twice()}');
        }
      }
    expect:
      stdout: |
        HI 2 hihi

  - id: object-pattern-infers-arguments
    title: An object pattern takes its type arguments from the matched type, or as written
    rules: [patterns, static-type-arguments]
    source: |
      extension type Box<T>(T item) { Type get held => T; }
      typedef NumberBox = Box<num>;
      void main() {
        var box = Box(1);
        var Box(held: inferred, :item) = box;
        var NumberBox(held: aliased) = box;
        print('$inferred $aliased ${item.isOdd}');
        if (box case Box<Object>(:var held)) print(held);
      }
    expect:
      stdout: |
        int num true
        Object

  - id: same-getter-name-in-two-types
    title: Cases of one switch that read getters of one name from different types each get their own
    rules: [patterns]
    source: |
      extension type Celsius(int degrees) { bool get isHot => degrees > 30; }
      extension type Fahrenheit(int degrees) { bool get isHot => degrees > 86; }
      String judge(int degrees) => switch (degrees) {
        Fahrenheit(isHot: true) => 'hot in both',
        Celsius(isHot: true) => 'hot in Celsius',
        _ => 'mild',
      };
      void main() => print([judge(90), judge(40), judge(10)]);
    expect:
      stdout: |
        [hot in both, hot in Celsius, mild]

  - id: relational-pattern
    title: A relational pattern uses the extension type's operator
    rules: [patterns]
    source: |
      extension type const Rank(int place) {
        bool operator >(Rank other) => place < other.place;
      }
      const third = Rank(3);
      String judge(Rank rank) => switch (rank) { > third => 'better', == third => 'same', _ => 'worse' };
      void main() => print([judge(Rank(1)), judge(Rank(3)), judge(Rank(9))]);
    expect:
      stdout: |
        [better, same, worse]

  - id: list-pattern-ignores-redeclarations
    title: A list pattern uses the members of List, not redeclared ones
    rules: [patterns]
    bugs: [dart-lang/sdk#63315]
    source: |
      extension type Masked(List<int> items) implements List<int> {
        String operator [](int at) => '*';
        int get length => 0;
      }
      void main() {
        var masked = Masked([1, 2]);
        if (masked case [var first, var second]) print(first + second);
        print('${masked[0]} ${masked.length}');
      }
    expect:
      stdout: |
        3
        * 0

  - id: map-pattern-ignores-redeclarations
    title: A map pattern uses the members of Map, not redeclared ones
    rules: [patterns]
    bugs: [dart-lang/sdk#63315]
    source: |
      extension type Settings(Map<String, int> values) implements Map<String, int> {
        int operator [](String key) => -1;
        bool containsKey(Object? key) => false;
      }
      void main() {
        var settings = Settings({'depth': 4});
        if (settings case {'depth': var depth}) print(depth);
        print(settings['depth']);
      }
    expect:
      stdout: |
        4
        -1

  - id: refutable-patterns-see-through
    title: A refutable record or list pattern matches the representation, but a declaration cannot use one
    rules: [patterns]
    source: |
      extension type Point((int, int) xy) {}
      extension type Row(List<int> cells) {}
      void use(Point point, Row row) {
        if (point case (int x, int y)) print(x + y);
        if (row case [int only]) print(only);
        var (x, y) = point;
        var [first] = row;
      }
      void main() {}
    expect:
      diagnostics:
        - at: var (x, y) = point
          kind: [type-mismatch, invalid-pattern]
        - at: var [first] = row
          kind: [type-mismatch, invalid-pattern]

  - id: statement-must-be-exhaustive
    title: A switch statement has to cover an extension type over a bool, an enum or a record of them
    rules: [exhaustiveness]
    source: |
      enum Tone { low, high }
      extension type Flag(bool? on) {}
      extension type Pair<A, B>((A, B) both) {}
      void use(Flag flag, Pair<Tone, Flag> closed, Pair<String, bool> open) {
        switch (flag) { case true || false: }
        switch (closed) { case (Tone.low, _): }
        switch (open) { case ('a', true): }
      }
      void main() {}
    expect:
      diagnostics:
        - at: switch (flag)
          kind: non-exhaustive
        - at: switch (closed)
          kind: non-exhaustive

  - id: exhaustive-statement-ends-flow
    title: An exhaustive switch statement over an extension type needs no return after it
    rules: [exhaustiveness]
    source: |
      enum Tone { low, high }
      extension type Pitch(Tone tone) {}
      extension type Note(Pitch pitch) {}
      String name(Note note) {
        switch (note) {
          case Tone.low: return 'bass';
          case Tone.high: return 'treble';
        }
      }
      void main() => print(name(Note(Pitch(Tone.high))));
    expect:
      stdout: |
        treble

  - id: patterns-cover-sealed-subtypes
    title: A pattern of an extension type covers its representation's part of a sealed class, and adds no part
    rules: [exhaustiveness]
    source: |
      sealed class Shape {}
      class Round extends Shape {}
      class Square extends Shape {}
      extension type Wheel(Round round) {}
      extension type Tile(Square square) implements Shape {}
      int whole(Shape shape) => switch (shape) { Wheel() => 1, Tile _ => 2 };
      int plain(Shape shape) => switch (shape) { Round() => 1, Square() => 2 };
      int half(Shape shape) => switch (shape) { Tile() => 2 };
      void main() {}
    expect:
      diagnostics:
        - at: switch (shape) { Tile() => 2 }
          kind: non-exhaustive

  - id: exhaustive-through-fields
    title: The representation and getters of an extension type, and fields that have one, are split like any field
    rules: [exhaustiveness]
    source: |
      extension type Flag(bool on) { bool get off => !on; }
      class Lamp {
        final Flag power;
        Lamp(this.power);
      }
      String byGetter(Flag flag) => switch (flag) { Flag(off: true) => 'off', Flag(off: false) => 'on' };
      String byField(Lamp lamp) => switch (lamp) { Lamp(power: true) => 'lit', Lamp(power: false) => 'dark' };
      void main() => print('${byGetter(Flag(true))} ${byField(Lamp(Flag(false)))}');
    expect:
      stdout: |
        on dark

  - id: exhaustive-over-lists
    title: List patterns exhaust an extension type over a list as they do the list
    rules: [exhaustiveness]
    source: |
      extension type Bits(List<bool> bits) {}
      extension type OpenBits(List<bool> bits) implements List<bool> {}
      int closed(Bits bits) => switch (bits) { [] => 0, [_, ...] => 1 };
      int open(OpenBits bits) => switch (bits) { [] => 0, [true, ...] => 1, [false, ...] => 2 };
      int gap(OpenBits other) => switch (other) { [] => 0, [true, ...] => 1 };
      void main() {}
    expect:
      diagnostics:
        - at: switch (other)
          kind: non-exhaustive

  - id: collection-patterns-on-bounded-variable
    title: A list or map pattern takes its element type from a type variable that is bounded by an extension type
    rules: [patterns, subtyping]
    source: |
      extension type Row(List<int> cells) implements List<int> {}
      extension type Index(Map<int, String> names) implements Map<int, String> {}
      Type typeOf<T>(T value) => T;
      void show<R extends Row, I extends Index>(R row, I index) {
        if (row case [var cell]) print(typeOf(cell));
        if (index case {0: var name}) print(typeOf(name));
      }
      void main() => show(Row([1]), Index({0: 'first'}));
    expect:
      stdout: |
        int
        String

  - id: pattern-loop-over-promoted-variable
    title: A pattern for-in loop accepts a type variable that is promoted to an iterable extension type
    rules: [subtyping]
    source: |
      extension type Points(List<(int, int)> all) implements Iterable<(int, int)> {}
      void show<X>(X value) {
        if (value is Points) {
          for (final (x, y) in value) print(x + y);
        }
      }
      void main() => show([(1, 2)]);
    expect:
      stdout: 3

  - id: list-pattern-on-bounded-variable
    title: A list pattern in a declaration takes its element type from a type variable's bound
    rules: [patterns, subtyping]
    source: |
      extension type Id(int value) {}
      Type typeOf<T>(T value) => T;
      void show<L extends List<Id>>(L ids) {
        var [first] = ids;
        print(typeOf(first));
      }
      void main() => show([Id(1)]);
    expect:
      stdout: int

  - id: map-pattern-on-bounded-variable
    title: A map pattern takes its value type from a type variable's bound
    rules: [patterns, subtyping]
    source: |
      extension type Id(int value) {}
      Type typeOf<T>(T value) => T;
      void show<M extends Map<int, Id>>(M ids) {
        if (ids case {0: var first}) print(typeOf(first));
      }
      void main() => show({0: Id(1)});
    expect:
      stdout: int

  - id: map-pattern-after-cast
    title: A value that is cast to an extension type in parentheses can be matched by a map pattern
    rules: [patterns]
    disputed:
      text: >-
        The grammar allows any expression before `case`. The parser that Dart's front ends share rejects parentheses before a map pattern.
      url: https://github.com/dart-lang/language/blob/main/accepted/3.0/patterns/feature-specification.md#if-case-statement-and-element
    source: |
      extension type Index(Map<int, String> names) implements Map<int, String> {}
      void main() {
        Object stored = {0: 'first'};
        if ((stored as Index) case {0: var name}) print(name);
      }
    expect:
      stdout: first

  - id: cast-keeps-representation-pattern
    title: A cast pattern is not exhaustive if its subpattern accepts only some representations
    rules: [exhaustiveness]
    source: |
      extension type Switch(bool isOn) {}
      int both(bool b) => switch (b) { Switch(isOn: _) as bool => 1 };
      int onlyOff(bool b) => switch (b) { Switch(isOn: false) as bool => 1 };
      void main() {}
    expect:
      diagnostics:
        - at: int onlyOff
          kind: non-exhaustive

  - id: rest-patterns-both-count
    title: Of two list patterns joined by &&, the rest pattern of the second limits what is matched too
    rules: [exhaustiveness]
    source: |
      extension type Row(List<int> cells) implements List<int> {}
      int any(Row row) => switch (row) { [...] && [...var all] => all.length };
      int onlyEmpty(Row row) => switch (row) { [...] && [...[]] => 0 };
      void main() {}
    expect:
      diagnostics:
        - at: int onlyEmpty
          kind: non-exhaustive

  - id: nullable-list-bound-is-exhausted
    title: A type variable whose bound is a nullable list is exhausted by null and the list type
    rules: [exhaustiveness]
    disputed:
      text: >-
        Each value of the type variable is null or a list. The check that Dart's front ends share finds the switch not exhaustive.
      url: https://github.com/dart-lang/language/blob/main/accepted/3.0/patterns/exhaustiveness.md
    source: |
      extension type Id(int value) {}
      int count<L extends List<Id>?>(L ids) => switch (ids) { null => -1, List<Id> all => all.length };
      void main() => print([count(null), count([Id(7)])]);
    expect:
      stdout: '[-1, 1]'
