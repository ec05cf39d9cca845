# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: constructor-kinds
    title: Initializing, redirecting and factory constructors stand beside the header's
    rules: [constructors]
    source: |
      extension type Span._(int days) {
        Span(this.days);
        Span.weeks(int weeks) : days = weeks * 7;
        Span.years({int count = 1}) : this.days = count * 365;
        Span.fortnight() : this.weeks(2);
        factory Span.parse(String text) => Span(int.parse(text));
        factory Span.of(int weeks) = Span.weeks;
      }
      void main() => print([Span(1), Span.weeks(1), Span.years(), Span.fortnight(), Span.parse('5'), Span.of(3)]);
    expect:
      stdout: |
        [1, 7, 365, 14, 5, 21]

  - id: constructor-body
    title: A constructor's body sees the initialized representation and the members
    rules: [constructors, scopes]
    source: |
      extension type Log._(List<String> lines) {
        Log(String first) : lines = [first] {
          add('opened');
          this.lines.add('size ${lines.length}');
        }
        void add(String line) => lines.add(line);
      }
      void main() => print(Log('a').lines);
    expect:
      stdout: |
        [a, opened, size 2]

  - id: return-in-constructor-body
    title: A constructor that returns early still yields its representation
    rules: [constructors]
    bugs: [dart-lang/sdk#63361]
    source: |
      extension type Port._(int number) {
        Port(this.number) {
          if (number > 1023) return;
          print('reserved');
        }
      }
      void main() => print([Port(80), Port(8080)]);
    expect:
      stdout: |
        reserved
        [80, 8080]

  - id: initializer-calls-redirecting-factory
    title: The representation may be initialized by a redirecting factory of a class
    rules: [constructors]
    bugs: [dart-lang/sdk#55135]
    source: |
      abstract class Engine {
        factory Engine(int power) = Diesel;
        int get power;
      }
      class Diesel implements Engine {
        final int power;
        Diesel(this.power);
      }
      extension type Motor._(Engine engine) implements Engine {
        Motor(int power) : engine = Engine(power);
        Motor.small() : this._(Engine(1));
      }
      void main() => print('${Motor(90).power} ${Motor.small().power}');
    expect:
      stdout: |
        90 1

  - id: constructor-tear-offs
    title: Every constructor tears off as a function that returns the extension type
    rules: [constructors]
    bugs: [dart-lang/sdk#53211]
    source: |
      extension type Tag<T>(T value) {
        Tag.first(List<T> all) : value = all.first;
        factory Tag.head(List<T> all) = Tag<T>.first;
        String get shown => '<$value:$T>';
      }
      void main() {
        Tag<int> Function(int) plain = Tag.new;
        var generic = Tag.first;
        var fixed = Tag<num>.head;
        print([plain(1).shown, generic(['a']).shown, fixed([2]).shown]);
      }
    expect:
      stdout: |
        [<1:int>, <a:String>, <2:num>]

  - id: tear-offs-keep-defaults
    title: A torn-off constructor keeps its default values, through a redirecting factory too
    rules: [constructors]
    source: |
      extension type Page._(String text) {
        Page([int number = 1]) : text = 'p$number';
        Page.titled({String title = 'none'}) : text = title;
        factory Page.blank({String title}) = Page.titled;
      }
      void main() {
        var (numbered, titled, blank) = (Page.new, Page.titled, Page.blank);
        print([numbered(), titled(), blank(), Page.blank(), blank(title: 'end')]);
      }
    expect:
      stdout: |
        [p1, none, none, none, end]

  - id: constructors-through-alias-and-prefix
    title: A constructor is reached through a prefix and through an alias that fixes a type argument
    rules: [constructors, constant-constructors]
    source: |
      import 'cell.dart' as lib;
      typedef NumberCell = lib.Cell<num>;
      void main() {
        print(lib.Cell(1).type);
        print(const lib.Cell<Object>.of(1).type);
        print(new NumberCell.of(1).type);
        print([1].map(NumberCell.new).first.type);
      }
    files:
      cell.dart: |
        extension type const Cell<T>(T value) {
          const Cell.of(T value) : this(value);
          Type get type => T;
        }
    expect:
      stdout: |
        int
        Object
        num
        num

  - id: named-header-has-no-unnamed-constructor
    title: A named constructor in the header leaves no unnamed one, and a subtype inherits none
    rules: [constructors]
    source: |
      extension type Meters.of(int value) {}
      extension type Height(int value) implements Meters {}
      void main() {
        print(Meters(1));
        print(Height.of(2));
      }
    expect:
      diagnostics:
        - at: Meters(1)
          kind: undefined-member
        - at: Height.of(2)
          kind: undefined-member

  - id: header-constructor-checks-arguments
    title: The header's constructor takes one positional argument of the representation type
    rules: [constructors]
    source: |
      extension type Meters(int value) {}
      void main() {
        Meters();
        Meters(1, 2);
        Meters('far');
        Meters(Meters(3));
      }
    expect:
      diagnostics:
        - at: Meters()
          kind: argument-mismatch
        - at: Meters(1, 2)
          kind: argument-mismatch
        - at: Meters('far')
          kind: type-mismatch
        - at: Meters(Meters(3))
          kind: type-mismatch

  - id: constructor-declared-twice
    title: The body cannot declare the header's constructor again
    rules: [constructors, member-conflicts]
    source: |
      extension type Meters(int value) {
        Meters.new(this.value);
      }
      extension type Feet.of(int value) {
        factory Feet.of(int yards) => throw yards;
      }
      void main() {}
    expect:
      diagnostics:
        - at: Meters(int value)
          kind: name-clash
          optional: true
        - at: Meters.new(this.value)
          kind: name-clash
        - at: Feet.of(int value)
          kind: name-clash
          optional: true
        - at: factory Feet.of
          kind: name-clash

  - id: representation-left-uninitialized
    title: A generative constructor has to initialize the representation, even a nullable one
    rules: [constructors]
    source: |
      extension type Maybe(int? value) {
        Maybe.none();
      }
      void main() {}
    expect:
      diagnostics:
        - at: ['int? value', Maybe.none()]
          kind: not-initialized

  - id: representation-initialized-twice
    title: A constructor cannot initialize the representation twice
    rules: [constructors]
    source: |
      extension type Meters(int value) {
        Meters.twice(this.value) : value = 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: value = 2
          kind: invalid-constructor

  - id: only-own-representation-is-initialized
    title: A constructor cannot initialize the representation of a superinterface
    rules: [constructors]
    source: |
      extension type Amount(num total) {}
      extension type Cents(int count) implements Amount {
        Cents.formal(this.count, this.total);
        Cents.listed(this.count) : total = 1;
      }
      void main() {}
    expect:
      diagnostics:
        - at: this.total
          kind: [undefined-member, invalid-constructor]
        - at: total = 1
          kind: [undefined-member, invalid-constructor, syntax]

  - id: factory-redirects-to-subtype
    title: A factory may redirect to a constructor of an extension type that implements its own
    rules: [constructors]
    source: |
      extension type const Shape._(String name) {
        const factory Shape.round(int radius) = Circle;
        String get kind => 'shape $name';
      }
      extension type const Circle._(String name) implements Shape {
        const Circle(int radius) : name = 'r$radius';
        String get kind => 'circle $name';
      }
      void main() => print('${const Shape.round(2).kind}, ${Circle(3).kind}');
    expect:
      stdout: |
        shape r2, circle r3

  - id: factory-redirect-must-fit
    title: A redirecting factory's target has to accept its parameters
    rules: [constructors]
    bugs: [dart-lang/sdk#53209]
    source: |
      extension type Size(int area) {
        Size.square(int side) : area = side * side;
        factory Size.oblong(int wide, int high) = Size.square;
        factory Size.text(String area) = Size.new;
      }
      void main() {}
    expect:
      diagnostics:
        - at: factory Size.oblong(int wide, int high) = Size.square;
          kind: [type-mismatch, argument-mismatch]
        - at: Size.new
          kind: [type-mismatch, argument-mismatch]

  - id: factory-cannot-yield-representation
    title: A factory can neither return nor redirect to the representation type
    rules: [constructors]
    source: |
      class Engine {}
      extension type Motor(Engine engine) implements Engine {
        factory Motor.built() => Engine();
        factory Motor.forwarded() = Engine;
      }
      void main() {}
    expect:
      diagnostics:
        - at: => Engine()
          kind: type-mismatch
        - at: = Engine;
          kind: type-mismatch

  - id: redirection-cycle
    title: Generative constructors cannot redirect in a circle
    rules: [constructors]
    source: |
      extension type Loop(int turns) {
        Loop.again() : this.again();
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'Loop.again() : this.again()'
          kind: [cyclic-declaration, invalid-constructor]

  - id: super-initializer
    title: A constructor has no super initializer
    rules: [no-super]
    source: |
      extension type Base(int value) {}
      extension type Derived(int value) implements Base {
        Derived.plain(this.value) : super();
      }
      void main() {}
    expect:
      diagnostics:
        - at: super()
          kind: [invalid-constructor, no-this]

  - id: super-parameter
    title: A constructor has no super parameter
    rules: [no-super]
    source: |
      extension type Base(int value) {}
      extension type Derived(int value) implements Base {
        Derived.passed(this.value, super.other);
      }
      void main() {}
    expect:
      diagnostics:
        - at: super.other
          kind: [invalid-constructor, syntax]

  - id: super-expressions
    title: No member can use super, not even for a member of Object
    rules: [no-super]
    source: |
      extension type Base(int value) {
        int twice() => value * 2;
        int operator [](int at) => at;
      }
      extension type Derived(int value) implements Base {
        int twice() => super.twice();
        int get first => super[0];
        int get code => super.hashCode;
      }
      void main() {}
    expect:
      diagnostics:
        - at: super.twice()
          kind: [no-this, undefined-member]
        - at: super[0]
          kind: [no-this, undefined-member]
        - at: super.hashCode
          kind: [no-this, undefined-member]

  - id: header-needs-const
    title: Without const in the header its constructor makes no constant, though another one may
    rules: [constant-constructors]
    source: |
      extension type Meters(int value) {
        const Meters.fixed(this.value);
      }
      const good = Meters.fixed(1);
      const bad = Meters(2);
      void main() {}
    expect:
      diagnostics:
        - at: Meters(2)
          kind: not-constant

  - id: const-header-is-not-contagious
    title: const in the header does not make the other constructors constant
    rules: [constant-constructors]
    source: |
      extension type const Meters(int value) {
        Meters.zero() : this(0);
      }
      void walk([Meters far = const Meters(1)]) {}
      void rest([Meters far = const Meters.zero()]) {}
      void main() {}
    expect:
      diagnostics:
        - at: const Meters.zero()
          kind: not-constant

  - id: creation-needs-const
    title: Outside a constant context a creation without const is no constant, though it makes no new object
    rules: [constant-constructors]
    bugs: [dart-lang/sdk#54627]
    source: |
      extension type const Rank(int place) {}
      void choose([Rank best = Rank(1)]) {}
      bool isSecond(Rank rank) => switch (rank) { == Rank(2) => true, _ => false };
      bool isThird(Rank rank) => switch (rank) { == const Rank(3) => true, _ => false };
      void main() {}
    expect:
      diagnostics:
        - at: Rank(1)
          kind: not-constant
        - at: Rank(2)
          kind: not-constant

  - id: const-redirects-to-non-const
    title: A constant constructor cannot redirect to a header that is not constant
    rules: [constant-constructors]
    source: |
      extension type Meters(int value) {
        const Meters.zero() : this(0);
      }
      void main() {}
    expect:
      diagnostics:
        - at: this(0)
          kind: [not-constant, invalid-constructor]

  - id: constants-computed-by-casts
    title: A constant constructor can cast an extension type to its representation and compute with it
    rules: [constant-constructors]
    bugs: [dart-lang/sdk#53935]
    source: |
      extension type const Bits(int mask) {
        const Bits.union(Bits a, Bits b) : this((a as int) | (b as int));
        const Bits.shifted(Bits a, int by) : mask = (a as int) << by;
      }
      const flags = Bits.union(Bits.shifted(Bits(1), 3), Bits(2));
      void main() => print(flags.mask);
    expect:
      stdout: |
        10

  - id: constant-with-null-representation
    title: A constant of an extension type may hold null, by a constructor or a cast
    rules: [constant-constructors, nullability]
    bugs: [dart-lang/sdk#53751]
    source: |
      extension type const Maybe(int? value) {
        bool get isEmpty => value == null;
      }
      const made = Maybe(null);
      const Maybe cast = null as Maybe;
      const List<Maybe> both = [made, cast, Maybe(1)];
      void main() => print([for (var each in both) each.isEmpty]);
    expect:
      stdout: |
        [true, true, false]

  - id: members-are-not-constant
    title: No getter or operator of an extension type is constant, not even the representation
    rules: [constant-constructors]
    source: |
      extension type const Word(String text) {
        int get length => 0;
        Word operator +(Word other) => this;
      }
      const word = Word('a');
      const text = word.text;
      const size = word.length;
      const sum = word + word;
      void main() {}
    expect:
      diagnostics:
        - at: word.text
          kind: [not-constant, constant-evaluation]
        - at: word.length
          kind: [not-constant, constant-evaluation]
        - at: word + word
          kind: [not-constant, constant-evaluation]

  - id: unveiled-operators-are-constant
    title: The operators of an implemented int stay constant
    rules: [constant-constructors, unveiled-members]
    source: |
      extension type const Level(int value) implements int {}
      const low = Level(2);
      const sum = low + 3;
      const label = 'level $low';
      void main() => print('$sum $label ${const [low < sum]}');
    expect:
      stdout: |
        5 level 2 [true]

  - id: constant-assertion-fails
    title: An assertion of a constant constructor is checked when the constant is evaluated
    rules: [constant-constructors]
    source: |
      extension type const Percent._(int value) {
        const Percent(this.value) : assert(value <= 100);
      }
      const full = Percent(100);
      const over = Percent(101);
      void main() {}
    expect:
      diagnostics:
        - at: Percent(101)
          kind: constant-evaluation

  - id: constant-constructor-has-no-body
    title: A constant constructor has no body
    rules: [constant-constructors]
    source: |
      extension type const Percent(int value) {
        const Percent.checked(this.value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: const Percent.checked(this.value) {}
          kind: [syntax, invalid-constructor, not-constant]

  - id: optional-formal-needs-default
    title: An optional initializing formal for a non-nullable representation needs a default value
    rules: [constructors]
    source: |
      extension type Port._(int number) {
        Port.standard([this.number = 80]);
        Port.unknown([this.number]);
      }
      void main() {}
    expect:
      diagnostics:
        - at: Port.unknown([this.number])
          kind: not-initialized
