# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [on-static]
cases:
  - id: on-static-members
    title: An extension on static C adds methods, accessors and constants to C
    rules: [on-static-injects]
    source: |
      class Config {}
      int _level = 0;
      extension Defaults on static Config {
        static const name = 'default';
        static int get level => _level;
        static set level(int value) => _level = value * 10;
        static String describe() => '$name $level';
      }
      void main() {
        Config.level += 2;
        const describe = Config.describe;
        print([Config.name, describe(), Defaults.level]);
      }
    expect:
      stdout: |
        [default, default 20, 20]
    desugared: |
      class Config {}
      int _level = 0;
      extension Defaults on Config {
        static const name = 'default';
        static int get level => _level;
        static set level(int value) => _level = value * 10;
        static String describe() => '$name $level';
      }
      void main() {
        Defaults.level += 2;
        const describe = Defaults.describe;
        print([Defaults.name, describe(), Defaults.level]);
      }

  - id: on-static-or-not
    title: Only an extension that says static injects, and only into that declaration
    rules: [on-static-injects]
    source: |
      class Base {}
      class Derived extends Base {}
      extension Marked on static Base { static const one = 1; }
      extension Plain on Base { static const two = 2; }
      void main() {
        print(Base.one);
        print(Base.two);
        print(Derived.one);
      }
    expect:
      diagnostics:
        - at: Base.two
          kind: undefined-member
        - at: Derived.one
          kind: undefined-member

  - id: on-static-own-member
    title: A static of the class hides an injected one, and an instance member does not
    rules: [on-static-conflicts]
    source: |
      class Gauge {
        static String get unit => 'own';
        String get scale => 'instance';
      }
      extension Extras on static Gauge {
        static String get unit => 'injected';
        static String get scale => 'injected';
      }
      void main() => print([Gauge.unit, Gauge.scale, Gauge().scale]);
    expect:
      stdout: |
        [own, injected, instance]
    desugared: |
      class Gauge {
        static String get unit => 'own';
        String get scale => 'instance';
      }
      extension Extras on Gauge {
        static String get unit => 'injected';
        static String get scale => 'injected';
      }
      void main() => print([Gauge.unit, Extras.scale, Gauge().scale]);

  - id: on-static-two-extensions
    title: A name that two extensions inject is an error, which the extension's name settles
    rules: [on-static-conflicts]
    source: |
      extension Metric on static double { static const unit = 1.0; }
      extension Imperial on static double { static const unit = 0.3; }
      void main() {
        print(Metric.unit);
        print(double.unit);
      }
    expect:
      diagnostics:
        - at: double.unit
          kind: ambiguous-extension

  - id: on-static-factory-names
    title: A factory is named after the extension or the class, and is reached through either
    rules: [on-static-factories, on-static-bounds]
    source: |
      enum Side { left, right }
      extension Sides on static Side {
        factory Sides.parse(String text) => Side.values.byName(text);
        factory Side.opposite(Side side) => Side.values[1 - side.index];
      }
      void main() {
        print(Side.parse('left'));
        print(new Sides.opposite(Side.left));
        print(['right'].map(Side.parse).single);
      }
    expect:
      stdout: |
        Side.left
        Side.right
        Side.right
    desugared: |
      enum Side { left, right }
      extension Sides on Side {
        static Side parse(String text) => Side.values.byName(text);
        static Side opposite(Side side) => Side.values[1 - side.index];
      }
      void main() {
        print(Sides.parse('left'));
        print(Sides.opposite(Side.left));
        print(['right'].map(Sides.parse).single);
      }

  - id: on-static-type-parameters
    title: The names after the class stand for its type arguments in a factory
    rules: [on-static-factories]
    source: |
      extension Lists on static List<E> {
        factory List.pair(E item) => <E>[item, item];
      }
      void main() => print([List<num>.pair(1).runtimeType, List.pair('a').runtimeType]);
    expect:
      stdout: |
        [List<num>, List<String>]
    desugared: |
      extension Lists on List {
        static List<E> pair<E>(E item) => <E>[item, item];
      }
      void main() => print([Lists.pair<num>(1).runtimeType, Lists.pair('a').runtimeType]);

  - id: on-static-constant-shorthand
    title: An unnamed constant factory serves a creation and a shorthand
    rules: [on-static-factories, on-static-injects]
    needs: [dot-shorthands]
    source: |
      abstract class Gap { const Gap._(); }
      class Fixed extends Gap { const Fixed(int width) : super._(); }
      extension Gaps on static Gap { const factory Gaps(int width) = Fixed; }
      void main() {
        const Gap short = .new(2);
        print([identical(const Gap(2), const Fixed(2)), identical(short, const Fixed(2))]);
      }
    expect:
      stdout: |
        [true, true]
    desugared: |
      abstract class Gap { const Gap._(); }
      class Fixed extends Gap { const Fixed(int width) : super._(); }
      void main() {
        const Gap short = Fixed(2);
        print([identical(const Fixed(2), const Fixed(2)), identical(short, const Fixed(2))]);
      }

  - id: on-static-beside-short-heads
    title: A factory with the extension's name is the unnamed one, beside the short heads of Dart 3.13
    rules: [on-static-unnamed]
    needs: [primary-constructors]
    source: |
      class Tag {
        final String text;
        Tag._(this.text);
      }
      extension Tags on static Tag {
        factory Tags(String text) => Tag._(text);
        factory empty() => Tag._('none');
      }
      void main() => print([Tag('a').text, Tags.new('b').text, Tag.empty().text]);
    expect:
      stdout: |
        [a, b, none]
    desugared: |
      class Tag {
        final String text;
        Tag._(this.text);
      }
      extension Tags on Tag {
        static Tag create(String text) => Tag._(text);
        static Tag empty() => Tag._('none');
      }
      void main() => print([Tags.create('a').text, Tags.create('b').text, Tags.empty().text]);

  - id: on-static-bad-constructors
    title: A constructor has to be a factory with one of the two names, and needs the class's type parameters
    rules: [on-static-factories]
    source: |
      class Box<T> { Box(); }
      extension Boxes on static Box<T> {
        factory Box.good() => Box();
        factory Crate.misnamed() => Box();
        Box.generative() : this();
      }
      extension RawBoxes on static Box {
        static const fine = 1;
        factory Box.raw() => Box();
      }
      void main() {}
    expect:
      diagnostics:
        - at: Crate.misnamed()
          kind: invalid-constructor
        - at: Box.generative()
          kind: invalid-constructor
        - at: Box.raw()
          kind: invalid-constructor

  - id: on-static-repeats-bounds
    title: The names after the class have to meet its bounds
    rules: [on-static-bounds]
    source: |
      class Range<T extends num> {}
      extension Bounded on static Range<T extends num> {}
      extension Unbounded on static Range<T> {}
      void main() {}
    expect:
      diagnostics:
        - at: extension Unbounded
          kind: bound-violation

  - id: on-static-needs-a-declaration
    title: The name after static is that of a declaration, not of a typedef
    rules: [on-static-header]
    source: |
      mixin Tagged {}
      typedef Task = void Function();
      typedef Label = Tagged;
      extension OfMixin on static Tagged {}
      extension OfFunction on static Task {}
      extension OfAlias on static Label {}
      void main() {}
    expect:
      diagnostics:
        - at: on static Task
          kind: invalid-type
        - at: on static Label
          kind: invalid-type

  - id: on-static-takes-no-type
    title: What follows the class's name declares type parameters, and is no type
    rules: [on-static-header]
    source: |
      extension Good on static List<E> {}
      void main() {}
      extension Bad on static List<int?> {}
    expect:
      diagnostics:
        - at: List<int?>
          kind: syntax

  - id: on-static-parameters-come-last
    title: The extension's own name has no type parameters
    rules: [on-static-header]
    source: |
      extension Good on static List<E> {}
      void main() {}
      extension Bad<E> on static List {}
    expect:
      diagnostics:
        - at: Bad<E>
          kind: syntax

  - id: on-static-has-no-instance-members
    title: An extension on static C has no instance members
    rules: [on-static-header]
    source: |
      extension Good on static int { static int get one => 1; }
      void main() {}
      extension Bad on static int { int get next => this + 1; }
    expect:
      diagnostics:
        - at: int get next
          kind: syntax

  - id: on-static-has-no-variables
    title: An extension on static C has constants but no variables
    rules: [on-static-header]
    source: |
      extension Good on static int { static const one = 1; }
      void main() {}
      extension Bad on static int { static int counter = 0; }
    expect:
      diagnostics:
        - at: int counter
          kind: syntax

  - id: on-static-export
    title: An export in an extension on static C reaches C
    rules: [on-static-injects, default-scopes/export-in-extension]
    needs: [static-exports]
    source: |
      class Limits { static const byte = 255; }
      extension on static int { static export Limits; }
      void main() => print(int.byte);
    expect:
      stdout: |
        255
    desugared: |
      class Limits { static const byte = 255; }
      void main() => print(Limits.byte);
