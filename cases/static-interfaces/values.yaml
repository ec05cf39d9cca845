# yaml-language-server: $schema=../../schemas/cases.schema.json
needs: [metaobjects]
cases:
  - id: metaobject-is-a-value
    title: A class with a static interface can be passed where that interface is expected
    rules: [metaobject-types, metaobject-values]
    source: |
      abstract class Unit {
        String get symbol;
      }

      class Metre static implements Unit {
        static const symbol = 'm';
      }

      class Second static implements Unit {
        static const symbol = 's';
      }

      const List<Unit> units = [Metre, Second];

      void main() => print(units.map((unit) => unit.symbol).join('/'));
    expect:
      stdout: |
        m/s
    desugared: |
      abstract class Unit {
        String get symbol;
      }

      class MetaMetre implements Unit {
        const MetaMetre();
        String get symbol => 'm';
      }

      class MetaSecond implements Unit {
        const MetaSecond();
        String get symbol => 's';
      }

      const List<Unit> units = [MetaMetre(), MetaSecond()];

      void main() => print(units.map((unit) => unit.symbol).join('/'));

  - id: type-test-on-metaobject
    title: Only the class with the clause evaluates to an object of the interface
    rules: [metaobject-values, independent-of-subtyping]
    source: |
      abstract class Cached {}

      class Avatar static implements Cached {}

      class Thumbnail extends Avatar {}

      bool isCached<X>() => X is Cached;

      void main() {
        print([isCached<Avatar>(), isCached<Thumbnail>(), isCached<Avatar?>()]);
        print([Avatar().runtimeType is Cached, Thumbnail().runtimeType is Cached]);
      }
    expect:
      stdout: |
        [true, false, false]
        [true, false]
    no-twin: Dart 3.7 has no way to give a `Type` object another interface.

  - id: type-variable-is-type-and-bound
    title: A type variable as a value is both a Type and its static bound, also when that type is reified
    rules: [metaobject-types]
    source: |
      abstract class Keyed {
        String get key;
      }

      class User static implements Keyed {
        static const key = 'u';
      }

      void show<X static extends Keyed>() {
        var both = [X];
        List<Type> types = both;
        List<Keyed> keys = both;
        print([types.single == User, keys.single.key, (X).key]);
        print([(both as Object) is List<Type>, (both as Object) is List<Keyed>]);
      }

      void main() => show<User>();
    expect:
      stdout: |
        [true, u, u]
        [true, true]
    no-twin: Dart 3.7 has no way to give a `Type` object another interface.

  - id: other-types-are-plain
    title: A subclass, and a type variable with only an ordinary bound, have the static type Type
    rules: [metaobject-types]
    source: |
      abstract class Keyed {}

      class User static implements Keyed {}

      class Admin extends User {}

      void pass<X extends User>() {
        Keyed declared = User;
        Keyed subclass = Admin;
        Keyed variable = X;
      }

      void main() {}
    expect:
      diagnostics:
        - at: subclass = Admin
          kind: type-mismatch
        - at: variable = X
          kind: type-mismatch

  - id: metaobject-has-only-interface-members
    title: A static that no static supertype mentions is no member of the metaobject
    rules: [metaobject-types]
    source: |
      abstract class Keyed {
        String get key;
      }

      class User static implements Keyed {
        static const key = 'u';
        static const limit = 9;
      }

      void main() {
        print((User).key);
        print((User).limit);
      }
    expect:
      diagnostics:
        - at: "(User).limit"
          kind: undefined-member

  - id: metaobject-compares-as-type
    title: A metaobject is compared as a type, even if its static superclass overrides equality
    rules: [metaobject-identity]
    source: |
      class Lax {
        const Lax();
        bool operator ==(Object other) => true;
        int get hashCode => 0;
      }

      class Slot<T> static extends Lax {}

      Type typeOf<X>() => X;

      void main() {
        print([typeOf<Slot<int>>() == Slot<int>, typeOf<Slot<int>>() == Slot<num>]);
        print({Slot<int>: 'found'}[Slot<int>().runtimeType]);
        print(identical(const [Slot<int>], const [Slot<int>]));
      }
    expect:
      stdout: |
        [true, false]
        found
        true
    desugared: |
      class Slot<T> {}

      Type typeOf<X>() => X;

      void main() {
        print([typeOf<Slot<int>>() == Slot<int>, typeOf<Slot<int>>() == Slot<num>]);
        print({Slot<int>: 'found'}[Slot<int>().runtimeType]);
        print(identical(const [Slot<int>], const [Slot<int>]));
      }

  - id: metaobject-is-callable
    title: A metaobject with `call` is a function where one is expected
    rules: [metaobject-types, members-implement]
    source: |
      abstract class FromText<T> {
        T call(String text);
      }

      class Word static implements FromText<Word> {
        final int length;
        Word(String text) : length = text.length;
      }

      void main() => print(['to', 'be', 'free'].map(Word).last.length);
    expect:
      stdout: |
        4
    desugared: |
      class Word {
        final int length;
        Word(String text) : length = text.length;
      }

      class MetaWord {
        Word call(String text) => Word(text);
      }

      void main() => print(['to', 'be', 'free'].map(MetaWord()).last.length);

  - id: extension-on-static-bound
    title: An extension on the static bound applies to the type variable
    rules: [access-is-parenthesized]
    source: |
      abstract class Ranged {
        int get min;
        int get max;
      }

      extension on Ranged {
        int get span => max - min;
      }

      class Byte static implements Ranged {
        static const min = -128;
        static const max = 127;
      }

      int spanOf<X static extends Ranged>() => X.span;

      void main() => print([spanOf<Byte>(), Byte.span]);
    expect:
      stdout: |
        [255, 255]
    desugared: |
      abstract class Ranged {
        int get min;
        int get max;
      }

      extension on Ranged {
        int get span => max - min;
      }

      class MetaByte implements Ranged {
        int get min => -128;
        int get max => 127;
      }

      int spanOf(Ranged meta) => meta.span;

      void main() => print([spanOf(MetaByte()), MetaByte().span]);

  - id: operator-on-type-variable
    title: An inherited operator applies to a type variable
    rules: [access-is-parenthesized, static-superclass]
    source: |
      class Spelled {
        const Spelled();
        String operator [](int index) => 'abc'[index];
      }

      class Alphabet static extends Spelled {}

      String second<X static extends Spelled>() => X[1];

      void main() => print(second<Alphabet>());
    expect:
      stdout: |
        b
    desugared: |
      class Spelled {
        const Spelled();
        String operator [](int index) => 'abc'[index];
      }

      class MetaAlphabet extends Spelled {}

      String second(Spelled meta) => meta[1];

      void main() => print(second(MetaAlphabet()));

  - id: class-name-prefers-its-static
    title: "`C.m` has the static's own type, and `(C).m` goes through the metaobject"
    rules: [access-is-parenthesized]
    source: |
      class Rated {
        const Rated();
        num get rate => 1;
        set rate(num value) => print('inherited setter $value');
      }

      class Loan static extends Rated {
        static int get rate => 5;
      }

      void main() {
        print([Loan.rate.isOdd, (Loan).rate]);
        Loan.rate += 2;
      }
    expect:
      stdout: |
        [true, 5]
        inherited setter 7
    desugared: |
      class Rated {
        const Rated();
        num get rate => 1;
        set rate(num value) => print('inherited setter $value');
      }

      class Loan {
        static int get rate => 5;
      }

      class MetaLoan extends Rated {
        int get rate => Loan.rate;
      }

      void main() {
        print([Loan.rate.isOdd, MetaLoan().rate]);
        MetaLoan().rate += 2;
      }

  - id: plain-class-falls-back-to-type
    title: On a class with no clause, an undeclared name is a member of its Type
    rules: [access-is-parenthesized]
    source: |
      class Plain {}

      extension on Type {
        bool get isPlain => this == Plain;
      }

      void main() => print([Plain.isPlain, List<int>.isPlain]);
    expect:
      stdout: |
        [true, false]
    desugared: |
      class Plain {}

      extension on Type {
        bool get isPlain => this == Plain;
      }

      void main() => print([(Plain).isPlain, (List<int>).isPlain]);

  - id: type-arguments-reach-only-metaobject
    title: After type arguments, a static is reached only if the metaobject forwards to it
    rules: [access-is-parenthesized]
    source: |
      abstract class Labelled {
        String get label;
      }

      class Queue<E> static implements Labelled {
        static const label = 'queue';
        static const capacity = 8;
      }

      void main() {
        print(Queue<int>.label);
        print(Queue<int>.capacity);
      }
    expect:
      diagnostics:
        - at: Queue<int>.capacity
          kind: [undefined-member, type-arguments]

  - id: injected-static-comes-first
    title: An injected static hides the metaobject's member after the class name, and only there
    rules: [injected-before-metaobject]
    needs: [static-extensions]
    source: |
      class Greets {
        const Greets();
        String get word => 'inherited';
      }

      class Host static extends Greets {}

      extension on Host {
        static const word = 'injected';
      }

      void main() => print([Host.word, (Host).word]);
    expect:
      stdout: |
        [injected, inherited]
    desugared: |
      class Greets {
        const Greets();
        String get word => 'inherited';
      }

      class MetaHost extends Greets {}

      extension Words on MetaHost {
        static const word = 'injected';
      }

      void main() => print([Words.word, MetaHost().word]);

  - id: new-needs-result-of-type-x
    title: "`X.new` needs a `call` that returns X, though `X()` does not"
    rules: [constructors-through-bound]
    source: |
      abstract class Makes<T> {
        T call();
      }

      X exact<X static extends Makes<X>>() => X.new();
      Object called<X static extends Makes<Object>>() => X();
      Object loose<X static extends Makes<Object>>() => X.new();

      void main() {}
    expect:
      diagnostics:
        - at: Makes<Object>>() => X.new();
          kind: undefined-member
