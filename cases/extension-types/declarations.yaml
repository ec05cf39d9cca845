# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: instance-field
    title: An extension type cannot add a field, final or not
    rules: [no-instance-fields]
    bugs: [dart-lang/sdk#52675]
    source: |
      extension type Meters(int value) {
        static int created = 0;
        int reads = 0;
        final String unit = 'm';
      }
      void main() {}
    expect:
      diagnostics:
        - at: reads = 0
          kind: syntax
        - at: unit = 'm'
          kind: syntax

  - id: late-instance-field
    title: A late field is a field too
    rules: [no-instance-fields]
    bugs: [dart-lang/sdk#53467]
    source: |
      extension type Word(String text) {
        static late String last;
        late final int size = text.length;
        late bool checked;
      }
      void main() {}
    expect:
      diagnostics:
        - at: size = text.length
          kind: syntax
        - at: checked
          kind: syntax

  - id: external-members
    title: External fields and members may be declared
    rules: [no-instance-fields, no-abstract-members]
    source: |
      extension type Handle(int id) {
        external int flags;
        external final String path;
        external void close();
        external int operator [](int at);
        String get label => 'handle $id';
      }
      void main() => print(Handle(3).label);
    expect:
      stdout: |
        handle 3

  - id: abstract-members
    title: A method, getter, setter or operator needs a body
    rules: [no-abstract-members]
    source: |
      extension type Shape(int sides) {
        void draw();
        int get area;
        set scale(int factor);
        Shape operator +(int more);
      }
      void main() {}
    expect:
      diagnostics:
        - at: draw()
          kind: [syntax, missing-implementation]
        - at: get area
          kind: [syntax, missing-implementation]
        - at: set scale
          kind: [syntax, missing-implementation]
        - at: operator +
          kind: [syntax, missing-implementation]

  - id: covariant-parameters
    title: No parameter of a member is covariant, since nothing overrides it
    rules: [no-abstract-members]
    source: |
      extension type Pen(int size) {
        void draw(covariant num length) {}
        set ink(covariant Object color) {}
        void operator []=(int at, covariant num width) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: covariant num length
          kind: syntax
        - at: covariant Object color
          kind: syntax
        - at: covariant num width
          kind: syntax

  - id: static-members
    title: Static fields, accessors and methods work through the name, an alias and bare
    rules: [static-members]
    source: |
      extension type Ticket(int number) {
        static int _issued = 0;
        static int get issued => _issued;
        static set issued(int count) => _issued = count;
        static Ticket next() => Ticket(++issued);
        bool get isLatest => number == issued;
      }
      typedef Pass = Ticket;
      void main() {
        Ticket.issued += 10;
        var issue = Pass.next;
        print('${issue().isLatest} ${Pass.issued} ${issue == Ticket.next}');
      }
    expect:
      stdout: |
        true 11 true

  - id: statics-stay-with-their-type
    title: A static member is reached neither through a value nor through a subtype
    rules: [static-members]
    source: |
      extension type Id(int value) {
        static int count = 0;
        static Id first() => Id(1);
      }
      extension type UserId(int value) implements Id {}
      void main() {
        print(Id(1).count);
        print(UserId.first());
      }
    expect:
      diagnostics:
        - at: Id(1).count
          kind: undefined-member
        - at: UserId.first()
          kind: undefined-member

  - id: static-member-has-no-representation
    title: A static member and a factory see neither this nor the representation
    rules: [static-members, scopes]
    source: |
      extension type Meters(int value) {
        static int twice() => value * 2;
        static Meters self() => this;
        factory Meters.next() => Meters(value + 1);
      }
      void main() {}
    expect:
      diagnostics:
        - at: value * 2
          kind: [no-this, undefined-name]
        - at: this
          kind: no-this
        - at: Meters(value + 1)
          kind: [no-this, undefined-name]

  - id: representation-access
    title: The representation is read bare, through this, null-aware, in a cascade and in a pattern
    rules: [representation]
    source: |
      extension type Trail(List<int> marks) {
        int get ends => marks.first + this.marks.last;
      }
      Trail? find(bool found) => found ? Trail([1, 2]) : null;
      void main() {
        var trail = Trail([3])..marks.add(4);
        var Trail(:marks) = trail;
        print('${trail.ends} $marks ${find(true)?.marks} ${find(false)?.marks}');
      }
    expect:
      stdout: |
        7 [3, 4] [1, 2] null

  - id: representation-is-final
    title: The representation cannot be assigned, inside or outside
    rules: [representation]
    source: |
      extension type Counter(int count) {
        void reset() { count = 0; }
        void step() { this.count++; }
      }
      void main() {
        Counter(1).count += 2;
      }
    expect:
      diagnostics:
        - at: count = 0
          kind: [not-assignable, undefined-member]
        - at: this.count++
          kind: [not-assignable, undefined-member]
        - at: Counter(1).count += 2
          kind: [not-assignable, undefined-member]

  - id: setter-named-like-representation
    title: A setter may pair with the representation, and a subtype's representation leaves it visible
    rules: [representation, preclusion]
    bugs: [dart-lang/sdk#53485]
    source: |
      extension type Dial(int level) {
        set level(int next) => print('$level to $next');
      }
      extension type Knob(int level) implements Dial {}
      void main() {
        Dial(1).level = 2;
        Knob(3).level = 4;
        Knob(5).level++;
      }
    expect:
      stdout: |
        1 to 2
        3 to 4
        5 to 6

  - id: private-representation
    title: Another library cannot read a private representation or call a private constructor
    rules: [representation]
    source: |
      import 'secret.dart';
      void main() {
        print(Secret.of(1)._code);
        print(Secret._(2));
      }
    files:
      secret.dart: |
        extension type Secret._(int _code) {
          Secret.of(int seed) : this._(seed * 7);
        }
    expect:
      diagnostics:
        - at: Secret.of(1)._code
          kind: undefined-member
        - at: Secret._(2)
          kind: undefined-member

  - id: private-representation-promotes
    title: A private representation is promoted, bare, through this and through a variable
    rules: [representation-promotion]
    bugs: [dart-lang/sdk#53439]
    source: |
      extension type Slot(Object? _item) {
        int get size => _item is String ? _item.length : 0;
        bool get isOdd => this._item is int && this._item.isOdd;
      }
      void main() {
        var slot = Slot(-4);
        if (slot._item is int) print(slot._item.abs());
        print('${Slot('abc').size} ${Slot(3).isOdd}');
      }
    expect:
      stdout: |
        4
        3 true

  - id: promotion-ignores-namesakes
    title: A mutable field of the same name does not stop the representation's promotion, nor the reverse
    rules: [representation-promotion]
    bugs: [dart-lang/sdk#53439]
    source: |
      class Draft { int? _size; }
      extension type Frame(int? _size) {}
      extension type Label(String? _text) {}
      class Note {
        final String? _text;
        Note(this._text);
      }
      void show(Frame frame, Note note) {
        if (frame._size != null && note._text != null) print(frame._size + note._text.length);
      }
      void main() => show(Frame(2), Note('abc'));
    expect:
      stdout: |
        5

  - id: public-representation-does-not-promote
    title: Neither a public representation nor a private getter is promoted
    rules: [representation-promotion]
    source: |
      extension type Slot(int? item) {
        int? get _same => item;
        bool get isOdd => item != null && item.isOdd;
        bool get isEven => _same != null && _same.isEven;
      }
      void main() {}
    expect:
      diagnostics:
        - at: item.isOdd
          kind: nullable-receiver
        - at: _same.isEven
          kind: nullable-receiver

  - id: member-named-like-representation
    title: A getter, method or static member cannot share the representation's name
    rules: [member-conflicts]
    source: |
      extension type Width(int wide) {
        int get wide => 0;
      }
      extension type Height(int high) {
        void high() {}
      }
      extension type Depth(int deep) {
        static set deep(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: int wide
          kind: name-clash
          optional: true
        - at: get wide
          kind: name-clash
        - at: int high
          kind: name-clash
          optional: true
        - at: high()
          kind: name-clash
        - at: [int deep, static set deep]
          kind: name-clash

  - id: method-and-setter-clash
    title: One body cannot declare a method and a setter of one base name
    rules: [member-conflicts]
    source: |
      extension type Lamp(int watts) {
        void dim() {}
        set dim(bool on) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [dim(), set dim]
          kind: name-clash

  - id: type-parameter-clashes
    title: A type parameter cannot share its name with a member, the representation or the type
    rules: [member-conflicts]
    source: |
      extension type Box<Item>(int size) {
        int get Item => size;
      }
      extension type Bag<held>(int held) {}
      extension type Tin<Tin>(int size) {}
      void main() {}
    expect:
      diagnostics:
        - at: [Box<Item>, get Item]
          kind: name-clash
        - at: Bag<held>(int held)
          kind: name-clash
        - at: Tin<Tin>
          kind: name-clash

  - id: member-named-like-the-type
    title: No member is named like its extension type
    rules: [member-conflicts]
    source: |
      extension type Score(int points) {
        int get Score => points;
      }
      void main() {}
    expect:
      diagnostics:
        - at: get Score
          kind: syntax

  - id: static-and-inherited-clash
    title: A static member hides nothing, so it clashes with an inherited instance member
    rules: [member-conflicts, preclusion]
    source: |
      extension type Base(int value) {
        void describe() {}
      }
      extension type Derived(int value) implements Base {
        static void describe() {}
      }
      extension type Digits(String text) implements String {
        static int get length => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static void describe
          kind: name-clash
        - at: static int get length
          kind: name-clash

  - id: static-and-constructor-clash
    title: A static member cannot be named like a constructor, the header's included
    rules: [member-conflicts]
    source: |
      extension type Hex.parse(int value) {
        static Hex parse(String text) => throw text;
      }
      extension type Bit(int value) {
        Bit.zero() : value = 0;
        static const zero = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: [Hex.parse, static Hex parse]
          kind: name-clash
        - at: [Bit.zero(), static const zero]
          kind: name-clash

  - id: instance-member-named-like-constructor
    title: A getter, a method and the representation may each be named like a constructor
    rules: [member-conflicts, invocation]
    bugs: [dart-lang/sdk#53607]
    source: |
      extension type Angle.degrees(int degrees) {
        Angle.turns(int turns) : degrees = turns * 360;
        factory Angle.half(Angle whole) => Angle.degrees(whole.degrees ~/ 2);
        int get turns => degrees ~/ 360;
        Angle half() => Angle.half(this);
      }
      void main() {
        var angle = Angle.turns(4);
        print('${angle.turns} ${angle.half().degrees} ${Angle.degrees(9).degrees}');
      }
    expect:
      stdout: |
        4 720 9

  - id: object-member-names
    title: No kind of member may take the name of a member of Object
    rules: [object-members]
    bugs: [dart-lang/sdk#52285]
    source: |
      extension type Key(int value) {
        bool operator ==(Object other) => true;
        int get hashCode => value;
        set runtimeType(Type type) {}
        dynamic noSuchMethod(Invocation call) => null;
      }
      void main() {}
    expect:
      diagnostics:
        - at: operator ==
          kind: reserved-member
        - at: get hashCode
          kind: reserved-member
        - at: set runtimeType
          kind: reserved-member
        - at: noSuchMethod
          kind: reserved-member

  - id: static-named-like-object-member
    title: A static member may not take the name of a member of Object either
    rules: [object-members]
    source: |
      extension type Key(int value) {
        static int hash(int value) => value;
        static String toString() => 'Key';
      }
      void main() {}
    expect:
      diagnostics:
        - at: static String toString
          kind: [reserved-member, name-clash]

  - id: representation-named-like-object-member
    title: The representation may not take the name of a member of Object
    rules: [object-members]
    source: |
      extension type Digest(int hashCode) {}
      extension type Caption(String toString) {}
      void main() {}
    expect:
      diagnostics:
        - at: int hashCode
          kind: reserved-member
        - at: String toString
          kind: reserved-member

  - id: object-members-reach-the-representation
    title: The members of Object are those of the representation object, even when that is null
    rules: [object-members]
    source: |
      class Coin {
        String toString() => 'a coin';
        int get hashCode => 7;
        bool operator ==(Object other) => other is Coin;
      }
      extension type Prize(Coin? coin) {
        String get text => toString();
      }
      void main() {
        var describe = Prize(Coin()).toString;
        print('${describe()} ${Prize(Coin()).hashCode} ${Prize(Coin()) == Prize(Coin())}');
        print('${Prize(null).text} ${Prize(null).runtimeType}');
      }
    expect:
      stdout: |
        a coin 7 true
        null Null

  - id: getter-and-setter-types
    title: Before Dart 3.9 a getter, static or the representation's, has to fit its setter
    rules: [accessor-pairs]
    bugs: [dart-lang/sdk#53489]
    source: |
      // @dart=3.3
      extension type Gauge(int level) {
        set level(String text) {}
        num get limit => 1;
        set limit(int most) {}
        static num get scale => 1;
        static set scale(int factor) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [int level, set level]
          kind: [type-mismatch, invalid-override]
        - at: [get limit, set limit]
          kind: [type-mismatch, invalid-override]
        - at: [get scale, set scale]
          kind: [type-mismatch, invalid-override]
