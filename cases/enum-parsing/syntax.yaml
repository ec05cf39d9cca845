# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: value-list-endings
    title: The values may end with a comma, a semicolon or both
    rules: [grammar]
    source: |
      enum A { one }
      enum B { one, }
      enum C { one; }
      enum D { one, ; }
      enum E { one, two, ; static int get count => values.length; }
      void main() => print([A.one, B.one, C.one, D.one, E.count]);
    expect:
      stdout: |
        [A.one, B.one, C.one, D.one, 2]

  - id: value-forms
    title: A value may have metadata, type arguments, a constructor name and arguments
    rules: [grammar, constructors]
    source: |
      enum Shape<T> {
        @deprecated plain,
        empty(),
        typed<int>(),
        @Deprecated('old') named.of(1,),
        both<List<List<int>>>.of([]),
        fresh<bool>.new();
        const Shape();
        const Shape.of(T seed);
        Type get type => T;
      }
      void main() => print([for (var shape in Shape.values) shape.type]);
    expect:
      stdout: |
        [dynamic, dynamic, int, int, List<List<int>>, bool]

  - id: built-in-words-as-values
    title: Built-in identifiers and contextual words can name values
    rules: [grammar, by-name]
    bugs: [dart-lang/sdk#27775]
    source: |
      enum Word { get, set, static, factory, operator, late, required, on, async, of, name, $ }
      void main() => print([Word.values.byName('static').index, Word.factory, Word.name.name, Word.$.index]);
    expect:
      stdout: |
        [2, Word.factory, name, 11]

  - id: metadata-against-arguments
    title: An annotation's arguments have to touch its name, and the value's follow the value
    rules: [grammar]
    source: |
      const note = 0;
      class Mark { const Mark(int n); }
      enum Stage {
        @note draft(1), @Mark(9) done(2);
        final int step;
        const Stage(this.step);
      }
      void main() => print([Stage.draft.step, Stage.done.step]);
    expect:
      stdout: |
        [1, 2]

  - id: values-need-commas
    title: Values are separated by commas
    rules: [grammar]
    source: |
      void main() {}
      enum Colour { red green }
    expect:
      diagnostics:
        - at: red green
          kind: syntax

  - id: no-double-comma
    title: A comma has to follow a value
    rules: [grammar]
    source: |
      void main() {}
      enum Colour { red,, green }
    expect:
      diagnostics:
        - at: red,, green
          kind: syntax

  - id: no-leading-comma
    title: The values cannot start with a comma
    rules: [grammar]
    source: |
      void main() {}
      enum Colour { , red }
    expect:
      diagnostics:
        - at: enum Colour { , red }
          kind: syntax

  - id: members-need-semicolon
    title: A semicolon has to come between the values and the members
    rules: [grammar]
    source: |
      void main() {}
      enum Colour { red, int get code => 0; }
    expect:
      diagnostics:
        - at: red, int get code
          kind: syntax

  - id: values-come-first
    title: No value can follow the semicolon
    rules: [grammar]
    source: |
      void main() {}
      enum Colour { red; green, blue }
    expect:
      diagnostics:
        - at: green, blue
          kind: syntax

  - id: value-has-no-initializer
    title: A value cannot be given a number with =
    rules: [grammar]
    source: |
      void main() {}
      enum Status { ok = 200 }
    expect:
      diagnostics:
        - at: ok = 200
          kind: syntax

  - id: value-has-no-body
    title: A value has no body of its own
    rules: [grammar]
    source: |
      void main() {}
      enum Op { plus { int apply() => 0; } }
    expect:
      diagnostics:
        - at: plus { int apply() => 0; }
          kind: syntax

  - id: value-has-no-modifier
    title: A value is not written with const
    rules: [grammar]
    source: |
      void main() {}
      enum Level { const low }
    expect:
      diagnostics:
        - at: const low
          kind: syntax

  - id: reserved-word-as-value
    title: A reserved word cannot name a value
    rules: [grammar]
    source: |
      void main() {}
      enum Choice { custom, default }
    expect:
      diagnostics:
        - at: default
          kind: syntax

  - id: value-is-an-identifier
    title: A string cannot be a value
    rules: [grammar]
    source: |
      void main() {}
      enum Method { 'GET' }
    expect:
      diagnostics:
        - at: "'GET'"
          kind: syntax

  - id: constructor-name-needs-arguments
    title: A value that names a constructor needs an argument list
    rules: [grammar]
    source: |
      enum Fare {
        child.half(),
        senior.half;
        const Fare.half();
      }
      void main() {}
    expect:
      diagnostics:
        - at: senior.half;
          kind: syntax

  - id: type-arguments-need-arguments
    title: A value with type arguments needs an argument list
    rules: [grammar]
    source: |
      enum Cell<T> {
        text<String>(),
        number<int>;
      }
      void main() {}
    expect:
      diagnostics:
        - at: number<int>;
          kind: syntax

  - id: type-arguments-precede-constructor-name
    title: A value's type arguments come before the constructor's name
    rules: [grammar]
    source: |
      void main() {}
      enum Cell<T> { number.of<int>(1); const Cell.of(T seed); }
    expect:
      diagnostics:
        - at: number.of<int>(1)
          kind: [syntax, type-arguments]

  - id: value-has-no-selectors
    title: Nothing can follow a value's arguments
    rules: [grammar]
    source: |
      void main() {}
      enum Step { first().next }
    expect:
      diagnostics:
        - at: first().next
          kind: syntax

  - id: enum-has-no-extends
    title: An enum has no extends clause
    rules: [grammar]
    source: |
      class Base {}
      void main() {}
      enum Kind extends Base { one }
    expect:
      diagnostics:
        - at: extends Base
          kind: syntax

  - id: with-precedes-implements
    title: An enum's with clause comes before its implements clause
    rules: [grammar]
    source: |
      mixin Named {}
      abstract class Coded {}
      enum Good with Named implements Coded { one }
      enum Bad implements Coded with Named { one }
      void main() {}
    expect:
      diagnostics:
        - at: implements Coded with Named
          kind: syntax

  - id: one-with-clause
    title: An enum has at most one with clause
    rules: [grammar]
    source: |
      mixin Left {}
      mixin Right {}
      enum Good with Left, Right { one }
      enum Bad with Left with Right { one }
      void main() {}
    expect:
      diagnostics:
        - at: with Left with Right
          kind: syntax

  - id: enum-has-no-underlying-type
    title: An enum names no underlying type after a colon
    rules: [grammar]
    source: |
      void main() {}
      enum Flag : int { up }
    expect:
      diagnostics:
        - at: 'enum Flag : int'
          kind: syntax

  - id: enum-needs-a-name
    title: An enum needs a name
    rules: [grammar]
    source: |
      void main() {}
      enum { one, two }
    expect:
      diagnostics:
        - at: enum { one, two }
          kind: syntax

  - id: built-in-word-as-enum-name
    title: A built-in identifier cannot name an enum
    rules: [grammar]
    source: |
      void main() {}
      enum interface { usb }
    expect:
      diagnostics:
        - at: enum interface
          kind: syntax

  - id: enum-is-not-abstract
    title: An enum cannot be abstract
    rules: [grammar]
    source: |
      void main() {}
      abstract enum Shape { dot }
    expect:
      diagnostics:
        - at: abstract enum
          kind: syntax

  - id: enum-is-not-sealed
    title: An enum cannot be sealed
    rules: [grammar]
    source: |
      void main() {}
      sealed enum Door { open }
    expect:
      diagnostics:
        - at: sealed enum
          kind: syntax

  - id: enum-is-not-final
    title: An enum cannot be final, though nothing can extend it
    rules: [grammar]
    source: |
      void main() {}
      final enum Lock { shut }
    expect:
      diagnostics:
        - at: final enum
          kind: syntax

  - id: enum-in-class
    title: An enum cannot be declared in a class
    rules: [grammar]
    source: |
      void main() {}
      class Order { enum State { open } }
    expect:
      diagnostics:
        - at: enum State
          kind: syntax

  - id: enum-in-function
    title: An enum cannot be declared in a function
    rules: [grammar]
    source: |
      void main() { enum Local { one } }
    expect:
      diagnostics:
        - at: enum Local
          kind: syntax

  - id: enum-is-a-reserved-word
    title: The word enum cannot name a variable
    rules: [grammar]
    source: |
      void main() {
        var enum = 1;
      }
    expect:
      diagnostics:
        - at: var enum
          kind: syntax

  - id: null-aware-value-is-no-pattern
    title: A constant pattern names a value with a plain dot, not with ?.
    rules: [grammar]
    disputed:
      text: The grammar allows only a qualified name. The parser that Dart's front ends share accepts ?. too.
      url: https://github.com/dart-lang/language/blob/main/accepted/3.0/patterns/feature-specification.md#constant-pattern
    source: |
      enum Door { open }
      void main() {}
      void check(Door door) { if (door case Door?.open) {} }
    expect:
      diagnostics:
        - at: case Door?.open
          kind: syntax

  - id: older-library-has-plain-enums
    title: A library before version 2.17 has no enum members
    rules: [grammar]
    bugs: [dart-lang/sdk#48487]
    source: |
      // @dart=2.16
      enum Plain { one }
      enum Rich { one(); void show() {} }
      void main() {}
    expect:
      diagnostics:
        - at: enum Rich { one(); void show() {} }
          kind: syntax

  - id: value-cast-to-nullable-enum
    title: A switch arm may cast a value to the nullable enum type just before its arrow
    rules: [grammar]
    disputed:
      text: >-
        The grammar allows any type after `as`. The parser that Dart's front ends share rejects a nullable one before `=>`.
      url: https://github.com/dart-lang/language/blob/main/accepted/3.0/patterns/feature-specification.md#cast-pattern
    source: |
      enum Door { open }
      void main() => print(switch (Door.values.first) { Door.open as Door? => 'open' });
    expect:
      stdout: open

  - id: value-type-arguments-are-not-empty
    title: A value's type argument list cannot be empty
    rules: [grammar]
    source: |
      void main() {}
      enum Token<T> { whole<int>(), blank<>() }
    expect:
      diagnostics:
        - at: blank<>()
          kind: syntax
