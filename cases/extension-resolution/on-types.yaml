# yaml-language-server: $schema=../../schemas/cases.schema.json
cases:
  - id: incomparable-on-types
    title: Instantiated on-types that are unrelated are ambiguous, whatever their bounds would say
    rules: [specificity, ambiguity]
    bugs: [dart-lang/sdk#38199]
    source: |
      class Crate<T> {}
      class Barrel<T> extends Crate<T> {}
      extension AnyBarrel on Barrel<Object> { int get size => 1; }
      extension SomeCrate<T> on Crate<T> { int get size => 2; }
      void main() => print(Barrel<int>().size);
    expect:
      diagnostics:
        - at: Barrel<int>().size
          kind: ambiguous-extension

  - id: type-variable-binds-itself
    title: A receiver whose type is a type variable binds the extension's parameter to it, not to its bound
    rules: [static-type]
    bugs: [dart-lang/sdk#43575]
    source: |
      extension Same<T> on T {
        List<T> get alone => [this];
        T Function(T) keep() => (other) => this;
      }
      List<S> wrap<S extends num>(S value) {
        S Function(S) kept = value.keep();
        return kept(value).alone;
      }
      void main() => print(wrap<int>(1) is List<int>);
    expect:
      stdout: |
        true

  - id: promoted-type-variable-receiver
    title: A promoted type variable takes the extensions of its promoted bound, and binds a parameter to the variable
    rules: [static-type]
    source: |
      extension on int { String get parity => isEven ? 'even' : 'odd'; }
      extension Static<T> on T { Type get staticType => T; }
      void show<X>(X value) {
        if (value is int) print('${value.parity} ${value.staticType}');
      }
      void main() => show<Object>(3);
    expect:
      stdout: |
        odd Object

  - id: unconstrained-parameter-gets-bound
    title: A type parameter that the on-type does not use gets its bound
    rules: [applicability]
    source: |
      extension Spare<A, B extends num> on String {
        String get types => '$A $B';
      }
      void main() => print([''.types, Spare('').types, Spare<bool, int>('').types]);
    expect:
      stdout: |
        [dynamic num, dynamic num, bool int]

  - id: future-or-on-type
    title: An extension on FutureOr fits a value and a future, and loses to one on either
    rules: [applicability, specificity]
    source: |
      import 'dart:async';
      extension Either<T> on FutureOr<T> { String get kind => 'either $T'; String get held => '$T'; }
      extension Pending<T> on Future<T> { String get kind => 'future $T'; }
      void show(FutureOr<int> union, Future<int> future) => print([union.kind, future.kind, future.held, 'a'.held]);
      void main() => show(1, Future.value(1));
    expect:
      stdout: |
        [either int, future int, int, String]

  - id: nullable-parameter-on-type
    title: An on-type T? binds T to the receiver's type without its question mark
    rules: [applicability, nullable-receivers]
    source: |
      extension Base<T extends Object> on T? { Type get base => T; }
      void show<X extends num>(int? maybe, String sure, X? variable) => print([maybe.base, sure.base, variable.base]);
      void main() => show<double>(null, '', null);
    expect:
      stdout: |
        [int, String, double]

  - id: on-type-through-supertype
    title: Type arguments are found through the receiver's superclasses, mixins and interfaces
    rules: [applicability]
    source: |
      mixin Keyed<K> {}
      abstract class Valued<V> {}
      class Row<T> with Keyed<List<T>> implements Valued<T?> {}
      enum Flag with Keyed<Flag> { up }
      extension<K> on Keyed<K> { Type get key => K; }
      extension<V> on Valued<V> { Type get value => V; }
      void main() => print([Row<int>().key, Row<int>().value, Flag.up.key]);
    expect:
      stdout: |
        [List<int>, int?, Flag]

  - id: alias-as-on-type
    title: An alias as on-type stands for the type that it expands to
    rules: [applicability]
    source: |
      typedef Flipped<A, B> = Map<B, A>;
      typedef Test<T> = bool Function(T);
      extension<A, B> on Flipped<A, B> { String get order => '$A $B'; }
      extension<T> on Test<T> { Type get tested => T; }
      void main() => print([<int, String>{}.order, ((num n) => true).tested]);
    expect:
      stdout: |
        [String int, num]

  - id: function-on-types-by-subtyping
    title: Among function on-types, the one with the wider parameter is the more specific
    rules: [specificity]
    source: |
      extension on void Function(int) { String get takes => 'int'; }
      extension on void Function(num) { String get takes => 'num'; }
      extension on Function { String get takes => 'other'; }
      void main() => print([(Object o) {}.takes, (int i) {}.takes, <T>(T t) {}.takes]);
    expect:
      stdout: |
        [num, int, other]

  - id: record-on-type-needs-the-shape
    title: An extension on a record type fits only records of that shape, and reads fields by bare names
    rules: [applicability, lexical-first]
    source: |
      extension on (num, {String unit}) { String get shown => '${$1} $unit'; }
      extension on Record { String get shown => 'other'; }
      void main() => print([(unit: 'kg', 2).shown, (2, 'kg').shown, (2, name: 'kg').shown]);
    expect:
      stdout: |
        [2 kg, other, other]

  - id: own-member-gets-own-type-arguments
    title: A bare call inside a generic extension passes on the extension's type arguments
    rules: [lexical-first, static-type]
    source: |
      extension Tagged<T, Tag> on List<T> {
        String get tag => '$T $Tag';
        String bare() => tag;
        String again() => this.tag;
      }
      void main() {
        print(Tagged<num, bool>([1]).bare());
        print(Tagged<num, bool>([1]).again());
      }
    expect:
      stdout: |
        num bool
        num dynamic

  - id: method-parameter-shadows-extension-parameter
    title: A method's type parameter may shadow the extension's
    rules: [static-type]
    source: |
      extension Outer<T> on List<T> {
        Type get outer => T;
        String both<T>(T value) => '$outer $T';
      }
      void main() => print([[1].both('a'), ([1].both)<bool>(true)]);
    expect:
      stdout: |
        [int String, int bool]

  - id: bare-name-in-every-declaration
    title: A bare name reaches an extension from a constructor body, a late field, a mixin and an enum
    rules: [lexical-first]
    source: |
      extension on Object { String get kind => '$runtimeType'; }
      class Lamp {
        late String label = kind;
        Lamp() { print(kind); }
      }
      mixin Lit { String show() => kind; }
      enum Bulb with Lit { warm; String get own => kind; }
      void main() => print([Lamp().label, Bulb.warm.show(), Bulb.warm.own]);
    expect:
      stdout: |
        Lamp
        [Lamp, Bulb, Bulb]

  - id: extension-has-no-super
    title: An extension's members cannot use super
    rules: [super-access]
    source: |
      class Animal { String sound() => ''; }
      class Dog extends Animal {}
      extension on Dog {
        String bark() => super.sound();
      }
      void main() {}
    expect:
      diagnostics:
        - at: super.sound()
          kind: [no-this, undefined-member, syntax]

  - id: constants-use-no-extension-member
    title: No extension member is constant, not even length or a unary operator, nor its tear-off
    rules: [all-forms]
    bugs: [dart-lang/sdk#39149]
    source: |
      extension on bool {
        int get length => 1;
        bool operator -() => !this;
        void flip() {}
      }
      const size = true.length;
      const negated = -true;
      const torn = true.flip;
      void main() {}
    expect:
      diagnostics:
        - at: true.length
          kind: [not-constant, constant-evaluation]
        - at: '-true'
          kind: [not-constant, constant-evaluation]
        - at: true.flip
          kind: [not-constant, constant-evaluation]

  - id: operators-have-their-arity
    title: An extension's operators take as many parameters as a class's
    rules: [declarations]
    source: |
      extension on String {
        int operator +() => 0;
        int operator ~(int extra) => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: operator +()
          kind: [syntax, argument-mismatch, invalid-override]
        - at: operator ~(int extra)
          kind: [syntax, argument-mismatch, invalid-override]

  - id: setters-return-void
    title: A setter and []= return void, in an extension as in a class
    rules: [declarations]
    bugs: [dart-lang/sdk#42701]
    source: |
      class Tray {
        int operator []=(int slot, int value) => 0;
      }
      extension on String {
        int operator []=(int at, int value) => 0;
        int set size(int value) => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: operator []=(int slot
          kind: [syntax, invalid-type]
        - at: operator []=(int at
          kind: [syntax, invalid-type]
        - at: set size
          kind: [syntax, invalid-type]

  - id: extension-declares-other-object-members
    title: An extension cannot declare hashCode, runtimeType or noSuchMethod in any form
    rules: [object-members]
    source: |
      extension on int {
        int hashCode() => 0;
        static Type runtimeType = int;
        int get noSuchMethod => 0;
      }
      void main() {}
    expect:
      diagnostics:
        - at: hashCode()
          kind: reserved-member
        - at: runtimeType
          kind: reserved-member
        - at: get noSuchMethod
          kind: reserved-member

  - id: tie-between-top-types
    title: Extensions on dynamic and on Object? are ambiguous, and one on Object beats both
    rules: [specificity, ambiguity]
    source: |
      extension Loose on dynamic { int get rank => 1; int get size => 1; }
      extension Any on Object? { int get rank => 2; int get size => 2; }
      extension Some on Object { int get size => 3; }
      void main() {
        'a'.size;
        'b'.rank;
      }
    expect:
      diagnostics:
        - at: "'b'.rank"
          kind: ambiguous-extension

  - id: non-nullable-on-type-is-narrower
    title: An extension on T beats one on T? for a non-nullable receiver, and promotion switches between them
    rules: [specificity, nullable-receivers]
    source: |
      extension on String? { String get state => 'maybe'; }
      extension on String { String get state => 'sure'; }
      void show(String? text) => print([text.state, text?.state, if (text != null) text.state]);
      void main() => show('');
    expect:
      stdout: |
        [maybe, sure, sure]

  - id: nullable-type-variable-receiver
    title: A type variable with a nullable bound takes only extensions that admit null
    rules: [nullable-receivers, static-type]
    source: |
      extension on num { String get kind => 'number'; }
      extension on Object? { String get kind => 'anything'; }
      void show<A extends num?, B extends num>(A a, B b, B? c) => print([a.kind, b.kind, c.kind, a!.kind]);
      void main() => show(1, 2, 3);
    expect:
      stdout: |
        [anything, number, anything, number]

  - id: mixin-this-has-the-mixin-type
    title: Inside a mixin, this takes the extensions of the mixin and of its on-type, not of the class
    rules: [static-type]
    source: |
      class Base {}
      mixin Part on Base { String ask() => '$near $far'; }
      class Whole extends Base with Part {}
      extension on Base { String get near => 'base'; String get far => 'base'; }
      extension on Part { String get near => 'part'; }
      extension on Whole { String get near => 'whole'; }
      void main() => print(Whole().ask());
    expect:
      stdout: |
        part base

  - id: abstract-member-wins
    title: An abstract member or one of an interface wins over an extension, and reaches noSuchMethod
    rules: [instance-wins]
    source: |
      abstract class Remote { int get count; set count(int value); int operator [](int at); }
      class Proxy implements Remote { noSuchMethod(Invocation call) => 42; }
      extension on Proxy { int get count => 0; int operator [](int at) => 0; }
      void main() => print([Proxy().count, Proxy()[1]]);
    expect:
      stdout: |
        [42, 42]

  - id: callable-object-is-no-function-receiver
    title: An object with a call method does not take the extensions on function types
    rules: [applicability]
    source: |
      class Job { int call() => 1; }
      extension on int Function() { int twice() => this() + this(); }
      void main() {
        Job().call.twice();
        Job().twice();
      }
    expect:
      diagnostics:
        - at: Job().twice()
          kind: undefined-member

  - id: application-coerces-its-argument
    title: 'An application converts its argument as a parameter would: a callable object or a generic function'
    rules: [explicit-application]
    source: |
      class Job { int call(int n) => n + 1; }
      T same<T>(T value) => value;
      extension Twice on int Function(int) { int twice(int n) => this(this(n)); }
      void main() => print([Twice(Job()).twice(0), Twice(same).twice(5)]);
    expect:
      stdout: |
        [2, 5]

  - id: void-value-is-not-applied
    title: An application cannot take a void value, nor a void result be used
    rules: [void-and-never, explicit-application]
    source: |
      extension Log on Object? { void log() {} }
      void main() {
        Log(print(1)).log();
        print(2.log());
      }
    expect:
      diagnostics:
        - at: Log(print(1)).log()
          kind: void-use
        - at: print(2.log())
          kind: void-use

  - id: application-infers-after-coercion
    title: An application infers its type arguments from a callable object's call method
    rules: [explicit-application]
    source: |
      class Job { int call(int n) => n + 1; }
      extension Input<T> on int Function(T) { Type get input => T; }
      void main() => print(Input(Job()).input);
    expect:
      stdout: int
