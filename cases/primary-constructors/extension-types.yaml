# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [primary-constructors, extension-types]
cases:
  - id: representation-forms
    title: The representation may be final, optional, named or written like a function, with a trailing comma
    rules: [extension-types]
    source: |
      extension type Fixed(final int value,);
      extension type const Optional([int value = 2]);
      extension type Named.of({required int value});
      extension type Action(int run(int n));
      void main() => print([Fixed(1).value, const Optional().value, Named.of(value: 3).value, Action((n) => n + 1).run(3)]);
    expect:
      stdout: |
        [1, 2, 3, 4]
    desugared: |
      extension type Fixed(int value) {}
      extension type const Optional._(int value) { const Optional([this.value = 2]); }
      extension type Named._(int value) { Named.of({required this.value}); }
      extension type Action(int Function(int n) run) {}
      void main() => print([Fixed(1).value, const Optional().value, Named.of(value: 3).value, Action((n) => n + 1).run(3)]);

  - id: representation-type-is-inferred
    title: A representation with no type has that of its default value, or else Object?
    rules: [extension-types, inferred-types]
    source: |
      extension type Any(value);
      extension type Count([final value = 0]);
      void main() => print([Any, Count, Count().value.isEven]);
    expect:
      stdout: |
        [Object?, int, true]
    desugared: |
      extension type Any(Object? value) {}
      extension type Count._(int value) { Count([this.value = 0]); }
      void main() => print([Any, Count, Count().value.isEven]);

  - id: representation-type-is-inherited
    title: A representation with no type takes that of a superinterface's getter of its name
    rules: [extension-types, inferred-types]
    source: |
      extension type Amount(num value);
      extension type Price(value) implements Amount;
      void main() => print('$Price ${Price(-2.5).value.abs()}');
    expect:
      stdout: |
        num 2.5
    desugared: |
      extension type Amount(num value) {}
      extension type Price(num value) implements Amount {}
      void main() => print('$Price ${Price(-2.5).value.abs()}');

  - id: extension-type-body-part
    title: An extension type's header has a body part, which its other generative constructors do not run
    rules: [extension-types, body-part]
    source: |
      extension type Port(int number) {
        this { print('checked $number ${this.isLow}'); }
        new raw(this.number);
        new web() : this(80);
        bool get isLow => number < 1024;
      }
      void main() => print([Port(8080), Port.raw(1), Port.web()]);
    expect:
      stdout: |
        checked 8080 false
        checked 80 true
        [8080, 1, 80]
    desugared: |
      extension type Port._(int number) {
        Port(this.number) { print('checked $number ${this.isLow}'); }
        Port.raw(this.number);
        Port.web() : this(80);
        bool get isLow => number < 1024;
      }
      void main() => print([Port(8080), Port.raw(1), Port.web()]);

  - id: representation-cannot-be-var
    title: The representation cannot be var
    rules: [extension-types]
    source: |
      extension type Fixed(final int value);
      void main() {}
      extension type Loose(var int value);
    expect:
      diagnostics:
        - at: var int value
          kind: [syntax, invalid-constructor]

  - id: exactly-one-parameter
    title: An extension type's header has exactly one parameter
    rules: [extension-types]
    source: |
      extension type One([int? value]);
      extension type None();
      extension type Two(int a, [int b = 0]);
      void main() {}
    expect:
      diagnostics:
        - at: None()
          kind: [syntax, invalid-constructor]
        - at: int a, [int b = 0]
          kind: [syntax, invalid-constructor]

  - id: representation-is-declaring
    title: The one parameter is neither an initializing formal nor a super parameter
    rules: [extension-types]
    source: |
      extension type Plain(int value);
      extension type Formal(int this.value);
      extension type Passed(int super.value);
      void main() {}
    expect:
      diagnostics:
        - at: int this.value
          kind: [syntax, invalid-constructor]
        - at: int super.value
          kind: [syntax, invalid-constructor]

  - id: extension-type-body-part-limits
    title: The body part can neither initialize the representation again nor call super
    rules: [extension-types, initialization]
    source: |
      extension type Again(int value) {
        this : value = 0;
      }
      extension type Upward(int value) {
        this : super();
      }
      void main() {}
    expect:
      diagnostics:
        - at: value = 0
          kind: invalid-constructor
        - at: super()
          kind: [invalid-constructor, no-this]

  - id: extension-type-named-on
    title: extension type on, with a parenthesis after it, declares an extension type named on
    rules: [extension-types]
    source: |
      extension type on(int value,);
      void main() => print(on(4).value);
    expect:
      stdout: |
        4
    desugared: |
      extension type on(int value) {}
      void main() => print(on(4).value);
