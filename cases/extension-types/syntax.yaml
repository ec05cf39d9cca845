# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [extension-types]
cases:
  - id: header-forms
    title: Every optional part of the header may be present or absent
    rules: [header]
    source: |
      extension type Bare(int n) {}
      extension type const Fixed(int n) {}
      extension type Named.of(int n) {}
      extension type Unnamed.new(int n) {}
      extension type const Whole<K extends num, V>._((K, V) pair) implements Object {}
      void main() {
        print([Bare(1), const Fixed(2), Named.of(3), Unnamed(4), Bare.new(5)]);
        print(const Whole<int, String>._((6, 'six')).pair.$2);
      }
    expect:
      stdout: |
        [1, 2, 3, 4, 5]
        six

  - id: representation-type-forms
    title: The representation type may be any type, with metadata before it
    rules: [representation-syntax]
    source: |
      import 'dart:core';
      import 'dart:core' as core;
      const note = 'note';
      extension type Pair(@note (int, {String label}) parts) {}
      extension type Maker(@note @Deprecated('old') T Function<T>(T)? make) {}
      extension type Table(core.Map<int, List<List<int>>> rows) {}
      extension type Unit(() nothing) {}
      extension type Ignored(void _) {}
      void main() {
        print(Pair((1, label: 'one')).parts.label);
        print(Maker(<T>(T x) => x).make!('same'));
        print('${Table({}).rows} ${Unit(()).nothing}');
      }
    expect:
      stdout: |
        one
        same
        {} ()

  - id: contextual-words-as-names
    title: An extension type, its constructor and its representation may be named by contextual words
    rules: [type-is-an-identifier, header]
    source: |
      extension type type(int type1) {}
      extension type on(int on1) {}
      extension type show.hide(int implements) {}
      extension type Lock.factory(int extension) {}
      void main() {
        type first = type(1);
        print([first.type1, on(2).on1, show.hide(3).implements, Lock.factory(4).extension]);
      }
    expect:
      stdout: |
        [1, 2, 3, 4]

  - id: type-outside-a-header
    title: type and extension stay usable as names of variables and members
    rules: [type-is-an-identifier]
    source: |
      extension type Token(String type) {
        String get extension => '$type.ext';
      }
      String type(String extension) => 'type of $extension';
      void main() {
        var extension = Token('word');
        print(type(extension.type));
        print(extension.extension);
      }
    expect:
      stdout: |
        type of word
        word.ext

  - id: member-forms
    title: The body takes every kind of member that has a body
    rules: [header, static-members]
    source: |
      extension type const Count(int n) {
        static const zero = Count(0);
        static late final int limit;
        @Deprecated('use n')
        int get value => n;
        set value(int next) => print('set $next');
        Count operator -() => Count(-n);
        Iterable<int> upTo() sync* { yield n; }
        Future<T> later<T>(T value) async => value;
      }
      void main() async {
        Count.limit = 3;
        Count.zero.value = Count.limit;
        print('${-Count(1)} ${Count(2).upTo()} ${await Count(3).later('done')}');
      }
    expect:
      stdout: |
        set 3
        -1 (2) done

  - id: representation-is-required
    title: An extension type cannot do without its parentheses
    rules: [header]
    source: |
      extension type Meters(int value) {}
      void main() {}
      extension type Seconds {}
    expect:
      diagnostics:
        - at: Seconds {}
          kind: syntax

  - id: constructor-name-needs-representation
    title: A constructor name in the header is followed by the representation
    rules: [header]
    source: |
      extension type Meters.of(int value) {}
      void main() {}
      extension type Seconds.of {}
    expect:
      diagnostics:
        - at: Seconds.of {}
          kind: syntax

  - id: name-is-required
    title: An extension type, unlike an extension, has to be named
    rules: [header]
    source: |
      extension type const Meters(int value) {}
      void main() {}
      extension type const (int ticks) {}
    expect:
      diagnostics:
        - at: const (int ticks)
          kind: syntax

  - id: dot-needs-a-name
    title: The dot in a header is followed by an identifier or new
    rules: [header]
    source: |
      extension type Meters.new(int value) {}
      void main() {}
      extension type Seconds.(int ticks) {}
    expect:
      diagnostics:
        - at: Seconds.(int ticks)
          kind: syntax

  - id: constructor-name-has-one-part
    title: The header's constructor has at most one name after the type's
    rules: [header]
    source: |
      extension type Meters.of(int value) {}
      void main() {}
      extension type Seconds.of.clock(int ticks) {}
    expect:
      diagnostics:
        - at: Seconds.of.clock(int ticks)
          kind: syntax

  - id: const-before-extension
    title: const stands after extension type, not before it
    rules: [header]
    source: |
      extension type const Meters(int value) {}
      void main() {}
      const extension type Seconds(int ticks) {}
    expect:
      diagnostics:
        - at: const extension type
          kind: syntax

  - id: const-after-the-name
    title: const stands before the name, not after it
    rules: [header]
    source: |
      extension type const Meters(int value) {}
      void main() {}
      extension type Seconds const(int ticks) {}
    expect:
      diagnostics:
        - at: Seconds const
          kind: syntax

  - id: type-parameters-after-constructor-name
    title: Type parameters come before the constructor's name
    rules: [header]
    source: |
      extension type Box<T>.of(T item) {}
      void main() {}
      extension type Bag.of<T>(int size) {}
    expect:
      diagnostics:
        - at: Bag.of<T>
          kind: syntax

  - id: empty-type-parameters
    title: A list of type parameters is not empty
    rules: [header]
    source: |
      extension type Box<T>(T item) {}
      void main() {}
      extension type Bag<>(int size) {}
    expect:
      diagnostics:
        - at: Bag<>
          kind: syntax

  - id: built-in-identifier-as-name
    title: A built-in identifier cannot name an extension type
    rules: [header]
    source: |
      extension type sealed(int value) {}
      void main() {}
      extension type static(int value) {}
    expect:
      diagnostics:
        - at: static
          kind: syntax

  - id: reserved-word-as-representation
    title: A reserved word cannot name the representation
    rules: [representation-syntax]
    source: |
      extension type Choice(int when) {}
      void main() {}
      extension type Fallback(int default) {}
    expect:
      diagnostics:
        - at: int default
          kind: syntax

  - id: no-extends-clause
    title: An extension type has no extends clause
    rules: [header]
    source: |
      extension type Amount(num value) {}
      void main() {}
      extension type Cents(int value) extends Amount {}
    expect:
      diagnostics:
        - at: extends Amount
          kind: syntax

  - id: no-with-clause
    title: An extension type has no with clause
    rules: [header]
    source: |
      mixin Loud {}
      extension type Amount(num value) {}
      void main() {}
      extension type Cents(int value) with Loud {}
    expect:
      diagnostics:
        - at: with Loud
          kind: syntax

  - id: no-on-clause
    title: An extension type names its representation in parentheses, not with on
    rules: [header]
    source: |
      extension type Amount(num value) {}
      void main() {}
      extension type Cents on int {}
    expect:
      diagnostics:
        - at: Cents on int
          kind: syntax

  - id: implements-needs-a-type
    title: An implements clause lists at least one type
    rules: [header]
    source: |
      extension type Amount(num value) implements num {}
      void main() {}
      extension type Cents(int value) implements {}
    expect:
      diagnostics:
        - at: implements {}
          kind: syntax

  - id: one-implements-clause
    title: Several superinterfaces share one implements clause
    rules: [header]
    source: |
      extension type Amount(int value) implements num, Object {}
      void main() {}
      extension type Cents(int value) implements num implements Object {}
    expect:
      diagnostics:
        - at: implements num implements Object
          kind: syntax

  - id: implements-before-representation
    title: The implements clause follows the representation
    rules: [header]
    source: |
      extension type Amount(num value) implements num {}
      void main() {}
      extension type Cents implements num (int value) {}
    expect:
      diagnostics:
        - at: Cents implements num (int value)
          kind: syntax

  - id: class-modifiers
    title: final, base, interface and sealed do not apply to an extension type
    rules: [no-modifiers]
    source: |
      extension type Plain(int value) {}
      final extension type Closed(int value) {}
      base extension type Based(int value) {}
      interface extension type Contract(int value) {}
      sealed extension type Family(int value) {}
      void main() {}
    expect:
      diagnostics:
        - at: final extension
          kind: syntax
        - at: base extension
          kind: syntax
        - at: interface extension
          kind: syntax
        - at: sealed extension
          kind: syntax

  - id: abstract-modifier
    title: An extension type cannot be abstract
    rules: [no-modifiers]
    source: |
      extension type Plain(int value) {}
      void main() {}
      abstract extension type Vague(int value) {}
    expect:
      diagnostics:
        - at: abstract extension
          kind: syntax

  - id: only-at-top-level
    title: An extension type cannot be declared in a function
    rules: [header]
    source: |
      extension type Outer(int value) {}
      void main() {
        extension type Inner(int value) {}
      }
    expect:
      diagnostics:
        - at: extension type Inner
          kind: syntax

  - id: empty-representation
    title: The parentheses cannot be empty
    rules: [representation-syntax]
    source: |
      // @dart=3.3
      extension type Something(int value) {}
      void main() {}
      extension type Nothing() {}
    expect:
      diagnostics:
        - at: Nothing()
          kind: syntax

  - id: two-representations
    title: The parentheses hold one variable, not two
    rules: [representation-syntax]
    bugs: [dart-lang/sdk#53625]
    source: |
      // @dart=3.3
      extension type Point((int, int) xy) {}
      void main() {}
      extension type Spot(int x, int y) {}
    expect:
      diagnostics:
        - at: int x, int y
          kind: syntax

  - id: trailing-comma
    title: Before Dart 3.13 no comma follows the representation
    rules: [representation-syntax]
    bugs: [dart-lang/sdk#53625]
    source: |
      // @dart=3.3
      extension type Single((int,) only) {}
      void main() {}
      extension type Meters(int value,) {}
    expect:
      diagnostics:
        - at: int value,
          kind: syntax

  - id: optional-representation
    title: Before Dart 3.13 the representation is neither optional nor named
    rules: [representation-syntax]
    bugs: [dart-lang/sdk#53625]
    source: |
      // @dart=3.3
      extension type Plain(int? value) {}
      extension type Optional([int? value]) {}
      extension type Named({int? value}) {}
      void main() {}
    expect:
      diagnostics:
        - at: '[int? value]'
          kind: syntax
        - at: '{int? value}'
          kind: syntax

  - id: untyped-representation
    title: Before Dart 3.13 the representation needs a type
    rules: [representation-syntax]
    bugs: [dart-lang/sdk#53625]
    source: |
      // @dart=3.3
      extension type Loose(dynamic value) {}
      void main() {}
      extension type Untyped(value) {}
    expect:
      diagnostics:
        - at: Untyped(value)
          kind: syntax

  - id: representation-modifiers
    title: Before Dart 3.13 the representation takes neither final nor var
    rules: [representation-syntax]
    source: |
      // @dart=3.3
      extension type Plain(int value) {}
      extension type Fixed(final int value) {}
      extension type Loose(var value) {}
      void main() {}
    expect:
      diagnostics:
        - at: final int value
          kind: syntax
        - at: var value
          kind: syntax

  - id: covariant-representation
    title: The representation cannot be covariant
    rules: [representation-syntax]
    source: |
      extension type Plain(num value) {}
      void main() {}
      extension type Narrow(covariant num value) {}
    expect:
      diagnostics:
        - at: covariant num value
          kind: syntax

  - id: representation-with-default
    title: A required representation has no default value
    rules: [representation-syntax]
    source: |
      extension type Plain(int value) {}
      void main() {}
      extension type Preset(int value = 0) {}
    expect:
      diagnostics:
        - at: int value = 0
          kind: syntax

  - id: function-parameter-as-representation
    title: Before Dart 3.13 a function representation is written with Function
    rules: [representation-syntax]
    source: |
      // @dart=3.3
      extension type Action(void Function() run) {}
      void main() {}
      extension type Task(void run()) {}
    expect:
      diagnostics:
        - at: void run()
          kind: syntax

  - id: semicolon-body
    title: Before Dart 3.13 an empty body needs its braces
    rules: [representation-syntax]
    source: |
      // @dart=3.3
      extension type Meters(int value) {}
      void main() {}
      extension type Seconds(int value);
    expect:
      diagnostics:
        - at: Seconds(int value);
          kind: syntax

  - id: declared-before-3-3
    title: A library of version 3.2 cannot declare an extension type
    rules: [language-version]
    control: It turns the feature off itself.
    source: |
      // @dart=3.2
      void main() {}
      extension type Meters(int value) {}
    expect:
      diagnostics:
        - at: extension type Meters
          kind: syntax

  - id: used-before-3-3
    title: A library of version 3.2 can use an extension type that it imports
    rules: [language-version]
    source: |
      // @dart=3.2
      import 'units.dart';
      void main() {
        Meters height = Meters(2) + Meters(3);
        print(height.label);
      }
    files:
      units.dart: |
        extension type Meters(int value) {
          Meters operator +(Meters other) => Meters(value + other.value);
          String get label => '$value m';
        }
    expect:
      stdout: |
        5 m
