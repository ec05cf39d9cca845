# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [private-named-parameters]
cases:
  - id: only-an-underscore
    title: The name _ has no public name
    rules: [needs-public-name]
    source: |
      class Fine { int? _a; Fine({this._a}); }
      class Blank { int? _; Blank({this._}); }
      void main() {}
    expect:
      diagnostics:
        - at: this._}
          kind: syntax

  - id: two-underscores
    title: A name with two underscores has no public name
    rules: [needs-public-name]
    source: |
      class Fine { int? _a; Fine({this._a}); }
      class Deep { int? __a; Deep({this.__a}); }
      void main() {}
    expect:
      diagnostics:
        - at: this.__a
          kind: syntax

  - id: digit-after-underscore
    title: A name with a digit after its underscore has no public name
    rules: [needs-public-name]
    source: |
      class Fine { int? _d2; Fine({this._d2}); }
      class Flat { int? _2d; Flat({this._2d}); }
      void main() {}
    expect:
      diagnostics:
        - at: this._2d
          kind: syntax

  - id: reserved-word-after-underscore
    title: A reserved word is no public name
    rules: [needs-public-name]
    source: |
      class Fine { int? _fallback; Fine({this._fallback}); }
      class A { int? _default; A({this._default}); }
      class B { int? _this; B({this._this}); }
      void main() {}
    expect:
      diagnostics:
        - at: this._default
          kind: syntax
        - at: this._this
          kind: syntax

  - id: collides-with-named
    title: The public name cannot be that of another named parameter, before or after it
    rules: [no-collision]
    source: |
      class Lock {
        int? _code, code;
        Lock.plain({this._code, int? code});
        Lock.fields({this.code, this._code});
        Lock.alone({this._code});
      }
      void main() {}
    expect:
      diagnostics:
        - at: this._code, int? code
          kind: name-clash
        - at: this.code, this._code
          kind: name-clash

  - id: collides-with-positional
    title: Neither name can be that of a positional parameter
    rules: [no-collision]
    source: |
      class Lock {
        int? _code;
        Lock.public(int code, {this._code});
        Lock.private(int _code, {this._code});
        Lock.alone({this._code});
      }
      void main() {}
    expect:
      diagnostics:
        - at: int code, {this._code}
          kind: name-clash
        - at: int _code, {this._code}
          kind: name-clash

  - id: collides-with-super-parameter
    title: The public name cannot be that of a super parameter
    rules: [no-collision, super-parameters]
    source: |
      class Lock { int? _code; Lock({this._code}); }
      class Safe extends Lock {
        int? _code;
        Safe({super.code, this._code});
      }
      void main() {}
    expect:
      diagnostics:
        - at: super.code, this._code
          kind: name-clash

  - id: plain-constructor-parameter
    title: A named parameter that initializes no field cannot be private, even if the list passes it on
    rules: [fields-only]
    source: |
      class Lock {
        int? _code;
        Lock({this._code});
        Lock.listed({int? _code}) : _code = _code;
      }
      void main() {}
    expect:
      diagnostics:
        - at: 'Lock.listed({int? _code}) : _code = _code;'
          kind: syntax

  - id: factory-parameter
    title: A factory's named parameter cannot be private
    rules: [fields-only]
    source: |
      class Lock {
        int? _code;
        Lock({this._code});
        factory Lock.built({int? _pin}) => Lock(code: _pin);
      }
      void main() {}
    expect:
      diagnostics:
        - at: int? _pin
          kind: syntax

  - id: function-parameters
    title: No function, method or literal has a private named parameter
    rules: [fields-only]
    source: |
      class Lock {
        int? _code;
        Lock({this._code});
        void reset({int? _code}) {}
      }
      void open({required int _pin}) {}
      var close = ({bool _hard = false}) {};
      void main() {}
    expect:
      diagnostics:
        - at: int? _code}
          kind: syntax
        - at: required int _pin
          kind: syntax
        - at: bool _hard
          kind: syntax

  - id: function-type-parameter
    title: No function type has a private named parameter
    rules: [fields-only]
    source: |
      class Lock { int? _code; Lock({this._code}); }
      void main() {}
      typedef Maker = Lock Function({int? _code});
    expect:
      diagnostics:
        - at: int? _code}
          kind: syntax

  - id: nested-parameter
    title: The parameters of a function-style initializing formal cannot be private
    rules: [fields-only]
    source: |
      class Fine { void Function({int? by}) _move; Fine({required this._move({int? by})}); }
      void main() {}
      class Odd { Function _move; Odd({required this._move({int? _by})}); }
    expect:
      diagnostics:
        - at: int? _by
          kind: syntax

  - id: private-super-parameter
    title: A named super parameter cannot be private
    rules: [super-parameters, fields-only]
    source: |
      class Lock { int? _code; Lock({this._code}); }
      void main() {}
      class Safe extends Lock { Safe({super._code}); }
    expect:
      diagnostics:
        - at: super._code
          kind: syntax

  - id: declared-before-3-12
    title: A library of version 3.11 cannot declare a private named parameter
    rules: [language-version]
    bugs: [dart-lang/sdk#24993]
    control: It turns the feature off itself.
    source: |
      // @dart=3.11
      class Lock { int? _code; Lock({this._code}); }
      void main() {}
    expect:
      diagnostics:
        - at: this._code
          kind: syntax
