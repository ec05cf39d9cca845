# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: super-to-string
    title: super.toString and super.index in an enum or its mixin are those of Enum
    rules: [name-index-string]
    bugs: [dart-lang/sdk#49327]
    source: |
      mixin Quoted on Enum {
        String toString() => '"${super.toString()}"';
      }
      enum Tea with Quoted { green }
      enum Cake {
        plain, iced;
        String toString() => '${super.toString()} #${super.index}';
      }
      void main() => print([Tea.green, Cake.iced]);
    expect:
      stdout: |
        ["Tea.green", Cake.iced #1]

  - id: to-string-of-generic-enum
    title: A generic enum's values have their own type arguments, which toString leaves out
    rules: [name-index-string, values]
    source: |
      enum Setting<T> {
        volume(5), title<Object>('x');
        final T initial;
        const Setting(this.initial);
        Type get type => T;
      }
      void main() {
        int volume = Setting.volume.initial;
        print([volume, Setting.volume.type, Setting.title.type, Setting.title]);
        print(Setting.values is List<Setting<int>>);
      }
    expect:
      stdout: |
        [5, int, Object, Setting.title]
        false

  - id: factory-beside-default-constructor
    title: An enum with only a named factory keeps its default constructor
    rules: [constructors, parse-idiom]
    bugs: [dart-lang/sdk#48181]
    source: |
      enum Answer {
        yes, no;
        factory Answer.parse(String text) => values.byName(text.toLowerCase());
      }
      void main() => print([Answer.parse('NO'), ['Yes'].map(Answer.parse).single]);
    expect:
      stdout: |
        [Answer.no, Answer.yes]

  - id: values-choose-constructors
    title: A value may call a named, redirecting or .new constructor, with defaults and named arguments
    rules: [constructors]
    bugs: [dart-lang/sdk#49097]
    source: |
      const standard = 10;
      enum Fare {
        adult, child.half(), senior.new(price: 7), staff.free();
        final int price;
        const Fare({this.price = standard});
        const Fare.half([int of = standard]) : this(price: of ~/ 2);
        const Fare.free() : price = 0;
        int times([int count = standard]) => price * count;
      }
      void main() => print([for (var fare in Fare.values) '${fare.name} ${fare.index} ${fare.times()}']);
    expect:
      stdout: |
        [adult 0 100, child 1 50, senior 2 70, staff 3 0]

  - id: factory-as-value-argument
    title: A value's argument may call a constant redirecting factory
    rules: [constructors]
    bugs: [dart-lang/sdk#49429]
    source: |
      abstract class Icon { const factory Icon.glyph(String text) = Glyph; }
      class Glyph implements Icon {
        final String text;
        const Glyph(this.text);
        String toString() => text;
      }
      enum Tool {
        pen(Icon.glyph('P')), pair([Icon.glyph('A'), Icon.glyph('B')]);
        final Object icon;
        const Tool(this.icon);
      }
      void main() => print([Tool.pen.icon, Tool.pair.icon]);
    expect:
      stdout: |
        [P, [A, B]]

  - id: value-argument-is-constant
    title: A value's argument has to be constant
    rules: [constructors]
    source: |
      int guess = 3;
      enum Limit {
        fixed(1),
        guessed(guess);
        const Limit(int size);
      }
      void main() {}
    expect:
      diagnostics:
        - at: enum Limit
          kind: constant-evaluation
          optional: true
        - at: guessed(guess)
          kind: not-constant

  - id: value-arguments-are-checked
    title: A value has to name a constructor, and its arguments have to fit their types
    rules: [constructors]
    source: |
      enum Coin {
        penny(1),
        worded('two'),
        foreign.abroad(3);
        const Coin(int cents);
      }
      void main() {}
    expect:
      diagnostics:
        - at: worded('two')
          kind: type-mismatch
        - at: foreign.abroad(3)
          kind: undefined-member

  - id: value-lacks-argument
    title: A value without an argument list passes no arguments
    rules: [constructors]
    source: |
      enum Note {
        five(5),
        blank;
        const Note(int euros);
      }
      void main() {}
    expect:
      diagnostics:
        - at: [enum Note, blank;]
          kind: [argument-mismatch, constant-evaluation]

  - id: value-type-argument-is-checked
    title: A value's type argument has to satisfy the enum's bound
    rules: [constructors]
    source: |
      enum Measure<T extends num> {
        count<int>(),
        label<String>();
      }
      void main() {}
    expect:
      diagnostics:
        - at: enum Measure
          kind: constant-evaluation
          optional: true
        - at: label<String>()
          kind: bound-violation

  - id: value-cannot-call-factory
    title: A value cannot be made by a factory
    rules: [constructors]
    source: |
      enum Light {
        red,
        stop.alias();
        const Light();
        factory Light.alias() => red;
      }
      void main() {}
    expect:
      diagnostics:
        - at: stop.alias()
          kind: [undefined-member, invalid-constructor, not-constant]

  - id: generative-constructor-is-out-of-reach
    title: An enum's generative constructor cannot be called, torn off or redirected to
    rules: [constructors]
    source: |
      enum Planet {
        earth;
        const Planet();
        factory Planet.any() = Planet;
      }
      void main() {
        print(const Planet());
        Planet.new;
      }
    expect:
      diagnostics:
        - at: factory Planet.any() = Planet
          kind: undefined-member
        - at: print(const Planet())
          kind: undefined-member
        - at: Planet.new
          kind: undefined-member

  - id: constructor-has-no-super-call
    title: An enum's constructor cannot call super
    rules: [constructors]
    source: |
      enum Level {
        low;
        const Level() : super();
      }
      void main() {}
    expect:
      diagnostics:
        - at: ': super()'
          kind: invalid-constructor

  - id: broken-constructor-with-switch
    title: A constructor that initializes no field is an ordinary error, also where a switch uses the values
    rules: [constructors]
    bugs: [dart-lang/sdk#54267]
    source: |
      enum Size {
        small(1), large(2);
        const Size(this.width);
      }
      int rank(Size size) => switch (size) { Size.small => 0, Size.large => 1 };
      void main() {}
    expect:
      diagnostics:
        - at: this.width
          kind: [invalid-constructor, undefined-member, undefined-name]
        - at: switch (size)
          kind: non-exhaustive
          optional: true

  - id: value-depends-on-values
    title: A value cannot depend on values, which holds it
    rules: [values]
    source: |
      enum Menu {
        all(values);
        const Menu(Object items);
      }
      void main() {}
    expect:
      diagnostics:
        - at: [enum Menu, all(values)]
          kind: [cyclic-declaration, constant-evaluation]

  - id: value-refers-to-other-value
    title: A value's argument may be another value, declared before or after it
    rules: [values]
    source: |
      enum Turn {
        first(second), second(null), third(first);
        final Turn? next;
        const Turn(this.next);
      }
      void main() => print([for (var turn in Turn.values) turn.next?.name]);
    expect:
      stdout: |
        [second, null, first]

  - id: values-is-constant
    title: values is a constant list that cannot be changed
    rules: [values]
    source: |
      enum Axis { x, y }
      void main() {
        print(identical(Axis.values, const [Axis.x, Axis.y]));
        Axis.values[0] = Axis.y;
      }
    expect:
      stdout: |
        true
      throws:
        type: UnsupportedError

  - id: values-through-import-and-alias
    title: An imported enum's values are reached by its name, a prefix or an alias
    rules: [values, by-name]
    bugs: [ethanblake4/dart_eval#243]
    source: |
      import 'days.dart';
      import 'days.dart' as days;
      typedef Weekday = days.Day;
      void main() => print([Day.tue.index, days.Day.values.length, Weekday.values.byName('mon'), Weekday.tue.name]);
    files:
      days.dart: |
        enum Day { mon, tue }
    expect:
      stdout: |
        [1, 2, Day.mon, tue]

  - id: abstract-field-in-mixin
    title: An abstract field is no instance variable, so its mixin applies to an enum
    rules: [supertypes]
    bugs: [dart-lang/sdk#63569, UserNobody14/tree-sitter-dart#97]
    source: |
      mixin Priced {
        abstract final int cents;
        String get price => '${cents}c';
      }
      enum Stamp with Priced {
        local(60);
        final int cents;
        const Stamp(this.cents);
      }
      void main() => print(Stamp.local.price);
    expect:
      stdout: |
        60c

  - id: fields-are-final
    title: An enum's instance fields have to be final
    rules: [constructors]
    source: |
      enum Lamp {
        desk;
        bool lit = false;
      }
      void main() {}
    expect:
      diagnostics:
        - at: [enum Lamp, bool lit]
          kind: [not-constant, invalid-constructor]

  - id: enum-implements-its-interfaces
    title: An enum has to implement its interfaces and its own abstract members
    rules: [supertypes]
    source: |
      enum Grade implements Comparable<Grade> { pass }
      enum Shape {
        dot;
        double area();
      }
      void main() {}
    expect:
      diagnostics:
        - at: enum Grade
          kind: missing-implementation
        - at: [enum Shape, double area()]
          kind: missing-implementation

  - id: enum-is-no-supertype
    title: An enum cannot be extended, implemented or mixed in
    rules: [supertypes]
    source: |
      enum Colour { red }
      abstract class Shade implements Colour {}
      abstract class Tint with Colour {}
      enum Paint implements Colour { blue }
      void main() {}
    expect:
      diagnostics:
        - at: abstract class Shade implements Colour
          kind: invalid-supertype
        - at: abstract class Tint with Colour
          kind: invalid-supertype
        - at: enum Paint implements Colour
          kind: invalid-supertype

  - id: concrete-class-is-no-enum
    title: Only an abstract class or a mixin may have Enum as a supertype
    rules: [supertypes]
    source: |
      abstract class Coded implements Enum {}
      class Fake implements Coded {
        noSuchMethod(Invocation call) => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: class Fake
          kind: invalid-supertype

  - id: enum-mixin-is-not-nullable
    title: An enum's mixin cannot be a nullable type
    rules: [supertypes]
    source: |
      mixin Labelled {}
      enum Good with Labelled { one }
      enum Bad with Labelled? { one }
      void main() {}
    expect:
      diagnostics:
        - at: with Labelled?
          kind: [invalid-supertype, syntax]

  - id: enum-interface-is-not-nullable
    title: An enum's interface cannot be a nullable type
    rules: [supertypes]
    source: |
      abstract class Marker {}
      enum Good implements Marker { one }
      enum Bad implements Marker? { one }
      void main() {}
    expect:
      diagnostics:
        - at: implements Marker?
          kind: [invalid-supertype, syntax]

  - id: enum-mixin-constraint
    title: An enum has to satisfy its mixin's on-type
    rules: [supertypes]
    source: |
      class Vehicle {}
      mixin Wheeled on Vehicle {}
      enum Cart with Wheeled { small }
      void main() {}
    expect:
      diagnostics:
        - at: enum Cart
          kind: invalid-supertype

  - id: enum-mixin-arguments-are-inferred
    title: A generic mixin on an enum gets its type argument from an earlier mixin
    rules: [supertypes]
    source: |
      mixin Holds<T> {}
      mixin Shows<T> on Holds<T> { Type get held => T; }
      enum Bag with Holds<int>, Shows { small }
      void main() => print(Bag.small.held);
    expect:
      stdout: |
        int

  - id: enum-helpers
    title: Enum compares values by index and by declared name
    rules: [name-index-string]
    source: |
      enum Fruit { pear, apple }
      void main() {
        print([...Fruit.values]..sort(Enum.compareByName));
        print(Enum.compareByIndex(Fruit.pear, Fruit.apple) < 0);
      }
    expect:
      stdout: |
        [Fruit.apple, Fruit.pear]
        true

  - id: imported-enum-with-mixin
    title: An imported enum with a mixin has the same values in constants as at run time
    rules: [values, supertypes]
    source: |
      import 'suits.dart';
      const chosen = Suit.clubs;
      void main() => print([chosen.index, chosen.name, chosen.colour, identical(chosen, Suit.values.last)]);
    files:
      suits.dart: |
        mixin Coloured on Enum { String get colour => index == 0 ? 'red' : 'black'; }
        enum Suit with Coloured { hearts, clubs }
    expect:
      stdout: |
        [1, clubs, black, true]

  - id: values-as-method
    title: An enum cannot have an instance or static method named values
    rules: [reserved-names]
    source: |
      enum Poll {
        open;
        static void values() {}
      }
      enum Form {
        blank;
        int values() => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static void values
          kind: [reserved-member, name-clash]
        - at: int values
          kind: [reserved-member, name-clash]

  - id: values-are-not-assignable
    title: Neither a value nor values can be assigned to
    rules: [values]
    source: |
      enum Gear { low, high }
      void main() {
        Gear.low = Gear.high;
        Gear.values = [];
      }
    expect:
      diagnostics:
        - at: Gear.low = Gear.high
          kind: [not-assignable, undefined-member]
        - at: Gear.values = []
          kind: [not-assignable, undefined-member]

  - id: members-of-a-value-are-not-constant
    title: A value's index, name and fields are not constant
    rules: [values, name-index-string]
    source: |
      enum Coin { penny; final int cents = 1; }
      const position = Coin.penny.index;
      const label = Coin.penny.name;
      const worth = Coin.penny.cents;
      void main() {}
    expect:
      diagnostics:
        - at: Coin.penny.index
          kind: [not-constant, constant-evaluation]
        - at: Coin.penny.name
          kind: [not-constant, constant-evaluation]
        - at: Coin.penny.cents
          kind: [not-constant, constant-evaluation]

  - id: members-of-every-kind
    title: An enum may have operators, call, setters, generic methods and static variables
    rules: [supertypes, values]
    source: |
      enum Step implements Comparable<Step> {
        one, two;
        static int calls = 0;
        Step operator +(int n) => values[(index + n) % values.length];
        String call<T>(T note) => '$name $T ${++calls}';
        set log(String text) => print('$name: $text');
        int compareTo(Step other) => other.index - index;
      }
      void main() {
        Step.one.log = 'set';
        print([Step.two + 1, Step.two(1.5), [...Step.values]..sort()]);
      }
    expect:
      stdout: |
        one: set
        [Step.one, two double 1, [Step.two, Step.one]]

  - id: generic-enum-is-exhausted-by-type
    title: A switch on an instance of a generic enum needs only the values of that type
    rules: [values]
    source: |
      enum Key<T> { age<int>(), size<int>(), title<String>() }
      String label(Key<int> key) => switch (key) { Key.age => 'age', Key.size => 'size' };
      void main() => print(label(Key.size));
    expect:
      stdout: |
        size

  - id: recursive-bound-needs-arguments
    title: A value of an enum with a recursive bound cannot leave its type argument to the bound
    rules: [constructors]
    source: |
      enum Order<T extends Comparable<T>> {
        text<String>(),
        unknown;
      }
      void main() {}
    expect:
      diagnostics:
        - at: enum Order<T extends Comparable<T>>
          kind: [bound-violation, constant-evaluation]
          optional: true
        - at: unknown;
          kind: bound-violation

  - id: constructor-assertion-fails
    title: A value that fails its constructor's assertion is an error
    rules: [constructors]
    source: |
      enum Month {
        may(5),
        smarch(13);
        const Month(int number) : assert(number <= 12);
      }
      void main() {}
    expect:
      diagnostics:
        - at: [enum Month, smarch(13)]
          kind: constant-evaluation

  - id: constructor-has-no-super-parameter
    title: An enum's constructor has no super parameters
    rules: [constructors]
    source: |
      enum Rank {
        first(0);
        const Rank(super.index);
      }
      void main() {}
    expect:
      diagnostics:
        - at: first(0)
          kind: [argument-mismatch, constant-evaluation]
          optional: true
        - at: super.index
          kind: [invalid-constructor, argument-mismatch]

  - id: enum-overrides-are-checked
    title: An enum's members have to be valid overrides of its mixins'
    rules: [supertypes]
    source: |
      mixin Weighted { int weight(int scale) => 1; }
      enum Parcel with Weighted {
        small;
        int weight(String scale) => 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: int weight(String scale)
          kind: invalid-override

  - id: enum-forwards-to-no-such-method
    title: An enum with noSuchMethod gets forwarders for its interfaces
    rules: [supertypes]
    source: |
      abstract class Priced { int get price; }
      enum Stub implements Priced {
        free;
        noSuchMethod(Invocation call) => index + 40;
      }
      void main() => print(Stub.free.price);
    expect:
      stdout: |
        40

  - id: inherited-to-string-has-to-fit
    title: The toString that an enum inherits has to fit its interfaces
    rules: [supertypes]
    bugs: [dart-lang/sdk#48291]
    source: |
      abstract class Formatted { String toString({bool short}); }
      enum Own implements Formatted {
        one;
        String toString({bool short = false}) => name;
      }
      enum Bare implements Formatted { one }
      void main() {}
    expect:
      diagnostics:
        - at: enum Bare
          kind: [missing-implementation, invalid-override]

  - id: values-as-keys-and-defaults
    title: An enum with members keeps primitive equality, so its values are constant keys and defaults
    rules: [values]
    source: |
      enum Tier {
        free(0), paid(0);
        final int rank;
        const Tier(this.rank);
        static const prices = {free: 0, paid: 9};
        int price([Tier other = paid]) => prices[other]! - prices[this]!;
        String toString() => 'tier';
      }
      void main() => print([Tier.free == Tier.paid, Tier.free.price(), const {...Tier.values}.length]);
    expect:
      stdout: |
        [false, 9, 2]

  - id: value-shadows-type-name
    title: In an enum's body a value's name hides a top-level name, even that of a core type
    rules: [values, name-index-string]
    source: |
      const limit = 'top';
      enum Kind {
        int, limit;
        Object get own => limit;
      }
      void main() => print([Kind.int.own, Kind.int.index, Kind.values.byName('int')]);
    expect:
      stdout: |
        [Kind.limit, 0, Kind.int]

  - id: enum-is-an-enum
    title: A value is an Enum and each of its interfaces at run time, with their type arguments
    rules: [supertypes]
    source: |
      abstract class Coded<T> {}
      enum Status<T> implements Coded<List<T>> { ok<int>() }
      void main() {
        Object value = Status.ok;
        print([value is Enum, value is Coded<List<int>>, value is Coded<List<String>>, value.runtimeType]);
      }
    expect:
      stdout: |
        [true, true, false, Status<int>]

  - id: record-of-values-is-a-record
    title: A switch on a record of enum values is exhausted by the pattern Record()
    rules: [values]
    source: |
      enum Door { open, shut }
      String describe((Door, Door) doors) => switch (doors) {
            (Door.open, Door.open) => 'draughty',
            Record() => 'calm',
          };
      void main() => print([describe((Door.open, Door.open)), describe((Door.shut, Door.open))]);
    expect:
      stdout: '[draughty, calm]'
