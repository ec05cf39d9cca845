# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors]
cases:
  - id: enum-fields
    title: An enum's primary constructor is constant, with or without const
    rules: [enums, declaring-parameters]
    source: |
      enum Coin(final int cents, {final String metal = 'copper'}) { penny(1), dime(10, metal: 'silver') }
      enum const Note(final int dollars) { five(5) }
      void main() {
        const best = Coin.dime;
        print([best.cents, best.metal, Coin.penny.metal, Note.five.dollars, Coin.values.byName('dime').index]);
      }
    expect:
      stdout: |
        [10, silver, copper, 5, 1]
    desugared: |
      enum Coin {
        penny(1), dime(10, metal: 'silver');
        final int cents; final String metal;
        const Coin(this.cents, {this.metal = 'copper'});
      }
      enum Note { five(5); final int dollars; const Note(this.dollars); }
      void main() {
        const best = Coin.dime;
        print([best.cents, best.metal, Coin.penny.metal, Note.five.dollars, Coin.values.byName('dime').index]);
      }

  - id: generic-named-enum
    title: A generic enum has a named primary constructor, clauses, computed fields and a redirecting constructor
    rules: [enums, header]
    source: |
      mixin Shown { String get shown => '<$this>'; }
      enum Setting<T>.of(final T preset, int rank) with Shown {
        depth.of(3, 1), title<String?>.first(null);
        final int order = rank * 10;
        const new first(T preset) : this.of(preset, 0);
      }
      void main() => print([for (var each in Setting.values) '${each.runtimeType} ${each.order} ${each.shown}']);
    expect:
      stdout: |
        [Setting<int> 10 <Setting.depth>, Setting<String?> 0 <Setting.title>]
    desugared: |
      mixin Shown { String get shown => '<$this>'; }
      enum Setting<T> with Shown {
        depth.of(3, 1), title<String?>.first(null);
        final T preset; final int order;
        const Setting.of(this.preset, int rank) : order = rank * 10;
        const Setting.first(T preset) : this.of(preset, 0);
      }
      void main() => print([for (var each in Setting.values) '${each.runtimeType} ${each.order} ${each.shown}']);

  - id: enum-values-call-the-primary
    title: An enum value's arguments are checked against the primary constructor
    rules: [enums]
    source: |
      enum Coin(final int cents) {
        penny(1),
        blank,
        token('free');
      }
      void main() {}
    expect:
      diagnostics:
        - at: blank,
          kind: argument-mismatch
        - at: token('free')
          kind: type-mismatch

  - id: enum-primary-cannot-be-called
    title: An enum's primary constructor makes only its values
    rules: [enums]
    source: |
      enum Coin(final int cents) { penny(1) }
      void main() {
        const Coin(2);
        print(Coin.new);
      }
    expect:
      diagnostics:
        - at: const Coin(2)
          kind: undefined-member
        - at: Coin.new
          kind: undefined-member

  - id: enum-with-var-parameter
    title: An enum cannot declare a mutable field in its header
    rules: [enums]
    source: |
      enum Coin(var int cents) { penny(1) }
      void main() {}
    expect:
      diagnostics:
        - at: var int cents
          kind: [not-constant, invalid-constructor]

  - id: enum-with-block
    title: An enum's body part has no block, although its header does not say const
    rules: [enums, constants]
    source: |
      enum Note(final int dollars) { five(5); this; }
      enum Coin(final int cents) {
        penny(1);
        this { print(cents); }
      }
      void main() {}
    expect:
      diagnostics:
        - at: Coin(final int cents)
          kind: [syntax, invalid-constructor, not-constant]
          optional: true
        - at: penny(1);
          kind: [not-constant, constant-evaluation, syntax]
          optional: true
        - at: this { print(cents); }
          kind: [syntax, invalid-constructor, not-constant]

  - id: enum-with-super-call
    title: An enum's body part cannot call a super constructor
    rules: [enums]
    source: |
      enum Coin() {
        penny;
        this : super();
      }
      void main() {}
    expect:
      diagnostics:
        - at: super()
          kind: invalid-constructor

  - id: enum-reserved-field-names
    title: A declaring parameter of an enum cannot be named index, hashCode or values, though a plain one can
    rules: [enums]
    source: |
      enum Fine(int index) { one(1) }
      enum A(final int index) { one(1) }
      enum B(final int hashCode) { one(1) }
      enum C(final int values) { one(1) }
      void main() {}
    expect:
      diagnostics:
        - at: final int index
          kind: [reserved-member, name-clash]
        - at: final int hashCode
          kind: [reserved-member, name-clash]
        - at: final int values
          kind: [reserved-member, name-clash]

  - id: enum-field-named-like-value
    title: A declared field cannot be named like one of the values
    rules: [enums]
    source: |
      enum Size([final Object? large]) {
        small,
        large;
      }
      void main() {}
    expect:
      diagnostics:
        - at: ['final Object? large', large;]
          kind: name-clash

  - id: enum-constructor-without-const
    title: A generative constructor in an enum's body is constant without const
    rules: [enums, constructor-heads]
    disputed:
      text: >-
        The specification's discussion says that such a constructor needs const. The language team has since made it
        optional, and the front ends follow that.
      url: https://github.com/dart-lang/co19/issues/3917
    source: |
      enum Coin {
        penny(1), dime.tens(1);
        final int cents;
        Coin(this.cents);
        new tens(int count) : this(count * 10);
      }
      void main() => print([Coin.penny.cents, Coin.dime.cents]);
    expect:
      stdout: |
        [1, 10]
    desugared: |
      enum Coin {
        penny(1), dime.tens(1);
        final int cents;
        const Coin(this.cents);
        const Coin.tens(int count) : this(count * 10);
      }
      void main() => print([Coin.penny.cents, Coin.dime.cents]);
