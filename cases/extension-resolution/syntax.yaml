# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: header-forms
    title: An extension may lack a name, have type parameters without one, and carry metadata
    rules: [grammar]
    source: |
      @deprecated
      extension on int { String get a => 'unnamed'; }
      extension<T>on List<T>{ String get b => 'generic'; }
      extension _$Odd<@deprecated K extends Comparable<K>, V> on Map<K, List<V>>? { String get c => 'bounded'; }
      void main() => print([1.a, [1].b, {'k': [1]}.c]);
    expect:
      stdout: |
        [unnamed, generic, bounded]

  - id: on-type-forms
    title: 'Any type can follow on: a function, record, nullable, void or prefixed one'
    rules: [grammar]
    source: |
      import 'dart:math' as math;
      extension on int Function<T>(T, {int? n})? { String get a => 'function'; }
      extension on (int,) { String get b => 'record'; }
      extension on () { String get c => 'empty'; }
      extension on void { String get d => 'void'; }
      extension on math.Point<int> { String get e => 'prefixed'; }
      void main() => print([null.a, (1,).b, ().c, 1.d, math.Point(0, 0).e]);
    expect:
      stdout: |
        [function, record, empty, void, prefixed]

  - id: contextual-words-as-extension-names
    title: An extension may be named by a word that is neither reserved nor built in
    rules: [grammar]
    source: |
      extension show on int { int get a => 1; }
      extension async on int { int get b => 2; }
      extension sealed on int { int get c => 3; }
      extension when on int { int get d => 4; }
      void main() => print([show(0).a, async(0).b, sealed(0).c, when(0).d]);
    expect:
      stdout: |
        [1, 2, 3, 4]

  - id: extension-and-on-as-identifiers
    title: The words extension and on can name variables, functions and members
    rules: [grammar]
    source: |
      String extension(String on) => on.split('.').last;
      class File {
        var on = true;
        String get extension => 'txt';
      }
      void main() => print([extension('a.dart'), File().extension, File().on]);
    expect:
      stdout: |
        [dart, txt, true]

  - id: extension-on-class-named-on
    title: In extension on on the second word is the on-type
    rules: [grammar]
    source: |
      class on {}
      extension on on { String get kind => 'unnamed'; }
      void main() => print(on().kind);
    expect:
      stdout: |
        unnamed

  - id: extension-named-on
    title: An extension may be named on
    rules: [grammar]
    disputed:
      text: The specification allows the name. Both front ends read the first on as the keyword, and reject the declaration.
      url: https://github.com/dart-lang/sdk/issues/51755
    source: |
      extension on on int { int get next => this + 1; }
      void main() => print(on(1).next);
    expect:
      stdout: |
        2

  - id: built-in-words-as-member-names
    title: An extension's members may be named get, set, operator, static or late
    rules: [grammar]
    bugs: [dart-lang/sdk#38803]
    source: |
      extension Words on int {
        int get get => 1;
        int set(int value) => value;
        int operator(int other) => other;
        int static() => 4;
        int get late => 5;
      }
      void main() => print([0.get, 0.set(2), 0.operator(3), 0.static(), 0.late]);
    expect:
      stdout: |
        [1, 2, 3, 4, 5]

  - id: number-before-extension-member
    title: A dot after digits is a selector unless a digit follows
    rules: [grammar]
    bugs: [UserNobody14/tree-sitter-dart#5]
    source: |
      extension on num {
        String get e3 => 'getter on $this';
        num get px => this;
      }
      void main() => print([1.e3, 1.5.px, 1e3.px, 0x1F.px, -2.px]);
    expect:
      stdout: |
        [getter on 1, 1.5, 1000.0, 31, -2]

  - id: application-against-comparison
    title: E<A, B>(x) is an application, and with other operands < and > are comparisons
    rules: [grammar, explicit-application]
    source: |
      extension Pair<A, B> on int { String get types => '$A $B'; }
      void show(Object first, [Object? second]) => print([first, second]);
      void main() {
        var a = 1, b = 2;
        show(Pair<int, bool>(a).types);
        show(a < b, b > a);
      }
    expect:
      stdout: |
        [int bool, null]
        [true, true]

  - id: null-aware-index-against-conditional
    title: x?[i] before a colon is a conditional with a list
    rules: [grammar, nullable-receivers]
    source: |
      extension on bool { String operator [](int at) => 'indexed'; }
      void show(bool sure, bool? maybe) {
        print({sure?[0]: 1});
        print({(maybe?[0]): 1});
      }
      void main() => show(true, true);
    expect:
      stdout: |
        {[0]}
        {indexed: 1}

  - id: on-clause-is-required
    title: An extension needs an on clause
    rules: [grammar]
    source: |
      void main() {}
      extension Helpers {}
    expect:
      diagnostics:
        - at: extension Helpers
          kind: syntax

  - id: on-type-is-required
    title: A type has to follow on
    rules: [grammar]
    source: |
      void main() {}
      extension Helpers on {}
    expect:
      diagnostics:
        - at: extension Helpers on
          kind: syntax

  - id: one-on-type
    title: An extension has one on-type, unlike a mixin
    rules: [grammar]
    source: |
      void main() {}
      extension Numbers on int, double {}
    expect:
      diagnostics:
        - at: on int, double
          kind: syntax

  - id: extends-in-place-of-on
    title: An extension cannot say extends in place of on
    rules: [grammar]
    source: |
      void main() {}
      extension Texts extends String {}
    expect:
      diagnostics:
        - at: extends String
          kind: syntax

  - id: no-implements-clause
    title: An extension has no implements clause
    rules: [grammar]
    source: |
      abstract class Printable {}
      void main() {}
      extension Pages on String implements Printable {}
    expect:
      diagnostics:
        - at: implements Printable
          kind: syntax

  - id: no-with-clause
    title: An extension has no with clause
    rules: [grammar]
    source: |
      mixin Logging {}
      void main() {}
      extension Traced on Object with Logging {}
    expect:
      diagnostics:
        - at: with Logging
          kind: syntax

  - id: no-modifier-before-extension
    title: An extension cannot be abstract
    rules: [grammar]
    source: |
      void main() {}
      abstract extension Shapes on int {}
    expect:
      diagnostics:
        - at: abstract extension
          kind: syntax

  - id: no-class-modifier-before-extension
    title: An extension takes no class modifier
    rules: [grammar]
    source: |
      void main() {}
      final extension Closed on int {}
    expect:
      diagnostics:
        - at: final extension
          kind: syntax

  - id: built-in-word-as-extension-name
    title: A built-in identifier cannot name an extension
    rules: [grammar]
    bugs: [dart-lang/sdk#38095]
    source: |
      void main() {}
      extension typedef on int {}
    expect:
      diagnostics:
        - at: extension typedef
          kind: syntax

  - id: reserved-word-as-extension-name
    title: A reserved word cannot name an extension
    rules: [grammar]
    source: |
      void main() {}
      extension default on int {}
    expect:
      diagnostics:
        - at: extension default
          kind: syntax

  - id: qualified-extension-name
    title: An extension's name has no dot
    rules: [grammar]
    source: |
      void main() {}
      extension Text.Tools on String {}
    expect:
      diagnostics:
        - at: extension Text.Tools
          kind: syntax

  - id: type-parameters-precede-on
    title: Type parameters follow the extension's name, not on
    rules: [grammar]
    source: |
      void main() {}
      extension Lists on<T> List<int> {}
    expect:
      diagnostics:
        - at: on<T>
          kind: syntax

  - id: empty-type-parameters
    title: An extension's list of type parameters cannot be empty
    rules: [grammar]
    source: |
      void main() {}
      extension Lists<> on List<int> {}
    expect:
      diagnostics:
        - at: extension Lists<>
          kind: syntax

  - id: built-in-word-as-type-parameter
    title: A built-in identifier cannot name an extension's type parameter
    rules: [grammar]
    source: |
      void main() {}
      extension Lists<dynamic> on int {}
    expect:
      diagnostics:
        - at: extension Lists<dynamic>
          kind: syntax

  - id: one-field-record-on-type
    title: A record on-type with one positional field needs its comma
    rules: [grammar]
    source: |
      extension Single on (int,) {}
      void main() {}
      extension Lone on (int) {}
    expect:
      diagnostics:
        - at: on (int) {}
          kind: syntax

  - id: no-semicolon-after-extension
    title: No semicolon follows an extension's body
    rules: [grammar]
    source: |
      void main() {}
      extension Tidy on int {};
    expect:
      diagnostics:
        - at: extension Tidy on int {};
          kind: syntax

  - id: extension-in-class
    title: An extension cannot be declared in a class
    rules: [grammar]
    source: |
      void main() {}
      class Outer { extension Inner on int {} }
    expect:
      diagnostics:
        - at: class Outer { extension Inner on int {} }
          kind: syntax

  - id: extension-in-function
    title: An extension cannot be declared in a function
    rules: [grammar]
    source: |
      void main() { extension Local on int {} }
    expect:
      diagnostics:
        - at: void main() { extension Local on int {} }
          kind: syntax

  - id: class-in-extension
    title: An extension cannot hold a class
    rules: [grammar]
    source: |
      void main() {}
      extension Outer on int { class Inner {} }
    expect:
      diagnostics:
        - at: extension Outer on int { class Inner {} }
          kind: syntax

  - id: instance-field
    title: An extension cannot declare an instance variable
    rules: [declarations]
    source: |
      extension Memo on int {
        static int shared = 0;
        int own = 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: int own
          kind: syntax

  - id: late-final-field
    title: An extension cannot declare an instance variable that is late and final
    rules: [declarations]
    source: |
      extension Lazy on int {
        late final int square = 4;
      }
      void main() {}
    expect:
      diagnostics:
        - at: late final int square
          kind: syntax

  - id: constant-without-static
    title: A constant in an extension has to be static
    rules: [declarations]
    source: |
      extension Angles on double {
        static const full = 360;
        const half = 180;
      }
      void main() {}
    expect:
      diagnostics:
        - at: const half
          kind: syntax

  - id: method-without-body
    title: An extension's method needs a body
    rules: [declarations]
    source: |
      extension Drawable on int {
        void draw();
      }
      void main() {}
    expect:
      diagnostics:
        - at: void draw();
          kind: [syntax, missing-implementation]

  - id: accessor-without-body
    title: An extension's getter and operator need a body
    rules: [declarations]
    source: |
      extension Sized on bool {
        int get size;
        int operator -();
      }
      void main() {}
    expect:
      diagnostics:
        - at: int get size;
          kind: [syntax, missing-implementation]
        - at: int operator -();
          kind: [syntax, missing-implementation]

  - id: covariant-parameter
    title: A parameter of an extension's method cannot be covariant
    rules: [declarations]
    source: |
      extension Compare on num {
        bool same(covariant int other) => this == other;
      }
      void main() {}
    expect:
      diagnostics:
        - at: covariant int other
          kind: syntax

  - id: covariant-setter
    title: An extension's setter cannot be declared covariant
    rules: [declarations]
    disputed:
      text: The grammar has no covariant before a setter. The parser that Dart's front ends share accepts it.
      url: https://github.com/dart-lang/language/blob/main/accepted/2.7/static-extension-methods/feature-specification.md#syntax
    source: |
      extension Resize on String {
        covariant set width(int value) {}
      }
      void main() {}
    expect:
      diagnostics:
        - at: covariant set width
          kind: syntax

  - id: static-operator
    title: An extension's operator cannot be static
    rules: [declarations]
    source: |
      extension Maths on String {
        static int operator -(int other) => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: static int operator -
          kind: syntax

  - id: generic-operator
    title: An extension's operator has no type parameters
    rules: [declarations]
    source: |
      extension Join on bool {
        int operator +<T>(T other) => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: operator +<T>
          kind: syntax

  - id: undeclarable-operator
    title: An extension cannot declare != or another operator that a class cannot
    rules: [declarations]
    source: |
      extension Differ on int {
        bool operator !=(Object other) => true;
      }
      void main() {}
    expect:
      diagnostics:
        - at: operator !=
          kind: syntax

  - id: getter-with-parameters
    title: An extension's getter has no parameter list
    rules: [declarations]
    source: |
      extension Halves on int {
        int get half() => this ~/ 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: get half()
          kind: syntax

  - id: constant-method
    title: An extension's method cannot be const
    rules: [declarations]
    source: |
      extension Squares on int {
        const int square() => this * this;
      }
      void main() {}
    expect:
      diagnostics:
        - at: const int square()
          kind: syntax

  - id: external-member-with-body
    title: An external member of an extension has no body
    rules: [declarations]
    source: |
      extension Native on int {
        external int get handle;
        external int open() => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: external int open() => 0
          kind: syntax

  - id: this-is-not-assigned
    title: An extension cannot assign to this
    rules: [grammar]
    source: |
      extension Reset on int {
        void reset() { this = 0; }
      }
      void main() {}
    expect:
      diagnostics:
        - at: this = 0
          kind: [syntax, not-assignable]

  - id: application-is-not-assigned
    title: An application cannot be the target of an assignment
    rules: [grammar, explicit-application]
    source: |
      extension Grow on String { String operator +(int n) => this; }
      void use(String text) {
        text = Grow(text) + 1;
        Grow(text) += 2;
      }
      void main() {}
    expect:
      diagnostics:
        - at: Grow(text) += 2
          kind: [syntax, not-assignable, not-a-value]

  - id: null-aware-cascade-starts-the-cascade
    title: Only the first section of a cascade can be null-aware
    rules: [grammar, nullable-receivers]
    source: |
      extension on int? { void log() {} }
      void use(int? n) {
        n?..log()..log();
        n..log()?..log();
      }
      void main() {}
    expect:
      diagnostics:
        - at: n..log()?..log()
          kind: syntax

  - id: hide-needs-a-name
    title: A hide clause needs a name, so it cannot hide the unnamed extensions
    rules: [grammar, accessibility]
    source: |
      import 'dart:core' hide;
      void main() {}
    expect:
      diagnostics:
        - at: import 'dart:core' hide;
          kind: syntax

  - id: show-takes-no-member
    title: A show clause names an extension and not one of its members
    rules: [grammar, accessibility]
    source: |
      import 'dart:core';
      import 'dart:async' show FutureExtensions.ignore;
      void main() {}
    expect:
      diagnostics:
        - at: show FutureExtensions.ignore
          kind: syntax

  - id: receiver-named-set
    title: A variable named set can begin a statement that promotes it for an extension
    rules: [grammar, static-type]
    disputed:
      text: >-
        `set` is a built-in identifier, so it can name a variable. The parser that Dart's front ends share rejects `set as T;`.
      url: https://github.com/dart-lang/language/blob/main/specification/dartLangSpec.tex
    source: |
      extension on Set<int> { int get total => reduce((a, b) => a + b); }
      void main() {
        Object set = {1, 2};
        set as Set<int>;
        print(set.total);
      }
    expect:
      stdout: 3

  - id: built-in-word-in-on-type
    title: A built-in identifier is no type, in an on-type's parameter list either
    rules: [grammar]
    source: |
      void main() {}
      extension on void Function(mixin) {}
    expect:
      diagnostics:
        - at: Function(mixin)
          kind: syntax

  - id: labelled-block-in-member
    title: An extension's member may leave a labelled block
    rules: [grammar]
    source: |
      extension on int {
        void describe() {
          sign: {
            if (this >= 0) break sign;
            print('minus');
          }
          print(abs());
        }
      }
      void main() => 4.describe();
    expect:
      stdout: 4
