# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: var-and-final-fields
    title: A var parameter gives a field that every form of assignment can change
    rules: [declaring-parameters]
    source: |
      class Score(final String player, var int points, [var List<int>? rounds]);
      void main() {
        var score = Score('Ada', 1)..points += 2;
        Score? maybe = [score].first;
        maybe?.points++;
        (score.rounds ??= []).add(score.points);
        var Score(:player, :rounds) = score;
        print('$player ${score.points} $rounds');
      }
    expect:
      stdout: |
        Ada 4 [4]
    desugared: |
      class Score {
        final String player; int points; List<int>? rounds;
        Score(this.player, this.points, [this.rounds]);
      }
      void main() {
        var score = Score('Ada', 1)..points += 2;
        Score? maybe = [score].first;
        maybe?.points++;
        (score.rounds ??= []).add(score.points);
        var Score(:player, :rounds) = score;
        print('$player ${score.points} $rounds');
      }

  - id: final-field-has-no-setter
    title: A final parameter gives a field with no setter, in the body part too
    rules: [declaring-parameters]
    source: |
      class Score(final int points, {final String? note}) {
        this { points = 0; }
        void bump() { this.points++; }
      }
      void main() {
        Score(1).note ??= 'none';
      }
    expect:
      diagnostics:
        - at: points = 0
          kind: [not-assignable, undefined-member]
        - at: this.points++
          kind: [not-assignable, undefined-member]
        - at: Score(1).note ??= 'none'
          kind: [not-assignable, undefined-member]

  - id: plain-parameter-is-no-field
    title: A parameter without var or final declares no field, in a constant class or an enum either
    rules: [plain-parameters]
    source: |
      class Plain(int size);
      class const Fixed(int size);
      enum Tone(int size) { low(1) }
      void main() {
        print(Plain(1).size);
        print(const Fixed(1).size);
        print(Tone.low.size);
      }
    expect:
      diagnostics:
        - at: Plain(1).size
          kind: undefined-member
        - at: const Fixed(1).size
          kind: undefined-member
        - at: Tone.low.size
          kind: undefined-member

  - id: arguments-are-checked
    title: Calls are checked against the header's parameters
    rules: [declaring-parameters]
    source: |
      class Point(var int x, {required final int y});
      void main() {
        Point('far', y: 1);
        Point(1);
        Point(1, y: 2, z: 3);
      }
    expect:
      diagnostics:
        - at: "Point('far', y: 1)"
          kind: type-mismatch
        - at: Point(1);
          kind: argument-mismatch
        - at: 'Point(1, y: 2, z: 3)'
          kind: argument-mismatch

  - id: optional-parameter-needs-a-value
    title: An optional parameter that cannot be null needs a default value
    rules: [declaring-parameters]
    source: |
      class Fine([var int? a, final b]);
      class Positional([var int size]);
      class Named<T>({final T item});
      void main() {}
    expect:
      diagnostics:
        - at: var int size
          kind: not-initialized
        - at: final T item
          kind: not-initialized

  - id: default-value-is-checked
    title: A default value is constant and has the parameter's type
    rules: [declaring-parameters]
    source: |
      int next() => 1;
      class Counter([var int start = next()]);
      class Label({final String text = 0});
      void main() {}
    expect:
      diagnostics:
        - at: next()]
          kind: not-constant
        - at: '0'
          kind: type-mismatch

  - id: generic-class
    title: Type arguments are inferred from declaring parameters, and a field's setter checks them
    rules: [declaring-parameters]
    source: |
      class Cell<T extends Object>(var T value, {final List<T> history = const []});
      void main() {
        Cell<num> cell = Cell<int>(1);
        print('${Cell(2.5).runtimeType} ${Cell(1, history: [2.5]).runtimeType} ${cell.history.runtimeType}');
        cell.value = 0.5;
      }
    expect:
      stdout: |
        Cell<double> Cell<num> List<Never>
      throws:
        type: TypeError
    desugared: |
      class Cell<T extends Object> {
        T value; final List<T> history;
        Cell(this.value, {this.history = const []});
      }
      void main() {
        Cell<num> cell = Cell<int>(1);
        print('${Cell(2.5).runtimeType} ${Cell(1, history: [2.5]).runtimeType} ${cell.history.runtimeType}');
        cell.value = 0.5;
      }

  - id: fields-implement-and-override
    title: A declared field implements an abstract accessor, and overrides an inherited field or a mixin's getter
    rules: [declaring-parameters]
    source: |
      abstract class Named { abstract String name; }
      class Base { final int size = 0; }
      mixin Colored { String get color => 'none'; }
      class Toy(@override var String name, final int size, final String color) extends Base with Colored implements Named {
        String get hidden => '${super.size} ${super.color}';
      }
      void main() {
        var toy = Toy('top', 3, 'red');
        print('${(toy as Named).name} ${(toy as Base).size} ${toy.color} ${toy.hidden}');
      }
    expect:
      stdout: |
        top 3 red 0 none
    desugared: |
      abstract class Named { abstract String name; }
      class Base { final int size = 0; }
      mixin Colored { String get color => 'none'; }
      class Toy extends Base with Colored implements Named {
        String name; final int size; final String color;
        Toy(this.name, this.size, this.color);
        String get hidden => '${super.size} ${super.color}';
      }
      void main() {
        var toy = Toy('top', 3, 'red');
        print('${(toy as Named).name} ${(toy as Base).size} ${toy.color} ${toy.hidden}');
      }

  - id: fields-are-checked-as-overrides
    title: A declared field has to be a correct override, of a getter and of a setter
    rules: [declaring-parameters]
    source: |
      abstract class Sized { int get size; set limit(num most); }
      abstract class Loose(final num size) implements Sized;
      abstract class Tight(var int limit) implements Sized;
      void main() {}
    expect:
      diagnostics:
        - at: final num size
          kind: invalid-override
        - at: var int limit
          kind: invalid-override

  - id: final-field-owes-the-setter
    title: A final parameter does not implement a setter, and a plain one nothing
    rules: [declaring-parameters]
    source: |
      abstract class Named { abstract String name; }
      class Fixed(final String name) implements Named;
      class Forgetful(String name) implements Named;
      void main() {}
    expect:
      diagnostics:
        - at: Fixed
          kind: missing-implementation
        - at: Forgetful
          kind: missing-implementation

  - id: field-clashes-with-members
    title: A declared field clashes with a field, a method or a setter in the body
    rules: [declaring-parameters]
    source: |
      class A(final int size) {
        int size = 0;
      }
      class B(final int area) {
        void area() {}
      }
      class C(var int depth) {
        set depth(int next) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [final int size, int size = 0]
          kind: name-clash
        - at: [final int area, void area()]
          kind: name-clash
        - at: [var int depth, set depth]
          kind: name-clash

  - id: members-beside-parameters
    title: A setter may pair with a final parameter, and any member may be named like a plain one
    rules: [declaring-parameters, plain-parameters]
    source: |
      class Dial(final int level, int step) {
        set level(int next) => print('$level to $next');
        final int stride = step;
        String step() => 'by $stride';
      }
      void main() => print((Dial(1, 5)..level += 1).step());
    expect:
      stdout: |
        1 to 2
        by 5
    desugared: |
      class Dial {
        final int level;
        set level(int next) => print('$level to $next');
        final int stride;
        Dial(this.level, int step) : stride = step;
        String step() => 'by $stride';
      }
      void main() => print((Dial(1, 5)..level += 1).step());

  - id: duplicate-parameters
    title: Two parameters cannot share a name, declaring or not
    rules: [declaring-parameters]
    source: |
      class Both(var int x, final int x);
      class One(int y, {var int y = 0});
      void main() {}
    expect:
      diagnostics:
        - at: var int x, final int x
          kind: name-clash
        - at: int y, {var int y = 0}
          kind: name-clash

  - id: field-named-like-class-or-type-parameter
    title: A declared field cannot be named like its class or a type parameter
    rules: [declaring-parameters]
    source: |
      class Fine(int Fine);
      class Size(final int Size);
      class Box<Item>(final int Item);
      void main() {}
    expect:
      diagnostics:
        - at: final int Size
          kind: [syntax, name-clash]
        - at: final int Item
          kind: name-clash

  - id: field-clashes-with-inherited-method
    title: A declared field cannot be named like an inherited method
    rules: [declaring-parameters]
    source: |
      class Shape { void draw() {} }
      class Square(final bool draw) extends Shape;
      void main() {}
    expect:
      diagnostics:
        - at: final bool draw
          kind: [name-clash, invalid-override]

  - id: private-field-promotes
    title: A private final parameter gives a field that is promoted, and a var one does not
    rules: [declaring-parameters]
    source: |
      class Note(final String? _text, var int? _size) {
        int get length => _text != null ? _text.length : 0;
        bool get isOdd => _size != null && _size.isOdd;
      }
      void main() {}
    expect:
      diagnostics:
        - at: _size.isOdd
          kind: nullable-receiver

  - id: wildcard-parameters
    title: Plain parameters named _ may repeat, and a declaring one gives a field of that name
    rules: [declaring-parameters, plain-parameters, body-scope]
    bugs: [dart-lang/sdk#62739]
    source: |
      class Tally(int _, var int _, String _) {
        this { _ += 10; }
        int get count => _;
      }
      void main() => print(Tally(1, 2, 'three').count);
    expect:
      stdout: |
        12
    desugared: |
      class Tally {
        int _;
        Tally(int first, this._, String last) { _ += 10; }
        int get count => _;
      }
      void main() => print(Tally(1, 2, 'three').count);

  - id: wildcard-is-not-in-initializer-scope
    title: A declaring parameter named _ binds no variable, so an initializer finds the field
    rules: [initializer-scope]
    source: |
      class Tally(final int _) {
        final int twice = _ * 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: _ * 2
          kind: [no-this, undefined-name]

  - id: initializing-formals
    title: An initializing formal fills a field of the body, late or not, and takes its type
    rules: [plain-parameters]
    source: |
      class Job(this.id, {this.owner = 'none', int this.weight = 1}) {
        final int id;
        late String owner;
        num weight;
        final bool isOdd = id.isOdd && weight.isOdd;
      }
      void main() {
        var job = Job(3)..weight = 0.5;
        print([job.id, job.owner, job.weight, job.isOdd]);
      }
    expect:
      stdout: |
        [3, none, 0.5, true]
    desugared: |
      class Job {
        final int id;
        late String owner;
        num weight;
        final bool isOdd;
        Job(this.id, {this.owner = 'none', int this.weight = 1}) : isOdd = id.isOdd && weight.isOdd;
      }
      void main() {
        var job = Job(3)..weight = 0.5;
        print([job.id, job.owner, job.weight, job.isOdd]);
      }

  - id: initializing-formal-needs-a-field
    title: An initializing formal declares no field, and cannot fill an inherited one
    rules: [plain-parameters]
    source: |
      class Shape(var int sides);
      class Loose(this.size);
      class Square(super.n, this.sides) extends Shape;
      void main() {}
    expect:
      diagnostics:
        - at: this.size
          kind: [undefined-member, invalid-constructor]
        - at: this.sides
          kind: [undefined-member, invalid-constructor]

  - id: super-parameters
    title: >-
      Super parameters take their types and defaults from a primary constructor, and go to the one that the body part
      names
    rules: [plain-parameters]
    source: |
      class Shape<T>.of(final T id, {final sides = 3});
      class Tile(super.id, {super.sides}) extends Shape<String> {
        final String label = '${id.toUpperCase()}${sides.isOdd}';
        this : super.of();
      }
      void main() => print('${Tile('a').label} ${Tile('b', sides: 4).sides}');
    expect:
      stdout: |
        Atrue 4
    desugared: |
      class Shape<T> { final T id; final int sides; Shape.of(this.id, {this.sides = 3}); }
      class Tile extends Shape<String> {
        final String label;
        Tile(super.id, {super.sides}) : label = '${id.toUpperCase()}${sides.isOdd}', super.of();
      }
      void main() => print('${Tile('a').label} ${Tile('b', sides: 4).sides}');

  - id: super-constructor-is-checked
    title: The implicit super call has to exist and get its arguments, even with a declared field of the same name
    rules: [plain-parameters]
    source: |
      class Shape(final int sides);
      class Named.only();
      class Square(final int sides) extends Shape;
      class Heir() extends Named;
      void main() {}
    expect:
      diagnostics:
        - at: Square(final int sides)
          kind: [argument-mismatch, invalid-constructor, undefined-member]
        - at: Heir()
          kind: [undefined-member, invalid-constructor]

  - id: covariant-field
    title: covariant var narrows an inherited setter, which then checks its value
    rules: [covariant]
    source: |
      class Pen { num width = 0; }
      class Pixel(covariant var int width) extends Pen;
      void main() {
        Pen pen = Pixel(1)..width = 2;
        print(pen.width);
        pen.width = 0.5;
      }
    expect:
      stdout: |
        2
      throws:
        type: TypeError
    desugared: |
      class Pen { num width = 0; }
      class Pixel extends Pen { covariant int width; Pixel(this.width); }
      void main() {
        Pen pen = Pixel(1)..width = 2;
        print(pen.width);
        pen.width = 0.5;
      }

  - id: covariance-is-inherited
    title: A subclass may narrow a field that was declared covariant var
    rules: [covariant]
    source: |
      class Pen({covariant var Object ink = 0});
      class Marker(var String ink) extends Pen;
      void main() => print((Marker('red')..ink += 'dish').ink);
    expect:
      stdout: |
        reddish
    desugared: |
      class Pen { covariant Object ink; Pen({this.ink = 0}); }
      class Marker extends Pen { String ink; Marker(this.ink); }
      void main() => print((Marker('red')..ink += 'dish').ink);

  - id: covariant-needs-var
    title: covariant cannot stand on a final, plain, initializing or super parameter
    rules: [covariant]
    source: |
      class Pen(covariant var num width);
      class A(covariant final num a);
      class B(covariant num b);
      class C(covariant this.c) { num c; }
      class D(covariant super.width) extends Pen;
      void main() {}
    expect:
      diagnostics:
        - at: covariant final num a
          kind: [syntax, invalid-constructor]
        - at: covariant num b
          kind: [syntax, invalid-constructor]
        - at: covariant this.c
          kind: [syntax, invalid-constructor]
        - at: covariant super.width
          kind: [syntax, invalid-constructor]
