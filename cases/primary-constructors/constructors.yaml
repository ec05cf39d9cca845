# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: order-of-initialization
    title: Field initializers run in order, then the list, the superclass's initializers and the blocks
    rules: [initialization]
    source: |
      int log(String step) { print(step); return 0; }
      class Base(int n) { final a = log('base field'); this { log('base block'); } }
      class Heir(int n) extends Base {
        final b = log('field $n');
        this : d = log('list'), super(log('argument')) { log('block'); }
        final c = log('later field');
        final int d;
      }
      void main() { Heir(1); }
    expect:
      stdout: |
        field 1
        later field
        list
        argument
        base field
        base block
        block
    desugared: |
      int log(String step) { print(step); return 0; }
      class Base { final a = log('base field'); Base(int n) { log('base block'); } }
      class Heir extends Base {
        final int b, c, d;
        Heir(int n) : b = log('field $n'), c = log('later field'), d = log('list'), super(log('argument')) { log('block'); }
      }
      void main() { Heir(1); }

  - id: mutable-field-initialized-twice
    title: A mutable field with an initializer cannot be initialized by the list or by a formal as well
    rules: [initialization]
    source: |
      class Listed(int n) {
        int size = 0;
        this : size = n;
      }
      class Formal(this.depth) {
        int depth = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: [int size = 0, size = n]
          kind: [invalid-constructor, not-assignable]
        - at: [this.depth, int depth = 0]
          kind: [invalid-constructor, not-assignable]

  - id: in-body-constructor-may-overwrite
    title: Without a primary constructor, a mutable field's initializer may still be overwritten
    rules: [initialization]
    source: |
      class Listed {
        int size = 0;
        new(this.size);
        new twice(int n) : size = n * 2;
      }
      void main() => print([Listed(1).size, Listed.twice(2).size]);
    expect:
      stdout: |
        [1, 4]
    desugared: |
      class Listed {
        int size = 0;
        Listed(this.size);
        Listed.twice(int n) : size = n * 2;
      }
      void main() => print([Listed(1).size, Listed.twice(2).size]);

  - id: declared-field-initialized-again
    title: The list cannot initialize a field that a parameter declares
    rules: [initialization]
    source: |
      class Gauge(var int level) {
        this : level = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: level = 0
          kind: invalid-constructor

  - id: field-left-uninitialized
    title: A primary constructor has to initialize the fields of the body, and a namesake parameter does not
    rules: [initialization]
    source: |
      class Gauge(int level) {
        final int level;
      }
      void main() {}
    expect:
      diagnostics:
        - at: [Gauge(int level), final int level]
          kind: not-initialized

  - id: block-returns-early
    title: The block may return, without a value
    rules: [body-part]
    source: |
      class Door(final bool locked) {
        this {
          if (locked) return;
          print('opened');
        }
      }
      void main() => print([Door(true).locked, Door(false).locked]);
    expect:
      stdout: |
        opened
        [true, false]
    desugared: |
      class Door {
        final bool locked;
        Door(this.locked) {
          if (locked) return;
          print('opened');
        }
      }
      void main() => print([Door(true).locked, Door(false).locked]);

  - id: block-returns-value
    title: The block cannot return a value
    rules: [body-part]
    source: |
      class Door() {
        this { return this; }
      }
      void main() {}
    expect:
      diagnostics:
        - at: return this
          kind: [invalid-control-flow, invalid-constructor, syntax]

  - id: body-part-cannot-redirect
    title: A primary constructor cannot redirect
    rules: [body-part, only-generative-constructor]
    source: |
      class Span.weeks(int count) {
        new days(int count) : this.weeks(count ~/ 7);
        this : this.days(7);
      }
      void main() {}
    expect:
      diagnostics:
        - at: this.weeks(count ~/ 7)
          kind: [cyclic-declaration, invalid-constructor]
          optional: true
        - at: this.days(7)
          kind: [invalid-constructor, cyclic-declaration, syntax]

  - id: others-redirect
    title: Redirecting constructors and factories may stand beside a primary one, and run its initializers
    rules: [only-generative-constructor]
    source: |
      class Span._(int hours) {
        final int minutes = hours * 60;
        this { print('made $minutes'); }
        Span.days(int days) : this._(days * 24);
        new() : this.days(1);
        factory of(int hours) = Span._;
      }
      void main() { Span(); Span.of(2); }
    expect:
      stdout: |
        made 1440
        made 120
    desugared: |
      class Span {
        final int minutes;
        Span._(int hours) : minutes = hours * 60 { print('made $minutes'); }
        Span.days(int days) : this._(days * 24);
        Span() : this.days(1);
        factory Span.of(int hours) = Span._;
      }
      void main() { Span(); Span.of(2); }

  - id: second-generative-constructor
    title: No other generative constructor initializes an object, in a class or an enum
    rules: [only-generative-constructor]
    source: |
      class Span(var int days) {
        Span.none() : days = 0;
        new of(this.days);
      }
      enum Tone() {
        low;
        const Tone.other();
      }
      void main() {}
    expect:
      diagnostics:
        - at: Span.none()
          kind: invalid-constructor
        - at: new of(this.days)
          kind: invalid-constructor
        - at: const Tone.other()
          kind: invalid-constructor

  - id: primary-name-is-taken
    title: The body cannot declare a constructor of the primary one's name
    rules: [constructor-name]
    source: |
      class Span.new(int days) {
        factory Span(String text) => throw text;
      }
      class Size.of(int area) {
        factory of(String text) => throw text;
      }
      void main() {}
    expect:
      diagnostics:
        - at: Span.new(int days)
          kind: name-clash
          optional: true
        - at: factory Span(
          kind: name-clash
        - at: Size.of(int area)
          kind: name-clash
          optional: true
        - at: factory of(
          kind: name-clash

  - id: static-named-like-primary
    title: A static method, setter or enum value cannot be named like the primary constructor
    rules: [constructor-name]
    source: |
      class Span.parse(String text) {
        static void parse() {}
      }
      class Size.limit() {
        static set limit(int most) {}
      }
      enum Tone.low() {
        low.low();
      }
      void main() {}
    expect:
      diagnostics:
        - at: [Span.parse(String text), static void parse()]
          kind: name-clash
        - at: [Size.limit(), static set limit]
          kind: name-clash
        - at: [Tone.low(), low.low();]
          kind: name-clash

  - id: field-named-like-primary
    title: A declared field and an instance method may be named like a constructor
    rules: [constructor-name]
    source: |
      class Reply.error(final String error) {
        new retry() : this.error('again');
        String retry() => 'retry $error';
      }
      void main() => print('${Reply.error('late').error}, ${Reply.retry().retry()}');
    expect:
      stdout: |
        late, retry again
    desugared: |
      class Reply {
        final String error;
        Reply.error(this.error);
        Reply.retry() : this.error('again');
        String retry() => 'retry $error';
      }
      void main() => print('${Reply.error('late').error}, ${Reply.retry().retry()}');

  - id: named-primary-leaves-no-default
    title: A class with a named primary constructor has no unnamed one
    rules: [constructor-name]
    source: |
      class Span.none();
      void main() {
        Span();
        print(Span.new);
      }
    expect:
      diagnostics:
        - at: Span()
          kind: undefined-member
        - at: Span.new
          kind: undefined-member

  - id: tear-offs-and-aliases
    title: A primary constructor tears off, with its defaults, directly and through an alias
    rules: [constructor-name]
    source: |
      class Pair<T>.of(final T first, [final int count = 2]);
      typedef NumberPair = Pair<num>;
      void main() {
        var (generic, fixed) = (Pair.of, NumberPair.of);
        print([generic('a').runtimeType, fixed(1).runtimeType, fixed(1).count, identical(fixed, Pair<num>.of)]);
      }
    expect:
      stdout: |
        [Pair<String>, Pair<num>, 2, true]
    desugared: |
      class Pair<T> { final T first; final int count; Pair.of(this.first, [this.count = 2]); }
      typedef NumberPair = Pair<num>;
      void main() {
        var (generic, fixed) = (Pair.of, NumberPair.of);
        print([generic('a').runtimeType, fixed(1).runtimeType, fixed(1).count, identical(fixed, Pair<num>.of)]);
      }

  - id: mixin-application-forwards
    title: A mixin application forwards a primary constructor, constant and with its defaults
    rules: [constructor-name]
    source: |
      class const Shape.of(int sides, {final String color = 'grey'}) { final int angles = (sides - 2) * 180; }
      mixin Marked { String get mark => '*'; }
      class Badge = Shape with Marked;
      void main() {
        const badge = Badge.of(4);
        print('${badge.angles} ${badge.color} ${badge.mark}');
      }
    expect:
      stdout: |
        360 grey *
    desugared: |
      class Shape {
        final String color; final int angles;
        const Shape.of(int sides, {this.color = 'grey'}) : angles = (sides - 2) * 180;
      }
      mixin Marked { String get mark => '*'; }
      class Badge = Shape with Marked;
      void main() {
        const badge = Badge.of(4);
        print('${badge.angles} ${badge.color} ${badge.mark}');
      }

  - id: sealed-hierarchy
    title: A sealed family of one-line classes is matched exhaustively by its declared fields
    rules: [declaring-parameters, header]
    source: |
      sealed class Expr();
      class Number(final int value) extends Expr;
      class Sum(final Expr left, final Expr right) extends Expr;
      int eval(Expr expr) => switch (expr) {
        Number(:var value) => value,
        Sum(:var left, :var right) => eval(left) + eval(right),
      };
      void main() => print(eval(Sum(Number(1), Number(2))));
    expect:
      stdout: |
        3
    desugared: |
      sealed class Expr {}
      class Number extends Expr { final int value; Number(this.value); }
      class Sum extends Expr { final Expr left, right; Sum(this.left, this.right); }
      int eval(Expr expr) => switch (expr) {
        Number(:var value) => value,
        Sum(:var left, :var right) => eval(left) + eval(right),
      };
      void main() => print(eval(Sum(Number(1), Number(2))));

  - id: abstract-class-stays-abstract
    title: A primary constructor does not let an abstract class be created
    rules: [constructor-name]
    source: |
      abstract class Shape(final int sides);
      void main() {
        Shape(3);
      }
    expect:
      diagnostics:
        - at: Shape(3)
          kind: abstract-instantiation

  - id: trivial-mixin-class
    title: A mixin class may have a primary constructor with no parameter, named, constant or with an empty body part
    rules: [mixin-classes]
    source: |
      mixin class Plain() { String get a => 'a'; }
      mixin class const Fixed.make() { this; String get b => 'b'; }
      class Both with Plain, Fixed {}
      void main() => print('${Both().a} ${Both().b} ${const Fixed.make().b}');
    expect:
      stdout: |
        a b b
    desugared: |
      mixin class Plain { Plain(); String get a => 'a'; }
      mixin class Fixed { const Fixed.make(); String get b => 'b'; }
      class Both with Plain, Fixed {}
      void main() => print('${Both().a} ${Both().b} ${const Fixed.make().b}');

  - id: mixin-class-fields-are-mixed-in
    title: The field initializers of a mixin class with a primary constructor also run where it is mixed in
    rules: [mixin-classes, initialization]
    source: |
      mixin class Counted() { int count = 3; }
      class Basket with Counted {}
      class Crate = Object with Counted;
      void main() => print([Counted().count, Basket().count, Crate().count]);
    expect:
      stdout: |
        [3, 3, 3]
    desugared: |
      mixin class Counted { Counted(); int count = 3; }
      class Basket with Counted {}
      class Crate = Object with Counted;
      void main() => print([Counted().count, Basket().count, Crate().count]);

  - id: mixin-class-with-parameters
    title: A mixin class's primary constructor has no parameter, not even an optional one
    rules: [mixin-classes]
    source: |
      mixin class Counted(var int count);
      mixin class Tuned([int pitch = 0]);
      void main() {}
    expect:
      diagnostics:
        - at: Counted(var int count)
          kind: [invalid-constructor, invalid-supertype]
        - at: Tuned([int pitch = 0])
          kind: [invalid-constructor, invalid-supertype]

  - id: mixin-class-with-body-part
    title: A mixin class's body part has no initializer list and no block
    rules: [mixin-classes]
    source: |
      mixin class Checked() {
        this : assert(true);
      }
      mixin class Noisy() {
        this {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: [Checked(), 'this : assert(true)']
          kind: [invalid-constructor, invalid-supertype]
        - at: [Noisy(), 'this {}']
          kind: [invalid-constructor, invalid-supertype]
