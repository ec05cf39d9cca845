# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [dot-shorthands]
cases:
  - id: top-level-and-field-initializers
    title: Top-level, static, instance and late variables give their initializers a context
    rules: [declaration-contexts]
    source: |
      enum Size { small, medium, large, huge }
      Size global = .small;
      class Shirt {
        static Size stocked = .medium;
        Size cut = .large;
        late final Size label = .huge;
      }
      void main() => print([global, Shirt.stocked, Shirt().cut, Shirt().label]);
    expect:
      stdout: |
        [Size.small, Size.medium, Size.large, Size.huge]
    desugared: |
      enum Size { small, medium, large, huge }
      Size global = Size.small;
      class Shirt {
        static Size stocked = Size.medium;
        Size cut = Size.large;
        late final Size label = Size.huge;
      }
      void main() => print([global, Shirt.stocked, Shirt().cut, Shirt().label]);

  - id: inherited-field-type
    title: A field without a type gets its context from the member that it overrides
    rules: [declaration-contexts]
    source: |
      enum Size { small, large }
      abstract class Garment {
        Size get size;
      }
      class Shirt extends Garment {
        final size = .large;
      }
      void main() => print(Shirt().size);
    expect:
      stdout: |
        Size.large
    desugared: |
      enum Size { small, large }
      abstract class Garment {
        Size get size;
      }
      class Shirt extends Garment {
        final size = Size.large;
      }
      void main() => print(Shirt().size);

  - id: default-values
    title: A parameter's type is the context of its default value
    rules: [declaration-contexts, constants]
    source: |
      enum Size { small, large }
      class Button {
        final Size size;
        Button({this.size = .large});
      }
      Size? pick([Size? size = .small]) => size;
      void main() => print([Button().size, pick()]);
    expect:
      stdout: |
        [Size.large, Size.small]
    desugared: |
      enum Size { small, large }
      class Button {
        final Size size;
        Button({this.size = Size.large});
      }
      Size? pick([Size? size = Size.small]) => size;
      void main() => print([Button().size, pick()]);

  - id: constructor-initializers
    title: Field initializers, super calls and redirections give a context
    rules: [declaration-contexts, argument-contexts]
    source: |
      enum Size { small, large }
      enum Gap { large, small }
      class Garment {
        final Size size;
        Garment(this.size);
      }
      class Shirt extends Garment {
        final Gap collar;
        Shirt(Size size) : collar = .small, super(size);
        Shirt.child() : this(.small);
        Shirt.adult() : collar = .large, super(.large);
      }
      void main() {
        for (final shirt in [Shirt.child(), Shirt.adult()]) {
          print('${shirt.size} ${shirt.collar}');
        }
      }
    expect:
      stdout: |
        Size.small Gap.small
        Size.large Gap.large
    desugared: |
      enum Size { small, large }
      enum Gap { large, small }
      class Garment {
        final Size size;
        Garment(this.size);
      }
      class Shirt extends Garment {
        final Gap collar;
        Shirt(Size size) : collar = Gap.small, super(size);
        Shirt.child() : this(Size.small);
        Shirt.adult() : collar = Gap.large, super(Size.large);
      }
      void main() {
        for (final shirt in [Shirt.child(), Shirt.adult()]) {
          print('${shirt.size} ${shirt.collar}');
        }
      }

  - id: assignment-to-inferred-variable
    title: An assignment gets its context from the variable's inferred type
    rules: [declaration-contexts]
    source: |
      enum Light { red, green }
      void main() {
        var light = Light.red;
        light = .green;
        print(light);
      }
    expect:
      stdout: |
        Light.green
    desugared: |
      enum Light { red, green }
      void main() {
        var light = Light.red;
        light = Light.green;
        print(light);
      }

  - id: setter-type-not-getter-type
    title: An assignment to a property gets the setter's type, not the getter's
    rules: [declaration-contexts]
    source: |
      class Meter {
        num _value = 0;
        double get value => _value.toDouble();
        set value(num value) => _value = value;
      }
      void main() {
        final meter = Meter();
        meter.value = .parse('4');
        print(meter._value);
      }
    expect:
      stdout: |
        4
    desugared: |
      class Meter {
        num _value = 0;
        double get value => _value.toDouble();
        set value(num value) => _value = value;
      }
      void main() {
        final meter = Meter();
        meter.value = num.parse('4');
        print(meter._value);
      }

  - id: if-null-assignment
    title: ??= gives the variable's type and evaluates the shorthand only for null
    rules: [declaration-contexts]
    source: |
      class Cache {
        Cache() {
          print('created');
        }
      }
      Cache? cache;
      void main() {
        cache ??= .new();
        print('between');
        cache ??= .new();
      }
    expect:
      stdout: |
        created
        between
    desugared: |
      class Cache {
        Cache() {
          print('created');
        }
      }
      Cache? cache;
      void main() {
        cache ??= Cache.new();
        print('between');
        cache ??= Cache.new();
      }

  - id: promoted-variable
    title: An assignment to a promoted variable looks in the promoted type
    rules: [declaration-contexts]
    source: |
      class Shape {
        static Shape get unit => Shape();
      }
      class Circle extends Shape {
        static Circle get unit => Circle();
      }
      void reset(Shape shape) {
        if (shape is Circle) {
          shape = .unit;
        } else {
          shape = .unit;
        }
        print(shape.runtimeType);
      }
      void main() {
        reset(Circle());
        reset(Shape());
      }
    expect:
      stdout: |
        Circle
        Shape
    desugared: |
      class Shape {
        static Shape get unit => Shape();
      }
      class Circle extends Shape {
        static Circle get unit => Circle();
      }
      void reset(Shape shape) {
        if (shape is Circle) {
          shape = Circle.unit;
        } else {
          shape = Shape.unit;
        }
        print(shape.runtimeType);
      }
      void main() {
        reset(Circle());
        reset(Shape());
      }

  - id: promotion-hides-declared-type
    title: An assignment to a promoted variable does not fall back to the declared type
    rules: [declaration-contexts]
    source: |
      class Shape {
        static Shape get blank => Shape();
      }
      class Circle extends Shape {}
      void reset(Shape shape) {
        if (shape is Circle) {
          shape = .blank;
        }
      }
      void main() => reset(Circle());
    expect:
      diagnostics:
        - at: shape = .blank
          kind: undefined-member

  - id: destructuring
    title: The variables of a pattern give the destructured value its context
    rules: [declaration-contexts, collection-contexts]
    source: |
      enum Size { small, large }
      enum Gap { small, large }
      void main() {
        var (Size size, Gap gap) = (.small, .small);
        print('$size $gap');
        (gap, size) = (.large, .large);
        print('$size $gap');
      }
    expect:
      stdout: |
        Size.small Gap.small
        Size.large Gap.large
    desugared: |
      enum Size { small, large }
      enum Gap { small, large }
      void main() {
        var (Size size, Gap gap) = (Size.small, Gap.small);
        print('$size $gap');
        (gap, size) = (Gap.large, Size.large);
        print('$size $gap');
      }

  - id: destructuring-without-types
    title: A pattern variable without a type gives its field no context
    rules: [declaration-contexts, no-declaration]
    source: |
      enum Size { small, large }
      void main() {
        var (Size first, second) = (
          .small,
          .large,
        );
      }
    expect:
      diagnostics:
        - at: '.large'
          kind: undefined-member

  - id: function-results
    title: Return statements, arrow bodies and getters get the declared return type
    rules: [return-contexts]
    source: |
      enum Sign { minus, zero, plus }
      Sign get neutral => .zero;
      Sign signOf(int n) {
        if (n < 0) return .minus;
        return .plus;
      }
      void main() => print([signOf(-4), neutral, signOf(4)]);
    expect:
      stdout: |
        [Sign.minus, Sign.zero, Sign.plus]
    desugared: |
      enum Sign { minus, zero, plus }
      Sign get neutral => Sign.zero;
      Sign signOf(int n) {
        if (n < 0) return Sign.minus;
        return Sign.plus;
      }
      void main() => print([signOf(-4), neutral, signOf(4)]);

  - id: async-result
    title: An async function looks in its future's value type
    rules: [return-contexts, union-contexts]
    source: |
      enum Status { busy, done }
      Future<Status> finish() async => .done;
      void main() async => print(await finish());
    expect:
      stdout: |
        Status.done
    desugared: |
      enum Status { busy, done }
      Future<Status> finish() async => Status.done;
      void main() async => print(await finish());

  - id: future-result-without-async
    title: A function that returns a future without async looks in Future
    rules: [return-contexts]
    source: |
      enum Status { busy, done }
      Future<Status> wrapped() => .value(.busy);
      Future<Status> direct() => .done;
      void main() {}
    expect:
      diagnostics:
        - at: '.done'
          kind: undefined-member

  - id: generators
    title: yield looks in the element type and yield* in Iterable
    rules: [return-contexts]
    source: |
      enum Step { left, right }
      Iterable<Step> dance() sync* {
        yield .right;
        yield* .generate(2, (i) => .left);
      }
      void main() => print(dance().toList());
    expect:
      stdout: |
        [Step.right, Step.left, Step.left]
    desugared: |
      enum Step { left, right }
      Iterable<Step> dance() sync* {
        yield Step.right;
        yield* Iterable.generate(2, (i) => Step.left);
      }
      void main() => print(dance().toList());

  - id: closure-with-expected-type
    title: A function literal returns into the function type that is expected of it
    rules: [return-contexts]
    source: |
      enum Parity { even, odd }
      void main() {
        Parity Function(int) classify = (n) => n.isEven ? .even : .odd;
        print(classify(3));
      }
    expect:
      stdout: |
        Parity.odd
    desugared: |
      enum Parity { even, odd }
      void main() {
        Parity Function(int) classify = (n) => n.isEven ? Parity.even : Parity.odd;
        print(classify(3));
      }

  - id: closure-without-expected-type
    title: One return of a function literal gives no context to another
    rules: [return-contexts, no-declaration]
    source: |
      enum Parity { even, odd }
      void main() {
        final classify = (int n) {
          if (n.isEven) return Parity.even;
          return .odd;
        };
      }
    expect:
      diagnostics:
        - at: return .odd
          kind: undefined-member
